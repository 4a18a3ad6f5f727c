import type { PaymentOutcome, PaymentRequest } from '@mortise/payment-method';

/**
 * - `starting`: stored, and the method has not answered yet.
 * - `redirected`: the shopper is on the provider's page.
 * - `capturing`: the shopper has approved, and the money is being taken.
 * - `pending`: the provider is working on it.
 * - `due`, `paid`, `failed`: the method's last word.
 * - `unresolved`: the sale was given up without that word.
 */
export type AttemptState =
  'starting' | 'redirected' | 'capturing' | 'pending' | 'due' | 'paid' | 'failed' | 'unresolved';

/** The one try to collect a sale's total. Paying another way makes a new sale from the basket. */
export interface Attempt {
  readonly saleId: string;
  readonly method: string;
  readonly request: PaymentRequest;
  readonly state: AttemptState;
  readonly reference: string | null;
  /** The answer that led to this state. */
  readonly outcome: PaymentOutcome | null;
}

/** A method's answer, or checkout's own decision to stop waiting for one. */
export type Verdict =
  | PaymentOutcome
  /** Nothing can be paid without us, so the attempt ends here. */
  | { readonly status: 'closed' }
  /** The provider could not be reached, and the shopper might still pay. */
  | { readonly status: 'unresolved' };

/** While an attempt is in one of these, its sale holds the stock, unless the merchant has cancelled it. */
const open: readonly AttemptState[] = ['starting', 'redirected', 'capturing', 'pending'];

/** States only move forwards, so an answer that comes twice or out of order changes nothing. */
const moves: Record<Verdict['status'], { to: AttemptState; from: readonly AttemptState[] }> = {
  redirect: { to: 'redirected', from: ['starting'] },
  // Never from a state that has let the stock go: that is what "capture only while it is ours" means.
  approved: { to: 'capturing', from: ['starting', 'redirected'] },
  pending: { to: 'pending', from: ['starting', 'redirected', 'capturing', 'unresolved'] },
  due: { to: 'due', from: open },
  failed: { to: 'failed', from: [...open, 'unresolved'] },
  // Money may be on its way in `capturing` and `pending`, so only the provider can end those.
  closed: { to: 'failed', from: ['redirected', 'unresolved'] },
  unresolved: { to: 'unresolved', from: ['starting', 'redirected'] },
  // Money that was taken is a fact, even after the attempt was written off.
  paid: { to: 'paid', from: [...open, 'failed', 'unresolved'] },
};

export function isOpen({ state }: Attempt): boolean {
  return open.includes(state);
}

/** Whether the provider has more to say, and can be asked. */
export function needsChecking(attempt: Attempt): boolean {
  return isOpen(attempt) || (attempt.state === 'unresolved' && attempt.reference !== null);
}

/** The attempt after a verdict, or `undefined` if the verdict is old news. */
export function after(attempt: Attempt, verdict: Verdict): Attempt | undefined {
  const { to, from } = moves[verdict.status];
  if (!from.includes(attempt.state)) return undefined;
  return {
    ...attempt,
    state: to,
    reference: 'reference' in verdict ? verdict.reference : attempt.reference,
    outcome: verdict.status === 'unresolved' || verdict.status === 'closed' ? null : verdict,
  };
}
