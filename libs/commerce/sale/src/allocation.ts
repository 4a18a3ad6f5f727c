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

/** Words to end a refusal with, if the goods are short only where they could serve this buyer. */
export function whereShort(
  shortages: readonly Shortage[],
  { place, countries = [] }: Reach,
): string {
  if (!shortages.some(({ isOutOfReach }) => isOutOfReach)) return '';
  return place === undefined
    ? ` for delivery to ${countries.join(', ')}`
    : ' at this pick-up place';
}
