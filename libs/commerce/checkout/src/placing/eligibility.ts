import { MortiseError, messageOf, withinSeconds } from '@mortise/modules';
import { withoutSecrets } from '@mortise/payment';
import type { PaymentInputValues, PaymentMethod, PaymentOffer } from '@mortise/payment-method';
import type { CheckoutNeeds } from '../needs.js';

/** One offer to one method. Its secrets are kept out of whatever the method says. */
export interface Question {
  readonly method: PaymentMethod;
  readonly offer: PaymentOffer;
  readonly secrets?: PaymentInputValues | undefined;
}

type Needs = Pick<CheckoutNeeds, 'logger'>;

/** Asks the part of the question that takes no time, so a transaction may be open. */
export function requireNoObjection(needs: Needs, question: Question): void {
  const { method, offer } = question;
  const where = { currency: offer.amount.currency, market: offer.order?.market };
  let objection: string | undefined;
  try {
    objection = method.objectionTo?.(offer);
    if (method.isOfferedIn?.(where) === false) objection ||= notInMarket(method);
  } catch (error) {
    throw unanswered(needs, question, error);
  }
  if (objection) throw ineligible(question, objection);
}

/** Asks the part that may wait, outside any transaction. */
export async function requireEligible(
  needs: Needs,
  question: Question,
  seconds: number,
): Promise<void> {
  const ask = async (): Promise<string | undefined> =>
    question.method.checkEligibility?.(question.offer);
  const objection = await withinSeconds(seconds, ask()).catch((error: unknown) => {
    throw unanswered(needs, question, error);
  });
  if (objection) throw ineligible(question, objection);
}

export function notInMarket({ label }: PaymentMethod): string {
  return `${label} is not offered in this market.`;
}

function ineligible({ secrets }: Question, objection: string): MortiseError {
  return new MortiseError(
    'invalid',
    'payment-method-ineligible',
    withoutSecrets(objection, secrets),
  );
}

function unanswered(
  { logger }: Needs,
  { method, secrets }: Question,
  error: unknown,
): MortiseError {
  const cause = withoutSecrets(messageOf(error), secrets);
  logger.warn({ method: method.id, cause }, 'A payment method did not say whether it can be used.');
  const message = `${method.label} is not available right now. Your basket is kept: try again, or pay another way.`;
  return new MortiseError('unavailable', 'payment-unavailable', message);
}
