import type { Checkout, Purchase, PurchaseFlag } from '@mortise/checkout';
import type { Database } from '@mortise/database';
import type { Clock, Logger } from '@mortise/modules';
import { outstandingOf, type Sale, type Sales } from '@mortise/sale';
import { isTrusted, type UnpaidSettings } from './settings.js';

const DAY_MS = 24 * 60 * 60 * 1000;

export interface OverdueNeeds {
  readonly clock: Clock;
  readonly sales: Sales;
  readonly checkout: Checkout;
}

export interface OverdueInvoice {
  readonly sale: Sale;
  readonly dueAt: Date;
}

export interface OverduePage {
  readonly items: readonly OverdueInvoice[];
  readonly nextCursor: string | null;
}

interface OverdueQuery {
  readonly limit: number;
  readonly cursor?: string | undefined;
  readonly search?: string | undefined;
}

type Flagged = Parameters<PurchaseFlag['isRaisedFor']>[0];

/** The date that the invoice has missed, if it has. */
export function missedDateOf({ sale, payment }: Flagged, now: Date): Date | undefined {
  const isToCollect = sale.state.status === 'completed' && outstandingOf(sale) > 0;
  return isToCollect && payment?.dueAt && payment.dueAt < now ? payment.dueAt : undefined;
}

function overdueAmong(purchases: readonly Purchase[], now: Date): OverdueInvoice[] {
  return purchases.flatMap((purchase) => {
    const dueAt = missedDateOf(purchase, now);
    return dueAt ? [{ sale: purchase.sale, dueAt }] : [];
  });
}

/** The overdue invoices among one page of the unpaid ones, oldest first. */
export async function overdueOnPage(
  { clock, sales, checkout }: OverdueNeeds,
  query: OverdueQuery,
): Promise<OverduePage> {
  const { items, nextCursor } = await sales.list({
    ...query,
    status: 'to-collect',
    sort: 'oldest',
  });
  return { items: overdueAmong(await checkout.withPayments(items), clock.now()), nextCursor };
}

/** Reads on until the page is full, because terms differ and so an overdue invoice may follow one that is not. */
export async function listOverdue(needs: OverdueNeeds, query: OverdueQuery): Promise<OverduePage> {
  const items: OverdueInvoice[] = [];
  let cursor: string | null = query.cursor ?? '';
  while (cursor !== null && items.length < query.limit) {
    const room = query.limit - items.length;
    let page = await overdueOnPage(needs, { ...query, cursor, limit: 500 });
    // A cursor exists only for the end of a page, so the last step must be a short one.
    if (page.items.length > room)
      page = await overdueOnPage(needs, { ...query, cursor, limit: room });
    items.push(...page.items);
    cursor = page.nextCursor;
  }
  return { items, nextCursor: cursor };
}

interface CancelNeeds extends OverdueNeeds {
  readonly database: Database;
  readonly logger: Logger;
  readonly settings: UnpaidSettings;
}

/** Cancels the invoices that are past their grace, if the shop is set to. */
export async function cancelOverdue(needs: CancelNeeds): Promise<void> {
  const { database, clock, logger, sales, checkout, settings } = needs;
  if (!settings.cancelOverdue) return;
  const deadline = new Date(clock.now().getTime() - settings.graceDays * DAY_MS);
  const mayCancel = (sale: Sale): boolean =>
    sale.state.status === 'completed' &&
    outstandingOf(sale) > 0 &&
    sale.shipped.length === 0 &&
    !isTrusted(sale, settings);

  for await (const chunk of sales.allSales({ status: 'to-collect' })) {
    const purchases = await checkout.withPayments(chunk.filter(mayCancel));
    for (const { sale, partPayments = [] } of purchases.filter((one) =>
      missedDateOf(one, deadline),
    )) {
      // What balances paid at checkout is no payment towards the invoice, or one cent would hold stock for ever.
      const byParts = partPayments.reduce((all, { amount }) => all + amount.amount, 0);
      const isUnpaid = (now: Sale): boolean => mayCancel(now) && now.paid.amount === byParts;
      if (!isUnpaid(sale)) continue;
      // Payments and shipments take the same lock, so one that has come since the list was read is seen.
      const cancelled = await database.transaction(async () => {
        if (!isUnpaid(await sales.lock(sale.id))) return false;
        await (byParts > 0
          ? checkout.requestRefund({ saleId: sale.id, rest: true })
          : sales.cancel(sale.id));
        return true;
      });
      if (cancelled) logger.info({ sale: sale.number }, 'An overdue invoice has been cancelled.');
    }
  }
}
