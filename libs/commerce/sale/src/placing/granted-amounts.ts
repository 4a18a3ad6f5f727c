import { add, type Money } from '@mortise/money';
import type { GrantedDiscount } from '@mortise/pricing';

/** What the discounts with these ids took off, by id. Discounts that share an id add up. */
export function amountsOf(
  granted: readonly GrantedDiscount[],
  ids: readonly string[],
): Record<string, Money> {
  const amounts = new Map<string, Money>();
  for (const { id, amount } of granted) {
    const earlier = amounts.get(id);
    if (ids.includes(id)) amounts.set(id, earlier ? add(earlier, amount) : amount);
  }
  return Object.fromEntries(amounts);
}
