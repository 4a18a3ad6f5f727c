import { allocate, money, subtract, sum, type Money } from '@mortise/money';
import {
  sumOfTaxParts,
  type PricingLine,
  type Tax,
  type TaxPart,
  type TaxRequest,
} from '@mortise/pricing';
import { taxOn, type Taxable } from './rounding.js';
import type { TaxSettings } from './settings.js';
import { STANDARD } from './tax-rate.js';
import type { Treat, Treatment } from './treatment.js';

export type Amounts = Pick<Tax, 'lines' | 'shipping' | 'fees'>;
export type Due = Amounts & Required<Pick<Tax, 'parts'>>;

/** The tax on a basket's lines, shipping and fees, at the rates of one place. */
export function dueOn(request: TaxRequest, settings: TaxSettings, treat: Treat): Due {
  const { lines, currency, fees } = request;
  const hasParcel = lines.some(({ variant }) => variant.requiresShipping);
  // A charge that follows no goods pays the standard rate.
  const followed = settings.shipping === 'goods' ? lines : [];
  const shipped = followed.filter(({ variant }) => variant.requiresShipping);

  function shared(charge: Money, isTaxable: boolean, among: readonly PricingLine[]): Taxable[] {
    if (charge.amount === 0) return [];
    return isTaxable && among.length > 0
      ? sharesOf(charge, among, treat)
      : [{ amount: charge, treatment: treat(isTaxable ? STANDARD : null, hasParcel) }];
  }
  const goods = lines.map((line) => ({ amount: line.amount, treatment: treatmentOf(line, treat) }));
  const carriage = shared(request.shipping, settings.shipping !== 'none', shipped);
  const ofFees = (fees ?? []).map(({ amount, taxable = true }) =>
    shared(amount, taxable, followed),
  );

  const taxed = taxOn(
    [...goods, ...carriage, ...ofFees.flat()],
    settings.pricesIncludeTax,
    currency,
  );
  const next = ({ length }: readonly Taxable[]): TaxPart[] => taxed.splice(0, length);
  const parts = {
    lines: next(goods).map((part) => [part]),
    shipping: sumOfTaxParts(next(carriage)),
    fees: ofFees.map((shares) => sumOfTaxParts(next(shares))),
  };
  const taxIn = (some: readonly TaxPart[]): Money =>
    sum(
      some.map(({ tax }) => tax),
      currency,
    );
  return {
    lines: parts.lines.map(taxIn),
    shipping: taxIn(parts.shipping),
    ...(fees && { fees: parts.fees.map(taxIn) }),
    parts,
  };
}

export function amountsOf({ lines, shipping, fees }: Amounts): Amounts {
  return { lines, shipping, ...(fees && { fees }) };
}

/** The request as it stands once the tax that its prices contain has come off. */
export function relievedOf(request: TaxRequest, relief: Amounts): TaxRequest {
  const less = <Charge extends { readonly amount: Money }>(charge: Charge, off?: Money): Charge =>
    off ? { ...charge, amount: subtract(charge.amount, off) } : charge;
  return {
    ...request,
    lines: request.lines.map((line, index) => less(line, relief.lines[index])),
    shipping: subtract(request.shipping, relief.shipping),
    ...(request.fees && {
      fees: request.fees.map((fee, index) => less(fee, relief.fees?.[index])),
    }),
  };
}

function treatmentOf({ variant }: PricingLine, treat: Treat): Treatment {
  return treat(variant.taxable ? variant.taxClass : null, variant.requiresShipping);
}

/** Shares a charge among the goods' rates. It goes by variant, so that splitting a line moves nothing to another rate. */
function sharesOf(charge: Money, lines: readonly PricingLine[], treat: Treat): Taxable[] {
  // Goods that cost nothing still decide the rate, by their number.
  const areFree = lines.every(({ amount }) => amount.amount === 0);
  const byVariant = new Map<string, { weight: number; treatment: Treatment }>();
  for (const line of lines) {
    const treatment = treatmentOf(line, treat);
    const key = `${line.variant.id} ${JSON.stringify(treatment)}`;
    const before = byVariant.get(key)?.weight ?? 0;
    const weight = before + (areFree ? line.quantity : line.amount.amount);
    byVariant.set(key, { weight, treatment });
  }
  const goods = [...byVariant.values()];
  const shares = allocate(
    charge,
    goods.map(({ weight }) => weight),
  );
  return goods.map(({ treatment }, index) => ({
    treatment,
    amount: shares[index] ?? money(0, charge.currency),
  }));
}
