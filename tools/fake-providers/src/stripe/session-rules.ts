import type { z } from 'zod';
import type { Payment } from '../books.js';
import type { sessionParams } from './parameters.js';
import { Refusal } from './refusal.js';

const HOUR_MS = 3_600_000;

/** The smallest charges that are not 50 of Stripe's units, for an account that settles in the currency. */
const minimums: Readonly<Record<string, number>> = {
  ...{ aed: 200, bgn: 100, czk: 1500, dkk: 250, gbp: 30, hkd: 400, huf: 17_500 },
  ...{ mxn: 1000, myr: 200, nok: 300, pln: 200, ron: 200, sek: 300, thb: 1000 },
};

/** The payment that a session's parameters ask for, unless Stripe would refuse them. */
export function paymentFor(
  id: string,
  params: z.output<typeof sessionParams>,
  now: number,
): Payment {
  // This is the stricter kind of account, which has Managed Payments on unless it is told otherwise.
  if (params.managed_payments?.enabled !== false)
    throw new Refusal(
      'Managed Payments is enabled by default on this account, and needs a tax code for each product.',
    );

  const lines = params.line_items;
  const currency = lines[0]?.price_data.currency ?? '';
  if (lines.length > 100 || lines.some((one) => one.price_data.currency !== currency))
    throw new Refusal('A session takes up to 100 lines in one currency.', { param: 'line_items' });
  const amount = lines.reduce((all, one) => all + one.quantity * one.price_data.unit_amount, 0);
  if (amount < (minimums[currency] ?? 50))
    throw new Refusal('The amount is too small.', { code: 'amount_too_small' });
  if (amount > 99_999_999)
    throw new Refusal('The amount is too large.', { code: 'amount_too_large' });
  const step = /bhd|jod|kwd|omr|tnd/.test(currency) ? 10 : /isk|ugx/.test(currency) ? 100 : 1;
  if (lines.some((one) => one.price_data.unit_amount % step !== 0))
    throw new Refusal(`Each amount must be a multiple of ${step}.`, { param: 'line_items' });

  const expiresAt = params.expires_at === undefined ? now + 24 * HOUR_MS : params.expires_at * 1000;
  if (expiresAt < now + HOUR_MS / 2 || expiresAt > now + 24 * HOUR_MS)
    throw new Refusal('expires_at is out of range.', { param: 'expires_at' });

  const attemptId = params.metadata.mortise_attempt ?? '';
  if (attemptId !== params.payment_intent_data.metadata.mortise_attempt)
    throw new Refusal(
      "This fake keeps one attempt id, for the session's metadata and its payment's.",
    );
  return {
    ...{ id, attemptId, amount, currency, expiresAt, state: 'open', refunds: [] },
    returnUrl: params.success_url,
    cancelUrl: params.cancel_url,
  };
}
