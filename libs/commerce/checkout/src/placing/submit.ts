import { MortiseError } from '@mortise/modules';
import type { Context, SaleRecord } from '../needs.js';
import { purchaseOf, type Purchase } from '../purchase.js';
import type { CheckoutRequest } from './checkout-request.js';
import { keyOf } from './key-store.js';
import { place, placedBefore, type Placed } from './place.js';
import { isSuperseded, repeatedDespite } from './repeat.js';
import { secretsFor, tenderOf, type Tender } from './tender.js';

/** Places a sale, or finds the one that the request repeats, and takes its payment as far as it goes. */
export async function submit(
  context: Context,
  request: CheckoutRequest,
): Promise<Purchase & { readonly isNew: boolean }> {
  const key = keyOf(context, request);
  const keyed = await key?.find();
  const placed = keyed ? await placedBefore(context, keyed) : await placeOnce(context, request);
  const record = await startPayment(context, request, placed);
  const saleId = record.order.id;
  const method = context.paymentMethods.find(({ id }) => id === record.attempt?.method);
  const label = method?.label ?? 'The payment method';

  const isUnconfirmed = record.attempt?.state === 'starting';
  // Whoever has been told of a sale gets that sale again, however its payment has ended.
  const refusal = !isUnconfirmed && !placed.keyed?.isAnswered && refusalOf(record, label);
  if (refusal) {
    await key?.free(saleId);
    throw refusal;
  }
  if (!placed.keyed?.isAnswered) await key?.save({ saleId, isAnswered: true });
  if (isUnconfirmed) {
    const message = `${label} did not answer. Try again in a moment: you will not be charged twice.`;
    throw new MortiseError('unavailable', 'payment-unconfirmed', message, { saleId });
  }
  return { isNew: placed.isNew, ...purchaseOf(record) };
}

async function placeOnce(context: Context, request: CheckoutRequest): Promise<Placed> {
  let tender: Tender;
  try {
    tender = await tenderOf(context, request);
  } catch (error) {
    const earlier = await repeatedDespite(context, request, error);
    if (!earlier) throw error;
    return earlier;
  }
  const first = await place(context, request, tender);
  if (!isSuperseded(context, first, request, tender)) return first;
  await context.payments.giveUp(first);
  const second = await place(context, request, tender);
  if (!isSuperseded(context, second, request, tender)) return second;
  const message = 'Another payment for this basket is being processed. Wait for its result.';
  throw new MortiseError('conflict', 'payment-in-progress', message);
}

async function startPayment(
  context: Context,
  request: CheckoutRequest,
  placed: Placed,
): Promise<SaleRecord> {
  const { payments } = context;
  const { attempt, isNew } = placed;
  if (attempt?.state !== 'starting') return placed;
  const secrets = secretsFor(context, attempt.method, request);
  return isNew ? payments.start(attempt, secrets) : payments.refresh(placed, secrets);
}

function refusalOf({ order: sale, attempt }: SaleRecord, label: string): MortiseError | undefined {
  if (sale.state.status !== 'cancelled' || sale.state.cause !== 'unpaid') return undefined;
  const failure = attempt?.outcome?.status === 'failed' ? attempt.outcome : undefined;
  const advice = 'Your basket is kept: try again, or pay another way.';
  if (failure?.cause === 'declined') {
    const message = `${failure.reason ?? 'The payment was declined.'} ${advice}`;
    return new MortiseError('declined', 'payment-declined', message);
  }
  const message = `${failure?.reason ?? `${label} is not available right now.`} ${advice}`;
  return new MortiseError('unavailable', 'payment-unavailable', message);
}
