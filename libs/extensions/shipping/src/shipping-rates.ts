import { randomId, type Database } from '@mortise/database';
import { MortiseError, oneService, type Service } from '@mortise/modules';
import { currencyToStore, type CurrencyNeeds } from '@mortise/money';
import type { PickUpPlaces } from '@mortise/pricing';
import type { Generated } from 'kysely';
import {
  refusal,
  shippingRateOf,
  type ShippingRate,
  type ShippingRateInput,
} from './shipping-rate.js';

/** The merchant's shipping rates. */
export interface ShippingRates {
  /** Oldest first. */
  list(): Promise<readonly ShippingRate[]>;
  /** Creates a rate, or replaces the one with this id. */
  save(input: ShippingRateInput, id?: string): Promise<ShippingRate>;
  remove(id: string): Promise<void>;
}

/** The service through which modules manage shipping rates. */
export const ShippingRates: Service<ShippingRates, 'one'> = oneService('ShippingRates');

interface Tables {
  shipping_rates: { sequence: Generated<number>; id: string; terms: string };
}

/** Makes the rates on a database that has `shippingSchema`. */
export function createShippingRates(
  needs: CurrencyNeeds & {
    readonly database: Database;
    readonly places?: PickUpPlaces | undefined;
  },
): ShippingRates {
  const { database } = needs;
  const tables = database.tables<Tables>();
  const all = database.prepare(() =>
    tables.selectFrom('shipping_rates').select('terms').orderBy('sequence'),
  );

  // Only `save` writes this column.
  const list = async (): Promise<ShippingRate[]> =>
    (await all()).map(({ terms }) => JSON.parse(terms) as ShippingRate);

  return {
    list,

    async save(input, id) {
      const replaced = id === undefined ? undefined : (await list()).find((one) => one.id === id);
      const kept = replaced?.currency;
      const currency = await currencyToStore(input.currency ?? kept, needs, kept);
      const rate = shippingRateOf(id ?? randomId('ship'), { ...input, currency }, replaced);
      const { place } = rate;
      if (
        place &&
        place !== replaced?.place &&
        !(await needs.places?.list())?.some((one) => one.id === place)
      )
        throw refusal('place', `There is no place "${place}".`);
      const row = { id: rate.id, terms: JSON.stringify(rate) };
      const write =
        id === undefined
          ? tables.insertInto('shipping_rates').values(row).returning('id')
          : tables.updateTable('shipping_rates').set(row).where('id', '=', id).returning('id');
      if (await write.executeTakeFirst()) return rate;
      throw new MortiseError(
        'not-found',
        'rate-not-found',
        'There is no shipping rate with this id.',
      );
    },

    async remove(id) {
      await tables.deleteFrom('shipping_rates').where('id', '=', id).execute();
    },
  };
}
