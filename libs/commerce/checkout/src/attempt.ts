import type { PaymentOutcome, PaymentRequest } from '@mortise/payment-method';

/**
 * - `starting`: stored, and the method has not answered yet.
 * - `redirected`: the shopper is on the provider's page.
 * - `pending`: the provider is working on it.
 * - `due`, `paid`, `failed`: the method's last word.
 * - `unresolved`: given up without an answer.
 */
export type AttemptState =
  'starting' | 'redirected' | 'pending' | 'due' | 'paid' | 'failed' | 'unresolved';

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

/** Checkout's own verdict, when it stops waiting for a method that does not answer. */
export type Verdict = PaymentOutcome | { readonly status: 'unresolved' };

const open: readonly AttemptState[] = ['starting', 'redirected', 'pending'];

/** States only move forwards, so an answer that comes twice or out of order changes nothing. */
const moves: Record<Verdict['status'], { to: AttemptState; from: readonly AttemptState[] }> = {
  redirect: { to: 'redirected', from: ['starting'] },
  pending: { to: 'pending', from: ['starting', 'redirected'] },
  due: { to: 'due', from: open },
  failed: { to: 'failed', from: [...open, 'unresolved'] },
  unresolved: { to: 'unresolved', from: open },
  // Money that was taken is a fact, even after the attempt was written off.
  paid: { to: 'paid', from: [...open, 'failed', 'unresolved'] },
};

export function isOpen({ state }: Attempt): boolean {
  return open.includes(state);
}

/** The attempt after a verdict, or `undefined` if the verdict is old news. */
export function after(attempt: Attempt, verdict: Verdict): Attempt | undefined {
  const { to, from } = moves[verdict.status];
  if (!from.includes(attempt.state)) return undefined;
  return {
    ...attempt,
    state: to,
    reference: 'reference' in verdict ? verdict.reference : attempt.reference,
    outcome: verdict.status === 'unresolved' ? null : verdict,
  };
}
