import { randomId } from '@mortise/database';
import { money, type Money } from '@mortise/money';
import type { PartPayment, PartPaymentMethod, Payer } from '@mortise/payment-method';
import type { Context } from '../context.js';
import type { Order } from '../orders.js';
import type { Part, PartSource } from './part.js';

type Balances = Omit<Context, 'orders'>;

/** The method that keeps a balance, unless its module has been switched off. */
export function keeperOf(
  { partMethods }: Balances,
  { method }: PartSource,
): PartPaymentMethod | undefined {
  return partMethods?.find(({ id }) => id === method);
}

/** Takes from each source in turn, until `total` is covered or one gives nothing. */
export async function takeParts(
  context: Balances,
  order: Order,
  sources: readonly PartSource[],
  total: Money,
  payer: Payer,
): Promise<Part[]> {
  const parts: Part[] = [];
  let left = total.amount;
  if (left > 0) await lockAll(context, sources);
  for (const source of sources) {
    if (left === 0) break;
    const { method, account, label } = source;
    const id = randomId('part');
    const most = money(left, total.currency);
    const amount = await keeperOf(context, source)?.take(
      termsOf(order, { id, account }),
      most,
      payer,
    );
    if (!amount || amount.amount === 0) break;
    requireWithin(most, amount, method);
    const taken = { orderId: order.id, takenAt: context.clock.now(), isReleased: false };
    const part = { id, method, account, label, amount, ...taken };
    await context.parts.insert(part);
    parts.push(part);
    left -= amount.amount;
  }
  return parts;
}

/** Puts money back on balances whose methods the shop has. */
export async function giveBack(
  context: Balances,
  order: Order,
  returns: readonly { readonly part: Part; readonly amount: Money }[],
  cause: 'unpaid' | 'refund',
): Promise<void> {
  await lockAll(
    context,
    returns.map(({ part }) => part),
  );
  for (const { part, amount } of returns)
    await keeperOf(context, part)?.giveBack(termsOf(order, part), amount, cause);
}

/** Shoppers name their balances in any order. These locks go in one, after the stock's, so that the methods' own cannot deadlock. */
async function lockAll({ database }: Balances, sources: readonly PartSource[]): Promise<void> {
  const names = sources.map(({ method, account }) => `balance ${method} ${account}`);
  for (const name of names.toSorted()) await database.lock(name);
}

function termsOf(order: Order, { id, account }: Pick<Part, 'id' | 'account'>): PartPayment {
  return { partId: id, account, saleId: order.id, saleNumber: order.number };
}

function requireWithin(most: Money, { amount, currency }: Money, method: string): void {
  if (
    currency === most.currency &&
    Number.isSafeInteger(amount) &&
    amount > 0 &&
    amount <= most.amount
  )
    return;
  throw new Error(
    `The method "${method}" took ${amount} ${currency}, and was asked for at most ${most.amount} ${most.currency}.`,
  );
}
