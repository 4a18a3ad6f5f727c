import { lineIdOf, stockTakenBy } from '@mortise/basket';
import type { Units } from '@mortise/inventory';
import type { PricedLine } from '@mortise/pricing';

/** Some units of a sale. In a request, `variantId` may be a line's id, and a variant alone means its lines in order. */
export interface LineUnits extends Units {
  /** The shop gives it for every line of a variant that has a line with fields, and for no other. */
  readonly lineId?: string | undefined;
}

export type SoldLine = Pick<PricedLine, 'id' | 'variantId' | 'quantity' | 'parts'>;

/** Each of a sale's lines, named as its account names it. */
export function soldUnitsOf({ lines }: { readonly lines: readonly SoldLine[] }): LineUnits[] {
  return lines.map((line) => {
    const { variantId, quantity } = line;
    const isNamed = lines.some((one) => one.id !== undefined && one.variantId === variantId);
    return isNamed ? { variantId, quantity, lineId: lineIdOf(line) } : { variantId, quantity };
  });
}

/** The line that some units are of. They must come from the sale's account, shipments, returns or refunds. */
export function lineOf<Line extends Pick<SoldLine, 'id' | 'variantId'>>(
  { lines }: { readonly lines: readonly Line[] },
  units: Omit<LineUnits, 'quantity'>,
): Line | undefined {
  return lines.find((line) => lineIdOf(line) === lineKeyOf(units));
}

export function lineKeyOf({ lineId, variantId }: Omit<LineUnits, 'quantity'>): string {
  return lineId ?? variantId;
}

/** The stock that some of a sale's units take, by the parts that they were sold with. Each variant comes once. */
export function stockOf(
  sale: { readonly lines: readonly SoldLine[] },
  units: readonly LineUnits[],
): Units[] {
  return stockTakenBy(units.map((one) => ({ ...one, parts: lineOf(sale, one)?.parts })));
}
