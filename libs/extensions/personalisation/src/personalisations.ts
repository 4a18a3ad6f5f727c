import type { Database } from '@mortise/database';
import { MortiseError, oneService, type Service } from '@mortise/modules';
import { currencyToStore, type CurrencyNeeds } from '@mortise/money';
import type { ProductRepository } from '@mortise/product';
import { PERSONALISATION_LOCK, createFieldStore } from './field-store.js';
import { otherCurrenciesOf, parsePersonalFields, type PersonalField } from './personal-field.js';

/** What a product asks for on each of its lines. */
export interface Personalisation {
  readonly handle: string;
  readonly fields: readonly PersonalField[];
}

/** The products that can be personalised. `get` and `set` throw `product-not-found`. */
export interface Personalisations {
  list(): Promise<readonly Personalisation[]>;
  get(handle: string): Promise<Personalisation>;
  /** Replaces a product's fields, where none ends its personalisation. Past sales keep theirs. */
  set(handle: string, fields: readonly PersonalField[]): Promise<Personalisation>;
}

/** The service through which modules read and change personalisation. */
export const Personalisations: Service<Personalisations, 'one'> = oneService('Personalisations');

interface PersonalisationsNeeds extends CurrencyNeeds {
  readonly database: Database;
  readonly products: ProductRepository;
}

export function createPersonalisations(needs: PersonalisationsNeeds): Personalisations {
  const { database, products } = needs;
  const store = createFieldStore(needs);

  /** A product also answers to its former handles. */
  async function currentHandle(handle: string): Promise<string> {
    const product = await products.findProduct(handle);
    if (product) return product.handle;
    throw new MortiseError('not-found', 'product-not-found', `There is no product "${handle}".`);
  }

  /** A product may keep its prices in a currency whose market has gone. */
  async function requireTraded(handle: string, codes: readonly string[]): Promise<void> {
    if (codes.length === 0) return;
    const kept = otherCurrenciesOf((await store.find([handle])).get(handle) ?? []);
    for (const code of codes) {
      if (
        await currencyToStore(
          code,
          needs,
          kept.find((one) => one === code),
        )
      )
        continue;
      const message = `${code} is the shop's currency. Give that price as "price".`;
      throw new MortiseError('invalid', 'invalid-field', message);
    }
  }

  return {
    list: async () => Array.from(await store.all(), ([handle, fields]) => ({ handle, fields })),

    async get(given) {
      const handle = await currentHandle(given);
      return { handle, fields: (await store.find([handle])).get(handle) ?? [] };
    },

    set: (given, declared) =>
      database.transaction(async () => {
        // A rename takes this lock too, so the handle stays the product's until the fields are stored.
        await database.lock(PERSONALISATION_LOCK);
        const handle = await currentHandle(given);
        const fields = parsePersonalFields(declared);
        await requireTraded(handle, otherCurrenciesOf(fields));
        await store.replace(handle, fields);
        return { handle, fields };
      }),
  };
}
