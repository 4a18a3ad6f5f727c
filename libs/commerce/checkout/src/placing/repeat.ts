import { isDeepStrictEqual } from 'node:util';
import { parseAddress, parseEmail } from '@mortise/address';
import { tidyFields } from '@mortise/fields';
import { isOpen, type PartSource } from '@mortise/payment';
import type { Sale } from '@mortise/sale';
import type { CheckoutNeeds } from '../needs.js';
import type { CheckoutRequest } from './checkout-request.js';
import type { Placed } from './place.js';
import { sourcesOf, type Tender } from './tender.js';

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
  const { order: sale, attempt, isNew } = placed;
  if (isNew || !attempt || !isOpen(attempt)) return false;
  return !(
    attempt.method === request.paymentMethod &&
    attempt.request.amount.amount === (request.expectedRest ?? attempt.request.amount.amount) &&
    // A rest was left, so every source that the first request named has become a part.
    isDeepStrictEqual(placed.parts.map(accountOf), sourcesOf(needs, tender, sale).map(accountOf)) &&
    isDeepStrictEqual(attempt.request.input ?? {}, tender.typed().open) &&
    hasSameTerms(sale, request)
  );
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
    isDeepStrictEqual(sale.billingAddress ?? sale.shippingAddress, parseAddress(billingAddress)) &&
    isDeepStrictEqual(sale.fields ?? {}, tidyFields(request.fields)) &&
    (!sale.shipping || sale.shipping.id === shippingMethod) &&
    sale.totals.total.amount === expectedTotal
  );
}
