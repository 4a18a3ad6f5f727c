/** What a restricted key needs, under the names that Stripe's dashboard gives them. */
export const permissions = {
  sessions: '"Checkout Sessions: Write"',
  lookUp: '"Checkout Sessions: Write" and "PaymentIntents: Read"',
  payments: '"PaymentIntents: Read"',
  refunds: '"Charges and Refunds: Write"',
} as const;

/** Stripe has refused the key itself, and has not looked at the request. The message gives the cure. */
export class KeyRefused extends Error {}

/** Waits for a call that needs a permission, and turns a 401 or a 403 into `KeyRefused`. */
export async function needing<T>(permission: string, call: Promise<T>): Promise<T> {
  try {
    return await call;
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const status = statusOf(error);
    if (status === 401)
      throw new KeyRefused(
        'Stripe does not accept the key in the setting stripe.secretKey. It may have expired or been rolled.',
      );
    if (status !== 403) throw error;
    // Stripe quotes part of the key, and this message is shown to staff and posted to webhooks.
    const said = error.message.replace(/\b[rs]k_(test|live)_[\w*.]*/g, 'of this shop');
    throw new KeyRefused(`The Stripe key needs the permission ${permission}. Stripe says: ${said}`);
  }
}

/** The HTTP status of one of the SDK's errors. */
export function statusOf(error: unknown): unknown {
  return error instanceof Error && 'statusCode' in error ? error.statusCode : undefined;
}
