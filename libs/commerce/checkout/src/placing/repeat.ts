import { isDeepStrictEqual } from 'node:util';
import { parseAddress, parseEmail } from '@mortise/address';
import { tidyFields } from '@mortise/fields';
import { MortiseError } from '@mortise/modules';
import { isOpen, type PartSource } from '@mortise/payment';
import { parseBillingAddress, type Sale } from '@mortise/sale';
import type { CheckoutNeeds, Context } from '../needs.js';
import type { CheckoutRequest } from './checkout-request.js';
import { isDeclined } from './part-sources.js';
import type { Placed } from './place.js';
import { sourcesOf, tenderOf, type Tender } from './tender.js';

/**
 * Whether the shopper now wants something other than what the open attempt would pay for. Nothing
 * is kept of a secret input, not even a hash, so a change of that alone counts as a repeat.
 */
export function isSuperseded(
  needs: CheckoutNeeds,
  placed: Placed,
  request: CheckoutRequest,
  tender: Tender,
): boolean {
  const { order: sale, attempt, isNew, keyed } = placed;
  if (isNew || keyed || !attempt || !isOpen(attempt)) return false;
  return !(
    attempt.method === request.paymentMethod &&
    attempt.request.amount.amount === (request.expectedRest ?? attempt.request.amount.amount) &&
    // A rest was left, so every source that the first request named has become a part.
    isDeepStrictEqual(placed.parts.map(accountOf), sourcesOf(needs, tender, sale).map(accountOf)) &&
    isDeepStrictEqual(attempt.request.input ?? {}, tender.typed().open) &&
    hasSameTerms(sale, request)
  );
}

/**
 * The sale that a request repeats, although `error` has refused its funds. A checkout that has
 * succeeded may have used them up, and those of an open one may have been blocked since.
 */
export async function repeatedDespite(
  context: Context,
  request: CheckoutRequest,
  error: unknown,
): Promise<Placed | undefined> {
  if (!MortiseError.is(error) || error.code === 'unknown-payment-method') return undefined;
  const sale = await context.sales.findByBasket(request.basketId);
  if (!sale) return undefined;
  const placed = { ...(await context.payments.current(sale.id)), isNew: false };
  if (placed.order.state.status === 'completed') return placed;
  // The first look-ups stopped before any wrong guess, so the second ones count it just once.
  if (!isDeclined(error) || !placed.attempt || !isOpen(placed.attempt)) return undefined;
  const tender = await tenderOf(context, request, placed.parts);
  return isSuperseded(context, placed, request, tender) ? undefined : placed;
}

function accountOf({ method, account }: PartSource): string[] {
  return [method, account];
}

function hasSameTerms(sale: Sale, request: CheckoutRequest): boolean {
  const { shippingMethod = sale.shipping?.id, expectedTotal = sale.totals.total.amount } = request;
  const { shippingAddress, billingAddress = shippingAddress } = request;
  return (
    sale.email === parseEmail(request.email) &&
    isDeepStrictEqual(sale.shippingAddress, parseAddress(shippingAddress)) &&
    isDeepStrictEqual(
      sale.billingAddress ?? sale.shippingAddress,
      parseBillingAddress(billingAddress),
    ) &&
    isDeepStrictEqual(sale.fields ?? {}, tidyFields(request.fields)) &&
    (!sale.shipping || sale.shipping.id === shippingMethod) &&
    sale.currency === (request.expectedCurrency ?? sale.currency) &&
    sale.totals.total.amount === expectedTotal
  );
}
