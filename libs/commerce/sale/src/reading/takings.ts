import type { Database } from '@mortise/database';
import { dayOf, type Clock } from '@mortise/modules';
import { sql } from 'kysely';
import type { SaleTable } from '../store/sale-rows.js';

const DAY_MS = 24 * 60 * 60 * 1000;
/** Every time zone begins its day on a quarter hour. */
const QUARTER_MS = 15 * 60 * 1000;

/** One day's completed sales. `amount` is their totals less refunds and credits, in minor units. */
export interface Takings {
  readonly day: string;
  readonly sales: number;
  readonly amount: number;
  /** The part of `amount` that shoppers have still to pay. The rest has been received. */
  readonly due?: number;
}

export async function takingsOf(
  database: Database,
  clock: Clock,
  days: number,
): Promise<Takings[]> {
  const today = Date.parse(dayOf(clock));
  const takings = new Map(
    Array.from({ length: days }, (_, index) => {
      const day = new Date(today - (days - 1 - index) * DAY_MS).toISOString().slice(0, 10);
      return [day, { day, sales: 0, amount: 0, due: 0 }];
    }),
  );
  const quarters = await database
    .tables<{ sale_sales: SaleTable }>()
    .selectFrom('sale_sales')
    .select([
      sql<number>`placed_at / ${sql.lit(QUARTER_MS)}`.as('quarter'),
      sql<number>`count(*)`.as('sales'),
      sql<number>`sum(total - refunded - credited)`.as('amount'),
      sql<number>`sum(to_collect * (total - credited - paid))`.as('due'),
    ])
    .where('status', '=', 'completed')
    .where('placed_at', '>=', today - days * DAY_MS)
    .groupBy('quarter')
    .execute();
  for (const { quarter, sales, amount, due } of quarters) {
    const sums = takings.get(dayOf(clock, new Date(quarter * QUARTER_MS)));
    if (sums)
      Object.assign(sums, {
        sales: sums.sales + sales,
        amount: sums.amount + amount,
        due: sums.due + due,
      });
  }
  return [...takings.values()];
}
