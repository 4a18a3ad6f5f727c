import type { Context } from './context.js';
import type { Order, PaymentRecord } from './orders.js';

/** Runs `work` in a transaction, with the order locked. */
export function withRecord<O extends Order, T>(
  context: Context<O>,
  orderId: string,
  work: (record: PaymentRecord<O>) => T | Promise<T>,
): Promise<T> {
  return context.database.transaction(async () =>
    work(await recordOf(context, await context.orders.lock(orderId))),
  );
}

/** Waits for whoever is changing the order, and reads the result. */
export function currentRecord<O extends Order>(
  context: Context<O>,
  orderId: string,
): Promise<PaymentRecord<O>> {
  return withRecord(context, orderId, (record) => record);
}

export async function recordOf<O extends Order>(
  context: Context<O>,
  order: O,
): Promise<PaymentRecord<O>> {
  const [record] = await recordsOf(context, [order]);
  return record ?? { order, parts: [], attempt: undefined, refunds: [], disputes: [] };
}

export async function recordsOf<O extends Order>(
  context: Context<O>,
  orders: readonly O[],
): Promise<PaymentRecord<O>[]> {
  const attempts = await context.attempts.ofOrders(orders.map(({ id }) => id));
  // An order that still awaits its payment has no refunds, which saves checkout a query.
  const settled = orders
    .filter((order) => context.orders.statusOf(order) !== 'awaiting-payment')
    .map(({ id }) => id);
  const refunds = settled.length > 0 ? await context.refunds.ofOrders(settled) : [];
  const disputed = attempts.filter(({ isDisputed }) => isDisputed).map(({ orderId }) => orderId);
  const disputes = disputed.length > 0 ? await context.disputes.ofOrders(disputed) : undefined;
  // An attempt tells whether parts came before it, which saves most orders a query.
  const whole = new Set(
    attempts
      .filter(({ request }) => !request.order?.partPayments.amount)
      .map(({ orderId }) => orderId),
  );
  const split = orders.map(({ id }) => id).filter((id) => !whole.has(id));
  const parts = split.length > 0 ? await context.parts.ofOrders(split) : [];
  return orders.map((order) => ({
    order,
    parts: parts.filter(({ orderId }) => orderId === order.id),
    attempt: attempts.find(({ orderId }) => orderId === order.id),
    refunds: refunds.filter(({ orderId }) => orderId === order.id),
    disputes: disputes?.get(order.id) ?? [],
  }));
}
