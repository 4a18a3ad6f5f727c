import { randomId, type Database } from '@mortise/database';
import { MortiseError, oneService, type Service } from '@mortise/modules';
import { partsPerMillion } from '@mortise/money';
import { areRivals, placeOf, taxRateOf, type TaxRate, type TaxRateInput } from './tax-rate.js';

/** The merchant's tax rates. */
export interface TaxRates {
  /** All, or one country's. */
  list(country?: string): Promise<readonly TaxRate[]>;
  /** Creates a rate, or replaces the one with this id. A place has one rate for each class. */
  save(input: TaxRateInput, id?: string): Promise<TaxRate>;
  remove(id: string): Promise<void>;
}

/** The service through which modules manage tax rates. */
export const TaxRates: Service<TaxRates, 'one'> = oneService('TaxRates');

interface Tables {
  tax_rates: {
    id: string;
    country: string;
    region: string;
    tax_class: string;
    parts_per_million: number;
    name: string;
    second_name: string;
    second_parts_per_million: number;
  };
}

/** Makes the rates on a database that has `taxSchema`. */
export function createTaxRates({ database }: { readonly database: Database }): TaxRates {
  const tables = database.tables<Tables>();
  const all = tables
    .selectFrom('tax_rates')
    .selectAll()
    .orderBy('country')
    .orderBy('region')
    .orderBy('tax_class');
  const inCountry = database.prepare((country: string) => all.where('country', '=', country));

  async function list(country?: string): Promise<TaxRate[]> {
    const rows = await (country === undefined ? all.execute() : inCountry(country));
    return rows.map((row) => ({
      id: row.id,
      country: row.country,
      region: row.region || null,
      taxClass: row.tax_class,
      percent: row.parts_per_million / 10_000,
      ...(row.name && { name: row.name }),
      ...(row.second_name && {
        second: { name: row.second_name, percent: row.second_parts_per_million / 10_000 },
      }),
    }));
  }

  return {
    list,

    save: (input, id) =>
      database.transaction(async () => {
        await database.lock('tax rates');
        const stored = await list();
        const replaced = stored.find((one) => one.id === id);
        const rate = taxRateOf(id ?? randomId('rate'), input, replaced);
        const { country, region, taxClass, percent } = rate;
        // Two older rates may mean one place already. Either can still be edited where it is.
        const staysPut =
          replaced && placeOf(replaced) === placeOf(rate) && replaced.taxClass === taxClass;
        if (!staysPut && stored.some((one) => areRivals(one, rate))) {
          const message = `There is already a ${taxClass} rate for ${placeOf(rate)}. Change that one.`;
          throw new MortiseError('conflict', 'tax-rate-exists', message);
        }
        const row = {
          id: rate.id,
          country,
          region: region ?? '',
          tax_class: taxClass,
          parts_per_million: partsPerMillion(percent),
          name: rate.name ?? '',
          second_name: rate.second?.name ?? '',
          second_parts_per_million: partsPerMillion(rate.second?.percent ?? 0),
        };
        const write =
          id === undefined
            ? tables.insertInto('tax_rates').values(row).returning('id')
            : tables.updateTable('tax_rates').set(row).where('id', '=', id).returning('id');
        if (await write.executeTakeFirst()) return rate;
        throw new MortiseError('not-found', 'rate-not-found', 'There is no tax rate with this id.');
      }),

    async remove(id) {
      await tables.deleteFrom('tax_rates').where('id', '=', id).execute();
    },
  };
}
