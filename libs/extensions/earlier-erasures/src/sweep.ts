import type { Database } from '@mortise/database';
import type { Clock } from '@mortise/modules';
import type { PersonalData } from '@mortise/personal-data';
import type { Sales } from '@mortise/sale';

/** Other holders may have been written to expect an address or an account, and a sweep has neither. */
const HOLDERS_OF_COPIES = ['events', 'mail'];

interface SweepNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly sales: Sales;
  readonly holders: readonly PersonalData[];
}

/** Removes the copies of erased sales. It does so only once, because later events about them must still be delivered. */
export async function sweep({ database, clock, sales, holders }: SweepNeeds): Promise<void> {
  const tables = database.tables<{ earlier_erasures_sweeps: { at: number } }>();
  if (await tables.selectFrom('earlier_erasures_sweeps').select('at').executeTakeFirst()) return;

  for await (const erased of sales.allSales({ email: '' })) {
    const references = erased.flatMap(({ id, basketId }) => [id, basketId]);
    for (const holder of holders.filter(({ name }) => HOLDERS_OF_COPIES.includes(name)))
      await database.transaction(() => holder.erase({ references }));
  }
  await tables
    .insertInto('earlier_erasures_sweeps')
    .values({ at: clock.now().getTime() })
    .execute();
}
