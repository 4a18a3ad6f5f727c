import type { Database } from '@mortise/database';
import { dayOf, type Clock } from '@mortise/modules';
import { sql } from 'kysely';
import type { SaleTable } from '../store/sale-rows.js';

const DAY_MS = 24 * 60 * 60 * 1000;
/** Every time zone begins its day on a quarter hour. */
const QUARTER_MS = 15 * 60 * 1000;

/** One day's completed sales in one currency. `amount` is their totals less refunds and credits, in minor units. */
export interface Takings {
  readonly day: string;
  readonly sales: number;
  readonly amount: number;
  /** The part of `amount` that shoppers have still to pay. The rest has been received. */
  readonly due?: number;
}

/** By currency: first `always`, and then each other one that has a sale in those days. */
export async function takingsOf(
  database: Database,
  clock: Clock,
  days: number,
  always: string,
): Promise<Map<string, Takings[]>> {
  const today = Date.parse(dayOf(clock));
  const emptyDays = (): Required<Takings>[] =>
    Array.from({ length: days }, (_, index) => {
      const day = new Date(today - (days - 1 - index) * DAY_MS).toISOString().slice(0, 10);
      return { day, sales: 0, amount: 0, due: 0 };
    });
  const quarters = await database
    .tables<{ sale_sales: SaleTable }>()
    .selectFrom('sale_sales')
    .select([
      'currency',
      sql<number>`placed_at / ${sql.lit(QUARTER_MS)}`.as('quarter'),
      sql<number>`count(*)`.as('sales'),
      sql<number>`sum(total - refunded - credited)`.as('amount'),
      sql<number>`sum(to_collect * (total - credited - paid))`.as('due'),
    ])
    .where('status', '=', 'completed')
    .where('placed_at', '>=', today - days * DAY_MS)
    .groupBy(['currency', 'quarter'])
    .orderBy('currency')
    .execute();
  const takings = new Map([[always, emptyDays()]]);
  for (const { currency, quarter, sales, amount, due } of quarters) {
    const day = dayOf(clock, new Date(quarter * QUARTER_MS));
    const all = takings.get(currency) ?? emptyDays();
    const sums = all[days - 1 - (today - Date.parse(day)) / DAY_MS];
    if (!sums) continue;
    Object.assign(sums, {
      sales: sums.sales + sales,
      amount: sums.amount + amount,
      due: sums.due + due,
    });
    takings.set(currency, all);
  }
  return takings;
}
