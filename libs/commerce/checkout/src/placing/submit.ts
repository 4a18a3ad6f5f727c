import { MortiseError } from '@mortise/modules';
import type { Context, SaleRecord } from '../needs.js';
import { purchaseOf, type Purchase } from '../purchase.js';
import type { CheckoutRequest } from './checkout-request.js';
import { place } from './place.js';
import { isSuperseded } from './repeat.js';
import { tenderOf, type Tender } from './tender.js';

export async function submit(
  context: Context,
  request: CheckoutRequest,
): Promise<Purchase & { readonly isNew: boolean }> {
  const { payments } = context;
  let tender: Tender;
  try {
    tender = await tenderOf(context, request);
  } catch (error) {
    const done = await completedBefore(context, request, error);
    if (!done) throw error;
    return { isNew: false, ...purchaseOf(done) };
  }
  let placed = await place(context, request, tender);
  if (isSuperseded(context, placed, request, tender)) {
    await payments.giveUp(placed);
    placed = await place(context, request, tender);
    if (isSuperseded(context, placed, request, tender)) {
      const message = 'Another payment for this basket is being processed. Wait for its result.';
      throw new MortiseError('conflict', 'payment-in-progress', message);
    }
  }

  const { attempt, isNew } = placed;
  let record: SaleRecord = placed;
  if (attempt?.state === 'starting') {
    const { secrets } = tender.typed();
    record = await (isNew ? payments.start(attempt, secrets) : payments.refresh(placed, secrets));
  }
  requireProgress(record, tender.method?.label ?? 'The payment method');
  return { isNew, ...purchaseOf(record) };
}

/** A checkout that has succeeded may have used up the very funds that its repeat names. */
async function completedBefore(
  { sales, payments }: Context,
  { basketId }: CheckoutRequest,
  error: unknown,
): Promise<SaleRecord | undefined> {
  if (!MortiseError.is(error) || error.code === 'unknown-payment-method') return undefined;
  const sale = await sales.findByBasket(basketId);
  return sale?.state.status === 'completed' ? payments.current(sale.id) : undefined;
}

function requireProgress({ order: sale, attempt }: SaleRecord, label: string): void {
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
