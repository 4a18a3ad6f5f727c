import type { Database } from '@mortise/database';
import type { Clock } from '@mortise/modules';
import type { Person, PersonalData } from '@mortise/personal-data';
import { createBasketStore } from './basket-store.js';
import type { Basket } from './basket.js';

interface BasketDataNeeds {
  readonly database: Database;
  readonly clock: Clock;
}

/** What a person typed into the fields of lines and towards an order. Erasure removes that, and leaves the other lines. */
export function createBasketData({ database, clock }: BasketDataNeeds): PersonalData {
  const store = createBasketStore(database);

  async function withFields(person: Person, how: 'read' | 'lock'): Promise<Basket[]> {
    const ids = new Set([...(await store.idsOf(person)), ...(person.references ?? [])]);
    const found: Basket[] = [];
    for (const id of [...ids].sort()) {
      const basket = await store.find(id, how);
      if (basket && (basket.typed || basket.lines.some(({ fields }) => fields))) found.push(basket);
    }
    return found;
  }

  return {
    name: 'baskets',
    exportFor: async (person) =>
      (await withFields(person, 'read')).flatMap(({ lines, typed }) => [
        ...lines.flatMap(({ variantId, quantity, fields }) =>
          fields ? [{ variantId, quantity, fields }] : [],
        ),
        ...(typed ? [{ typed }] : []),
      ]),
    referencesTo: async (person) => (await withFields(person, 'read')).map(({ id }) => id),
    async erase(person) {
      for (const basket of await withFields(person, 'lock')) {
        const lines = basket.lines.filter(({ fields }) => !fields);
        const hold = lines.some(({ heldUntil }) => heldUntil) ? basket.hold : null;
        await store.save({ ...basket, lines, hold, typed: undefined }, basket.hold, clock.now());
      }
    },
  };
}
