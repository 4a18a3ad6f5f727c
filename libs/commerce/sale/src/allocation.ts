import { stockTakenBy } from '@mortise/basket';
import type { Reach, Shortage } from '@mortise/inventory';
import type { Sale } from './sale.js';

/** The name under which a sale moves stock, and has it allocated. */
export function stockReferenceOf({ number }: Pick<Sale, 'number'>): string {
  return `sale ${number}`;
}

/** Which places can serve a sale: the one where it is collected, or else those that send to its country. */
export function reachOfSale(sale: Pick<Sale, 'lines' | 'shipping' | 'shippingAddress'>): Reach {
  const idsOf = (lines: Sale['lines']): string[] => stockTakenBy(lines).map((one) => one.variantId);
  const travelling = new Set(idsOf(sale.lines.filter((line) => line.requiresShipping)));
  const except = idsOf(sale.lines).filter((id) => !travelling.has(id));
  const place = sale.shipping?.place;
  return place === undefined
    ? { countries: [sale.shippingAddress.country], isDelivery: true, except }
    : { place, except };
}

/** Why goods are short only where they could serve this buyer, and words to end a refusal with. */
export interface WhereShort {
  readonly reason: 'delivery' | 'pick-up';
  readonly words: string;
}

/** Undefined if the goods are short wherever they are to go. */
export function whereShort(
  shortages: readonly Shortage[],
  { place, countries = [] }: Reach,
): WhereShort | undefined {
  if (!shortages.some(({ isOutOfReach }) => isOutOfReach)) return undefined;
  return place === undefined
    ? { reason: 'delivery', words: ` for delivery to ${countries.join(', ')}` }
    : { reason: 'pick-up', words: ' at this pick-up place' };
}
