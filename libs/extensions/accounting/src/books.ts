import type { Checkout } from '@mortise/checkout';
import {
  MortiseError,
  dayOf,
  faultInDays,
  includesDay,
  type Clock,
  type Days,
} from '@mortise/modules';
import type { Sales } from '@mortise/sale';
import { entriesOf, type Receipt } from './entries.js';
import { columns, csvOf, rowsOf } from './rows.js';

const SALES_AT_ONCE = 200;

export interface BooksNeeds {
  readonly clock: Clock;
  readonly sales: Pick<Sales, 'list'>;
  readonly checkout: Pick<Checkout, 'withPayments' | 'receiptsOf' | 'receiptsOfEach'>;
}

/** The entries of a period as CSV, oldest sale first. Bad days are refused at once, and each piece is read when it is asked for. */
export function booksFor(needs: BooksNeeds, days: Days): AsyncIterable<string> {
  const fault = faultInDays(days);
  if (fault !== undefined) throw new MortiseError('invalid', 'invalid-request', fault);
  return pieces(needs, days);
}

async function* pieces({ clock, sales, checkout }: BooksNeeds, days: Days): AsyncGenerator<string> {
  const day = (at: Date): string => dayOf(clock, at);
  yield `${columns.join()}\n`;
  // A sale from before the period may have been paid or refunded in it.
  const soFar = { from: null, until: days.until };
  for (let cursor: string | null = ''; cursor !== null;) {
    const page = await sales.list({ sort: 'oldest', limit: SALES_AT_ONCE, cursor });
    cursor = page.nextCursor;
    const placed = page.items.filter(({ placedAt }) => includesDay(soFar, day(placedAt)));
    if (placed.length === 0) continue;
    const receipts = await receiptsOf(
      checkout,
      placed.map(({ id }) => id),
    );
    const rows = (await checkout.withPayments(placed)).flatMap((purchase) =>
      entriesOf(purchase, receipts.get(purchase.sale.id) ?? [])
        .filter(({ at }) => includesDay(days, day(at)))
        .flatMap((entry) => rowsOf(purchase, entry, day)),
    );
    if (rows.length > 0) yield csvOf(rows);
  }
}

async function receiptsOf(
  checkout: BooksNeeds['checkout'],
  ids: readonly string[],
): Promise<ReadonlyMap<string, readonly Receipt[]>> {
  if (checkout.receiptsOfEach) return checkout.receiptsOfEach(ids);
  return new Map(
    await Promise.all(ids.map(async (id) => [id, await checkout.receiptsOf(id)] as const)),
  );
}
