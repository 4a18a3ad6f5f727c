import type { PaymentInputValues, PaymentOutcome } from '@mortise/payment-method';

/** A method's own words, with any secret that it has quoted blotted out. */
export function withoutSecrets(text: string, secrets: PaymentInputValues = {}): string {
  return Object.values(secrets)
    .toSorted((one, other) => other.length - one.length)
    .reduce((left, secret) => left.replaceAll(secret, '***'), text);
}

/** An outcome as it may be stored and shown. */
export function discreet(outcome: PaymentOutcome, secrets?: PaymentInputValues): PaymentOutcome {
  if (outcome.status === 'failed' && outcome.reason)
    return { ...outcome, reason: withoutSecrets(outcome.reason, secrets) };
  if (outcome.status === 'due' && outcome.instructions)
    return { ...outcome, instructions: withoutSecrets(outcome.instructions, secrets) };
  return outcome;
}
