import { allocate, money, sum, type Money } from '@mortise/money';
import type { Priced } from './priced.js';
import { taxByRate, taxPartsOf } from './tax-by-rate.js';
import { treatmentOf, type TaxPart } from './tax-part.js';

/** What `refundsByRate` must know of a refund. */
export interface RefundToSplit {
  readonly amount: Money;
  /** Taken off what was still to pay, besides the amount. */
  readonly credit: Money;
  /** The tax in the amount and the credit together. */
  readonly tax: Money;
  readonly lines: readonly {
    readonly variantId: string;
    readonly lineId?: string | undefined;
    readonly quantity: number;
  }[];
  /** Fees go with shipping. */
  readonly shipping: boolean;
  /** Of a `failed` refund only the credit counts. */
  readonly state: string;
  /** An `unhonoured` refund returns money that the sale never earned, so it has no parts. */
  readonly cause?: string;
}

/** A sale's refunds by rate, and what they leave of it. No amount is negative. */
export interface RefundsByRate {
  /** One list for each refund, in order. It adds up to the amount and the credit together. */
  readonly refunds: readonly (readonly TaxPart[])[];
  readonly rest: readonly TaxPart[];
}

/** One amount of a sale that refunds draw on: a part's net, or one of its taxes. */
interface Pot {
  readonly treatment: string;
  /** 0 is the net amount, and the taxes follow. */
  readonly place: number;
  left: number;
}

/**
 * Splits all of a sale's refunds, oldest first, among its rates. Goods go back at their own rates,
 * and a bare amount in proportion to what is left. No rate gives back more than it took, so
 * refunds of everything add up to `taxByRate`. Money beyond the sale's total states no rate.
 */
export function refundsByRate(sale: Priced, refunds: readonly RefundToSplit[]): RefundsByRate {
  const { currency } = sale;
  const parts = taxByRate(sale);
  const pots = parts.flatMap((part) =>
    amountsOf(part).map((left, place): Pot => ({ treatment: treatmentOf(part), place, left })),
  );
  const nets = pots.filter(({ place }) => place === 0);
  const taxes = pots.filter(({ place }) => place > 0);

  function partsOf(amountIn: (pot: Pot) => number): TaxPart[] {
    return parts.flatMap((part) => {
      const own = pots.filter(({ treatment }) => treatment === treatmentOf(part));
      const [net = money(0, currency), ...ofRates] = own.map((pot) =>
        money(amountIn(pot), currency),
      );
      const tax = sum(ofRates, currency);
      const rates = part.rates.map((rate, index) => ({ ...rate, amount: ofRates[index] ?? tax }));
      return net.amount + tax.amount === 0 ? [] : [{ ...part, net, tax, rates }];
    });
  }

  function split(refund: RefundToSplit): TaxPart[] {
    if (refund.cause === 'unhonoured') return [];
    const whole = refund.credit.amount + (refund.state === 'failed' ? 0 : refund.amount.amount);
    const gross = Math.min(whole, leftIn(pots));
    const before = new Map(pots.map((pot) => [pot, pot.left]));
    const named = weightsOf(sale, refund, pots);
    const weights = totalOf([...named.values()]) > 0 ? named : before;

    // The refund's own figure is kept unless it is for another amount, as after a failure or a retry.
    const weightOf = (some: readonly Pot[]): number =>
      totalOf(some.map((pot) => weights.get(pot) ?? 0));
    const share = gross && Math.round(gross * (weightOf(taxes) / weightOf(pots)));
    const isNear = Math.abs(refund.tax.amount - share) <= pots.length + refund.lines.length;
    const wanted = Math.max(isNear ? refund.tax.amount : share, gross - leftIn(nets));
    const tax = Math.min(wanted, leftIn(taxes), gross);

    draw(taxes, money(tax, currency), weights);
    draw(nets, money(gross - tax, currency), weights);
    const beyond = { net: money(whole - gross, currency), tax: money(0, currency), rates: [] };
    return [
      ...partsOf((pot) => (before.get(pot) ?? 0) - pot.left),
      ...(whole > gross ? [beyond] : []),
    ];
  }

  return { refunds: refunds.map(split), rest: partsOf(({ left }) => left) };
}

function amountsOf({ net, tax, rates }: TaxPart): number[] {
  return [
    net.amount,
    ...(rates.length > 0 ? rates.map(({ amount }) => amount.amount) : [tax.amount]),
  ];
}

/** What the goods and the shipping that a refund names have put into each pot. */
function weightsOf(sale: Priced, refund: RefundToSplit, pots: readonly Pot[]): Map<Pot, number> {
  const { lines, shipping, fees } = taxPartsOf(sale);
  const weights = new Map<Pot, number>();
  const count = (parts: readonly TaxPart[], units: number, of: number): void => {
    for (const part of parts)
      for (const pot of pots.filter(({ treatment }) => treatment === treatmentOf(part))) {
        const more = Math.ceil(((amountsOf(part)[pot.place] ?? 0) * units) / of);
        weights.set(pot, (weights.get(pot) ?? 0) + more);
      }
  };
  sale.lines.forEach(({ id, variantId, quantity }, index) => {
    const own = refund.lines.filter((one) => (one.lineId ?? one.variantId) === (id ?? variantId));
    count(lines[index] ?? [], totalOf(own.map((one) => one.quantity)), quantity);
  });
  if (refund.shipping) count([...shipping, ...fees.flat()], 1, 1);
  return weights;
}

/** Takes an amount, which the pots must hold, by weight. What an empty pot cannot give comes from the others. */
function draw(
  pots: readonly Pot[],
  { amount, currency }: Money,
  weights: ReadonlyMap<Pot, number>,
): void {
  for (let wanted = amount; wanted > 0;) {
    const preferred = pots.map((pot) => (pot.left > 0 ? (weights.get(pot) ?? 0) : 0));
    const by = totalOf(preferred) > 0 ? preferred : pots.map(({ left }) => left);
    const shares = allocate(money(wanted, currency), by);
    for (const [index, pot] of pots.entries()) {
      const taken = Math.min(pot.left, shares[index]?.amount ?? 0);
      pot.left -= taken;
      wanted -= taken;
    }
  }
}

function leftIn(pots: readonly Pot[]): number {
  return totalOf(pots.map(({ left }) => left));
}

function totalOf(amounts: readonly number[]): number {
  return amounts.reduce((total, amount) => total + amount, 0);
}
