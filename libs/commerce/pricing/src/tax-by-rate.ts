import { subtract, sum } from '@mortise/money';
import type { Priced, PricedLine } from './priced.js';
import { partsIfTrue, sumOfTaxParts, unstatedPart, type TaxPart } from './tax-part.js';
import type { Tax } from './tax-calculator.js';

/** How each charge of a basket or a sale is taxed. Lines and fees are in their own order. */
export interface TaxPartsByCharge {
  readonly lines: readonly (readonly TaxPart[])[];
  readonly shipping: readonly TaxPart[];
  readonly fees: readonly (readonly TaxPart[])[];
}

/** The recorded parts of each charge. A charge that has none gets one part that states no rate. */
export function taxPartsOf(priced: Priced): TaxPartsByCharge {
  const { lines, fees = [], taxIncluded, totals } = priced;
  return {
    lines: lines.map((line) => line.taxParts ?? [wholeLine(line, taxIncluded)]),
    shipping:
      priced.shippingTaxParts ??
      [wholeShipping(priced)].filter(({ tax }) => totals.shipping.amount + tax.amount > 0),
    fees: fees.map((fee) => fee.taxParts ?? [unstatedPart(fee.amount, fee.tax, taxIncluded)]),
  };
}

/** A basket or a sale, summed by rate. Net and tax over all the parts add up to its total exactly. */
export function taxByRate(priced: Priced): TaxPart[] {
  const { lines, shipping, fees } = taxPartsOf(priced);
  return sumOfTaxParts([...lines.flat(), ...shipping, ...fees.flat()]);
}

/** Records on the terms what the calculator has said of rates. */
export function withTaxParts(priced: Priced, { parts, buyerTaxId }: Tax): Priced {
  if (!parts) return priced;
  const { taxIncluded } = priced;
  const shippingTaxParts = partsIfTrue(parts.shipping, wholeShipping(priced));
  const stated = <Charge>(charge: Charge, taxParts?: readonly TaxPart[]): Charge =>
    taxParts ? { taxParts, ...charge } : charge;
  const fees = priced.fees?.map((fee, index) =>
    stated(fee, partsIfTrue(parts.fees?.[index], unstatedPart(fee.amount, fee.tax, taxIncluded))),
  );
  return {
    ...priced,
    lines: priced.lines.map((line, index) =>
      stated(line, partsIfTrue(parts.lines[index], wholeLine(line, taxIncluded))),
    ),
    ...(fees && { fees }),
    ...(shippingTaxParts && { shippingTaxParts }),
    ...(buyerTaxId && { buyerTaxId }),
  };
}

function wholeLine({ total, discount, tax }: PricedLine, included: boolean): TaxPart {
  return unstatedPart(subtract(total, discount), tax, included);
}

function wholeShipping({ lines, fees = [], totals, currency, taxIncluded }: Priced): TaxPart {
  const others = sum(
    [...lines, ...fees].map(({ tax }) => tax),
    currency,
  );
  return unstatedPart(totals.shipping, subtract(totals.tax, others), taxIncluded);
}
