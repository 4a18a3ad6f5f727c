import { isDeepStrictEqual } from 'node:util';
import { parseAddress, parseEmail } from '@mortise/address';
import { randomId } from '@mortise/database';
import { MortiseError } from '@mortise/modules';
import { isOpen } from '@mortise/payment';
import type { PaymentMethod, PaymentRequest } from '@mortise/payment-method';
import type { Sale, SaleRequest } from '@mortise/sale';
import type { Context, SaleRecord } from './needs.js';
import { offeredTo, shopperOf } from './offered-methods.js';
import { purchaseOf, type Purchase } from './purchase.js';

/** What a shopper submits. */
export interface CheckoutRequest extends SaleRequest {
  readonly paymentMethod: string;
  /** Who is asking. Checkout only passes it on to its rules. */
  readonly client?: string | undefined;
  /** Where a provider's page sends the shopper afterwards. */
  returnUrls(saleId: string): { readonly returnUrl: string; readonly cancelUrl: string };
}

type Placed = SaleRecord & { readonly isNew: boolean };

export async function submit(
  context: Context,
  request: CheckoutRequest,
): Promise<Purchase & { readonly isNew: boolean }> {
  const { payments } = context;
  const method = requireMethod(context.paymentMethods, request);
  let placed = await place(context, request, method);
  if (isSuperseded(placed, request)) {
    await payments.giveUp(placed);
    placed = await place(context, request, method);
    if (isSuperseded(placed, request)) {
      const message = 'Another payment for this basket is being processed. Wait for its result.';
      throw new MortiseError('conflict', 'payment-in-progress', message);
    }
  }

  const { attempt, isNew } = placed;
  let record: SaleRecord = placed;
  if (attempt?.state === 'starting')
    record = await (isNew ? payments.start(attempt) : payments.refresh(placed));
  requireProgress(record, method);
  return { isNew, ...purchaseOf(record) };
}

function requireMethod(
  paymentMethods: readonly PaymentMethod[],
  { paymentMethod }: CheckoutRequest,
): PaymentMethod {
  const method = paymentMethods.find(({ id }) => id === paymentMethod);
  if (method) return method;
  const known = paymentMethods.map(({ id }) => id).join(', ') || 'none';
  const message = `There is no payment method "${paymentMethod}". This shop has: ${known}.`;
  throw new MortiseError('invalid', 'unknown-payment-method', message);
}

/** Stores the sale and its attempt together, before any provider hears of them. */
async function place(
  context: Context,
  request: CheckoutRequest,
  method: PaymentMethod,
): Promise<Placed> {
  const { database, sales, payments } = context;
  const placed = await database.transaction(async (): Promise<Placed> => {
    const { sale, isNew } = await sales.freeze(request);
    // Who is offered a method depends on the buyer, whom only the frozen sale names.
    requireMethod(offeredTo(context, shopperOf(sale.basketId, sale)), request);
    // Payment calls whatever is paid for an order.
    const record = { isNew, order: sale, attempt: undefined, refunds: [], disputes: [] };
    if (!isNew) return record;
    for (const rule of context.rules ?? [])
      await rule.check({ sale, paymentMethod: method.id, client: request.client });
    if (sale.totals.total.amount === 0) return { ...record, order: await sales.complete(sale.id) };
    const objection = method.objectionTo?.({ amount: sale.totals.total });
    if (objection) throw new MortiseError('invalid', 'payment-method-ineligible', objection);
    return {
      ...record,
      attempt: await payments.addAttempt(sale, method.id, paymentRequestFor(sale, request)),
    };
  });
  // An earlier sale is read in a second transaction. Locks go sale first, then basket, and the first held the basket's.
  return placed.isNew ? placed : { ...(await payments.current(placed.order.id)), isNew: false };
}

function paymentRequestFor(sale: Sale, request: CheckoutRequest): PaymentRequest {
  return {
    attemptId: randomId('pay'),
    saleNumber: sale.number,
    amount: sale.totals.total,
    email: sale.email,
    createdAt: sale.placedAt,
    ...request.returnUrls(sale.id),
  };
}

/** Whether the shopper now wants something other than what the open attempt would pay for. */
function isSuperseded({ order: sale, attempt, isNew }: Placed, request: CheckoutRequest): boolean {
  if (isNew || !attempt || !isOpen(attempt)) return false;
  const { shippingMethod = sale.shipping?.id, expectedTotal = sale.totals.total.amount } = request;
  return !(
    attempt.method === request.paymentMethod &&
    sale.email === parseEmail(request.email) &&
    isDeepStrictEqual(sale.shippingAddress, parseAddress(request.shippingAddress)) &&
    (!sale.shipping || sale.shipping.id === shippingMethod) &&
    sale.totals.total.amount === expectedTotal
  );
}

function requireProgress({ order: sale, attempt }: SaleRecord, { label }: PaymentMethod): void {
  if (attempt?.state === 'starting') {
    const message = `${label} did not answer. Try again in a moment: you will not be charged twice.`;
    throw new MortiseError('unavailable', 'payment-unconfirmed', message, { saleId: sale.id });
  }
  if (sale.state.status !== 'cancelled' || sale.state.cause !== 'unpaid') return;
  const failure = attempt?.outcome?.status === 'failed' ? attempt.outcome : undefined;
  const advice = 'Your basket is kept: try again, or pay another way.';
  if (failure?.cause === 'declined') {
    const message = `${failure.reason ?? 'The payment was declined.'} ${advice}`;
    throw new MortiseError('declined', 'payment-declined', message);
  }
  const message = `${failure?.reason ?? `${label} is not available right now.`} ${advice}`;
  throw new MortiseError('unavailable', 'payment-unavailable', message);
}
