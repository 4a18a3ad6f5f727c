import type { Database } from '@mortise/database';
import type { Clock } from '@mortise/modules';
import type { Shopping } from '@mortise/sale';
import { createRefusalStore } from './refusal-store.js';

type GetBasket = Shopping['getBasket'];
type Around = (getBasket: GetBasket, ...args: Parameters<GetBasket>) => ReturnType<GetBasket>;

/** Marks a quote's address as only typed, unless checkout has already given this basket the total for it. */
export function createDiscreetQuote({
  database,
  clock,
}: {
  readonly database: Database;
  readonly clock: Clock;
}): Around {
  const refusals = createRefusalStore(database);
  return async (getBasket, basketId, choice) => {
    if (!choice?.email) return getBasket(basketId, choice);
    const quote = await getBasket(basketId, { ...choice, isBinding: false });
    const shopper = { basketId, email: choice.email.trim(), customerId: quote.buyer?.customerId };
    const isTold = quote.discounts.length > 0 && (await refusals.isTold(shopper, clock.now()));
    return isTold ? getBasket(basketId, choice) : quote;
  };
}
