import type { Sale } from '@mortise/sale';
import type { Attempt } from './attempt.js';
import type { Context } from './needs.js';
import type { Refund } from './refund.js';

/** A sale with its attempt and its refunds, as read together. */
export interface Standing {
  readonly sale: Sale;
  readonly attempt: Attempt | undefined;
  readonly refunds: readonly Refund[];
}

/** Runs `work` in a transaction with the sale locked, which guards its attempt and refunds too. */
export function withStanding<T>(
  context: Context,
  saleId: string,
  work: (standing: Standing) => T | Promise<T>,
): Promise<T> {
  return context.database.transaction(async () =>
    work(await standingFor(context, await context.sales.lock(saleId))),
  );
}

export async function standingFor(context: Context, sale: Sale): Promise<Standing> {
  const [standing = { sale, attempt: undefined, refunds: [] }] = await standingsOf(context, [sale]);
  return standing;
}

export function standingOf(context: Context, saleId: string): Promise<Standing> {
  return withStanding(context, saleId, (standing) => standing);
}

export async function standingsOf(context: Context, sales: readonly Sale[]): Promise<Standing[]> {
  const attempts = await context.attempts.ofSales(sales.map(({ id }) => id));
  // A sale that still awaits its payment can have none.
  const settled = sales
    .filter(({ state }) => state.status !== 'awaiting-payment')
    .map(({ id }) => id);
  const refunds = settled.length > 0 ? await context.refunds.ofSales(settled) : [];
  return sales.map((sale) => ({
    sale,
    attempt: attempts.find(({ saleId }) => saleId === sale.id),
    refunds: refunds.filter(({ saleId }) => saleId === sale.id),
  }));
}
