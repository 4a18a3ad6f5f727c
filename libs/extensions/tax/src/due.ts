import { allocate, money, sum, type Money } from '@mortise/money';
import type { PricingLine, Tax, TaxRequest } from '@mortise/pricing';
import { taxOn, type Taxable } from './rounding.js';
import type { TaxSettings } from './settings.js';
import { STANDARD } from './tax-rate.js';

export type Due = Pick<Tax, 'lines' | 'shipping' | 'fees'>;

type PercentOf = (taxClass: string) => number;

/** The tax on a basket's lines, shipping and fees, at the rates of one place. */
export function dueOn(request: TaxRequest, settings: TaxSettings, percentOf: PercentOf): Due {
  const { lines, currency, fees } = request;
  // A charge that follows no goods pays the standard rate.
  const followed = settings.shipping === 'goods' ? lines : [];
  const shipped = followed.filter(({ variant }) => variant.requiresShipping);

  const goods = lines.map((line) => ({ amount: line.amount, percent: percentOn(line, percentOf) }));
  const shipping =
    settings.shipping === 'none' ? [] : partsOf(request.shipping, shipped, percentOf);
  const ofFees = (fees ?? []).map(({ amount, taxable = true }) =>
    taxable ? partsOf(amount, followed, percentOf) : [],
  );

  const taxes = taxOn(
    [...goods, ...shipping, ...ofFees.flat()],
    settings.pricesIncludeTax,
    currency,
  );
  const next = (parts: readonly Taxable[]): Money[] => taxes.splice(0, parts.length);
  return {
    lines: next(goods),
    shipping: sum(next(shipping), currency),
    ...(fees && { fees: ofFees.map((parts) => sum(next(parts), currency)) }),
  };
}

function percentOn({ variant }: PricingLine, percentOf: PercentOf): number {
  return variant.taxable ? percentOf(variant.taxClass) : 0;
}

/** Shares a charge among the goods' rates. It goes by variant, so that splitting a line moves nothing to another rate. */
function partsOf(charge: Money, lines: readonly PricingLine[], percentOf: PercentOf): Taxable[] {
  if (charge.amount === 0) return [];
  if (lines.length === 0) return [{ amount: charge, percent: percentOf(STANDARD) }];
  // Goods that cost nothing still decide the rate, by their number.
  const areFree = lines.every(({ amount }) => amount.amount === 0);
  const byVariant = new Map<string, { weight: number; percent: number }>();
  for (const line of lines) {
    const percent = percentOn(line, percentOf);
    const key = `${line.variant.id} at ${percent}`;
    const before = byVariant.get(key)?.weight ?? 0;
    const weight = before + (areFree ? line.quantity : line.amount.amount);
    byVariant.set(key, { weight, percent });
  }
  const goods = [...byVariant.values()];
  const shares = allocate(
    charge,
    goods.map(({ weight }) => weight),
  );
  return goods.map(({ percent }, index) => ({
    percent,
    amount: shares[index] ?? money(0, charge.currency),
  }));
}
