import { isDeepStrictEqual } from 'node:util';
import { randomId } from '@mortise/database';
import { money } from '@mortise/money';
import type { PaymentMethod } from '@mortise/payment-method';
import { outstandingOf, type Sale } from '@mortise/sale';
import type { Context, SaleRecord } from '../needs.js';
import { allMethodsOf, offeredTo, requireMethod, shopperOf } from '../offered-methods.js';
import type { CheckoutRequest } from './checkout-request.js';
import { requireEligible, requireNoObjection, type Question } from './eligibility.js';
import { freezeAndTake, uncoveredIn } from './freeze-and-take.js';
import { keyOf, type KeyedSale } from './key-store.js';
import { NotYet, totalChanged, type Known } from './not-yet.js';
import { requireAgreedRest } from './pay-in-part.js';
import { orderOfSale } from './payment-order.js';
import type { Tender } from './tender.js';

const MOST_TRIES = 6;

export type Placed = SaleRecord & {
  readonly isNew: boolean;
  /** Present if the request's key stood for this sale already. */
  readonly keyed?: KeyedSale;
};

/** Reads the sale that a key stands for. */
export async function placedBefore({ payments }: Context, keyed: KeyedSale): Promise<Placed> {
  return { ...(await payments.current(keyed.saleId)), isNew: false, keyed };
}

/**
 * Stores the sale, its parts and its attempt together, before any provider hears of them. A method that takes
 * time to say whether it will do is asked between two tries, about the sale that the first would
 * have placed. The second places it only if it is still that sale.
 */
export async function place(
  context: Context,
  request: CheckoutRequest,
  tender: Tender,
): Promise<Placed> {
  const key = keyOf(context, request);
  let known: Known = {};
  for (let tries = 1; ; tries++) {
    try {
      const placed = await context.database.transaction(async () => {
        const keyed = await key?.lock();
        if (keyed) return keyed;
        const tried = await tryToPlace(context, request, tender, known);
        if (tried.isNew) await key?.save({ saleId: tried.order.id, isAnswered: false });
        return tried;
      });
      if ('saleId' in placed) return await placedBefore(context, placed);
      if (placed.isNew) return placed;
      // An earlier sale is read in a second transaction. Locks go sale first, then basket, and the first held the basket's.
      return { ...(await context.payments.current(placed.order.id)), isNew: false };
    } catch (error) {
      if (error instanceof NotYet) {
        if (tries >= MOST_TRIES) throw totalChanged(error.total);
        known = { ...known, ...(await error.findOut()) };
        continue;
      }
      const uncovered = await uncoveredIn(context, tender, known, error);
      if (uncovered === undefined) throw error;
      known = { ...known, uncovered };
    }
  }
}

async function tryToPlace(
  context: Context,
  request: CheckoutRequest,
  tender: Tender,
  known: Known,
): Promise<Placed> {
  const { sales, payments } = context;
  const { method } = tender;
  const { sale, parts, isNew } = await freezeAndTake(context, request, tender, known);
  // Who is offered a method depends on the buyer, whom only the frozen sale names.
  if (method)
    requireMethod(
      offeredTo(context, allMethodsOf(context), shopperOf(sale.basketId, sale)),
      method.id,
    );
  // Payment calls whatever is paid for an order.
  const record = { isNew, order: sale, parts, attempt: undefined, refunds: [], disputes: [] };
  if (!isNew) return record;

  requireAgreedRest(context, sale, request, tender);
  const question = method && outstandingOf(sale) > 0 && questionOf(sale, request, method, tender);
  if (question) requireAccepted(context, sale, question, known);
  const paymentMethod = question ? method.id : (parts[0]?.method ?? request.paymentMethod);
  for (const rule of context.rules ?? [])
    await rule.check({
      sale,
      paymentMethod,
      customerId: tender.payer.customerId,
      client: request.client,
    });
  if (!question) return { ...record, order: await sales.complete(sale.id) };

  const { open, labels } = tender.typed();
  const stored = {
    ...question.offer,
    input: open,
    attemptId: randomId('pay'),
    saleNumber: sale.number,
    email: sale.email,
    createdAt: sale.placedAt,
    ...request.returnUrls(sale.id),
  };
  return { ...record, attempt: await payments.addAttempt(sale, paymentMethod, stored, labels) };
}

function questionOf(
  sale: Sale,
  request: CheckoutRequest,
  method: PaymentMethod,
  tender: Tender,
): Question {
  const amount = money(outstandingOf(sale), sale.currency);
  const { all: input, secrets } = tender.typed();
  return { method, offer: { amount, order: orderOfSale(sale, request), input }, secrets };
}

function requireAccepted(context: Context, sale: Sale, question: Question, known: Known): void {
  const { method, offer } = question;
  requireNoObjection(context, question);
  if (!method.checkEligibility || isDeepStrictEqual(offer, known.accepted)) return;
  throw new NotYet(sale.totals.total, async () => {
    try {
      await requireEligible(context, question, context.settings.providerTimeoutSeconds);
    } catch (error) {
      // A twin of this request may have placed the sale meanwhile, and so used up what the method checks.
      if (await context.sales.findByBasket(sale.basketId)) return {};
      throw error;
    }
    return { accepted: offer };
  });
}
