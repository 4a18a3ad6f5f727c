import type { Database } from '@mortise/database';
import { dayOf, type Clock } from '@mortise/modules';
import type { PricedLine } from '@mortise/pricing';
import { lineOf } from '../account/line-units.js';
import { isRefundedInFull } from '../account/sale-money.js';
import { unitAccountOf } from '../account/sale-units.js';
import { saleOf, type SaleTable } from '../store/sale-rows.js';

const DAY_MS = 24 * 60 * 60 * 1000;
/** A sale's lines are one document, so each sale has to be read. This bounds the cost. */
const MOST_SALES = 1000;

/** A variant, as its latest sale names it, with the units that were not cancelled, returned or paid back. */
export interface BestSeller extends Pick<PricedLine, 'variantId' | 'name' | 'variantName' | 'sku'> {
  readonly units: number;
  /** What those units were sold for after discounts, in minor units. */
  readonly amount: number;
}

/** The variants that sold the most units, the best first. */
export interface BestSellers {
  readonly items: readonly BestSeller[];
  /** How many of the latest sales were counted, if the period has more than those. */
  readonly amongLatest?: number;
}

export async function bestSellersOf(
  database: Database,
  clock: Clock,
  days: number,
  limit: number,
  currency: string,
): Promise<BestSellers> {
  const first = Date.parse(dayOf(clock)) - (days - 1) * DAY_MS;
  const rows = await database
    .tables<{ sale_sales: SaleTable }>()
    .selectFrom('sale_sales')
    .selectAll()
    .where('status', '=', 'completed')
    .where('currency', '=', currency)
    .where('placed_at', '>=', first - DAY_MS)
    .orderBy('placed_at', 'desc')
    .limit(MOST_SALES + 1)
    .execute();
  // The query began a day early, because the shop's days are not those of UTC.
  const isWithin = (at: number): boolean =>
    at >= first + DAY_MS || Date.parse(dayOf(clock, new Date(at))) >= first;
  const within = rows.filter((row) => isWithin(row.placed_at));

  const sold = new Map<string, BestSeller>();
  for (const sale of within.slice(0, MOST_SALES).map(saleOf)) {
    if (isRefundedInFull(sale)) continue;
    for (const group of unitAccountOf(sale)) {
      const line = lineOf(sale, group);
      if (!line || group.paidBack || group.state === 'withdrawn' || group.state === 'returned')
        continue;
      const { variantId, name, variantName, sku, total, discount, quantity } = line;
      const before = sold.get(variantId) ?? {
        variantId,
        name,
        variantName,
        sku,
        units: 0,
        amount: 0,
      };
      const amount = Math.round(((total.amount - discount.amount) * group.quantity) / quantity);
      sold.set(variantId, {
        ...before,
        units: before.units + group.quantity,
        amount: before.amount + amount,
      });
    }
  }
  return {
    items: [...sold.values()]
      .sort((a, b) => b.units - a.units || b.amount - a.amount)
      .slice(0, limit),
    ...(within.length > MOST_SALES && { amongLatest: MOST_SALES }),
  };
}
