import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import type { PaymentInput, PaymentInputValues } from '@mortise/payment-method';
import type { Observed } from './subject.js';

/** A shorter secret could turn up by chance inside an id or an amount, so it counts only as a whole word. */
const UNMISTAKABLE_LENGTH = 8;

interface Asking {
  readonly inputs?: readonly PaymentInput[];
}

export function secretInputsOf({ inputs = [] }: Asking): PaymentInput[] {
  return inputs.filter(({ secret }) => secret);
}

/** The input with the end of each secret mistyped. */
export function mistyped(method: Asking, input: PaymentInputValues): PaymentInputValues {
  const wrong = secretInputsOf(method).map(({ name }): [string, string] => {
    const value = input[name] ?? '';
    return [name, value.slice(0, -1) + (value.endsWith('7') ? '3' : '7')];
  });
  return { ...input, ...Object.fromEntries(wrong) };
}

/** What a call answered or threw. */
export async function answerOrError(call: () => unknown): Promise<unknown> {
  try {
    return await call();
  } catch (error) {
    return error;
  }
}

/** Fails if a secret is anywhere in what was seen or logged, causes and details of errors included. */
export function assertKeptSecret(
  { method, logged }: Observed & { readonly method: Asking },
  inputs: readonly PaymentInputValues[],
  seen: unknown,
): void {
  assert(logged, 'A method with a secret input needs `logged` in its subject.');
  const whole = { depth: null, maxArrayLength: null, maxStringLength: null };
  const places = {
    'an answer or an error': inspect(seen, whole),
    'the log': inspect(logged(), whole),
  };
  for (const { name } of secretInputsOf(method)) {
    for (const { [name]: secret } of inputs) {
      assert(secret, `The sample input needs a value for the secret "${name}".`);
      for (const [place, text] of Object.entries(places))
        assert(!reveals(text, secret), `The secret "${name}" is in ${place}.`);
    }
  }
}

/** Case, punctuation and URL encoding hide nothing. Positions in a stack trace are not looked at. */
function reveals(text: string, secret: string): boolean {
  const wordsOf = (some: string): string[] => some.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  const words = wordsOf(text.replace(/^\s+at .*:\d+:\d+/gm, ''));
  return [secret, encodeURIComponent(secret)]
    .map(wordsOf)
    .some((parts) =>
      parts.join('').length >= UNMISTAKABLE_LENGTH
        ? words.join('').includes(parts.join(''))
        : ` ${words.join(' ')} `.includes(` ${parts.join(' ')} `),
    );
}
