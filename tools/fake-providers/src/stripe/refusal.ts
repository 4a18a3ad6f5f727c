import type Stripe from 'stripe';
import type { Reply } from '../provider.js';
import type { Known } from './objects.js';

interface Cause {
  readonly status?: number;
  readonly type?: Known<Stripe.PaymentIntent.LastPaymentError.Type>;
  readonly code?: Known<Stripe.PaymentIntent.LastPaymentError.Code>;
  readonly param?: string;
}

/** A request that Stripe would refuse. It is thrown where it is found, and answered in one place. */
export class Refusal extends Error {
  readonly reply: Reply;

  constructor(
    message: string,
    { status = 400, type = 'invalid_request_error', ...more }: Cause = {},
  ) {
    super(message);
    this.reply = { status, answer: { error: { type, message, ...more } } };
  }
}
