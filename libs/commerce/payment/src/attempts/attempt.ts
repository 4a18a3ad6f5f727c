import type { PaymentOutcome, PaymentRequest } from '@mortise/payment-method';

/**
 * Where an attempt stands.
 *
 * - `starting`: stored, and the method has not answered yet.
 * - `redirected`: the shopper is on the provider's page.
 * - `capturing`: the shopper has approved, and the money is being taken.
 * - `pending`: the provider is working on it.
 * - `due`, `paid`, `failed`: the method's last word.
 * - `unresolved`: the order was given up without that word.
 */
export type AttemptState =
  'starting' | 'redirected' | 'capturing' | 'pending' | 'due' | 'paid' | 'failed' | 'unresolved';

/** The one try to collect what is left of an order's total. Paying another way takes a new order. */
export interface Attempt {
  readonly orderId: string;
  readonly method: string;
  /** Without the secret inputs. */
  readonly request: PaymentRequest;
  /** The labels of the request's inputs, by name, as they were then. */
  readonly inputLabels?: Readonly<Record<string, string>>;
  readonly state: AttemptState;
  readonly reference: string | null;
  /** The answer that led to this state. While `capturing`, it is the redirect that came before. */
  readonly outcome: PaymentOutcome | null;
  /** How often a capture has been refused in a way that the shopper can mend at the provider. */
  readonly timesSentBack: number;
  /** Whether it has disputes. Most have none, which saves a query. */
  readonly isDisputed: boolean;
}

/** A method's answer, or our own decision to stop waiting for one. */
export type Answer =
  | PaymentOutcome
  /** Nothing can be paid without us, so the attempt ends here. */
  | { readonly status: 'closed' }
  /** A capture has answered `redirect`: the shopper must approve again. */
  | { readonly status: 'sent-back'; readonly reference: string; readonly url: string }
  /** The provider could not be reached, and the shopper might still pay. */
  | { readonly status: 'unresolved' };

/** While an attempt is in one of these, its order waits for it, unless that has been cancelled. */
const open: readonly AttemptState[] = ['starting', 'redirected', 'capturing', 'pending'];

/** Apart from `sent-back`, states only move forwards, so an answer that comes twice or out of order changes nothing. */
const moves: Record<Answer['status'], { to: AttemptState; from: readonly AttemptState[] }> = {
  redirect: { to: 'redirected', from: ['starting'] },
  // An attempt that has been given up is never captured, because its goods may have been sold again.
  approved: { to: 'capturing', from: ['starting', 'redirected'] },
  'sent-back': { to: 'redirected', from: ['capturing'] },
  pending: { to: 'pending', from: ['starting', 'redirected', 'capturing', 'unresolved'] },
  due: { to: 'due', from: open },
  failed: { to: 'failed', from: [...open, 'unresolved'] },
  // Money may be on its way in `capturing` and `pending`, so only the provider can end those.
  closed: { to: 'failed', from: ['redirected', 'unresolved'] },
  unresolved: { to: 'unresolved', from: ['starting', 'redirected'] },
  // Money that was taken is a fact, even after the attempt was written off.
  paid: { to: 'paid', from: [...open, 'failed', 'unresolved'] },
};

/** Whether an attempt has still to end in a payment or a failure. */
export function isOpen({ state }: Attempt): boolean {
  return open.includes(state);
}

/** Whether the provider has more to say, and can be asked. */
export function needsChecking(attempt: Attempt): boolean {
  return isOpen(attempt) || (attempt.state === 'unresolved' && attempt.reference !== null);
}

/** The attempt after an answer, or `undefined` if the answer is old news. */
export function afterAnswer(
  attempt: Attempt,
  answer: Answer,
  isAwaited: boolean,
): Attempt | undefined {
  const { to, from } = moves[answer.status];
  if (!from.includes(attempt.state)) return undefined;
  const reference = 'reference' in answer ? answer.reference : attempt.reference;
  // An approval for an order that has been cancelled is left to lapse.
  if (to === 'capturing' && !isAwaited)
    return { ...attempt, state: 'failed', reference, outcome: null };
  if (to === 'capturing') return { ...attempt, state: to, reference };
  if (answer.status === 'sent-back') {
    const outcome = { ...answer, status: 'redirect' } as const;
    return { ...attempt, state: to, reference, outcome, timesSentBack: attempt.timesSentBack + 1 };
  }
  return {
    ...attempt,
    state: to,
    reference,
    outcome: answer.status === 'unresolved' || answer.status === 'closed' ? null : answer,
  };
}
