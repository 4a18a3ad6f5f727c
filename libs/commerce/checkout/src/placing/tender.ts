import type { PaymentMethod } from '@mortise/payment-method';
import type { CheckoutNeeds } from '../needs.js';
import { requireMethod } from '../offered-methods.js';
import type { CheckoutRequest } from './checkout-request.js';
import { parseInput, type Typed } from './payment-input.js';

/** How a request offers to pay. */
export interface Tender {
  readonly method: PaymentMethod;
  /** Throws if a required input is blank, which matters only once the method has something to take. */
  typed(): Typed;
}

export function tenderOf(needs: CheckoutNeeds, request: CheckoutRequest): Tender {
  const method = requireMethod(needs.paymentMethods, request.paymentMethod);
  return { method, typed: typedFor(method, request) };
}

function typedFor(
  method: PaymentMethod | undefined,
  { paymentInput = {} }: CheckoutRequest,
): () => Typed {
  const parse = (): Typed => parseInput(method?.inputs, paymentInput, 'paymentInput');
  let typed = Object.values(paymentInput).some(Boolean) ? parse() : undefined;
  return () => (typed ??= parse());
}
