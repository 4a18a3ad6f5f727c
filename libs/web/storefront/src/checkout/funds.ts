import { MortiseError } from '@mortise/modules';
import { markedUnder, typedUnder } from '../form-faults.js';
import type { StorefrontNeeds } from '../needs.js';
import type { ShopVisit } from '../visit.js';
import { methodsFor, payerOf } from './choices.js';
import { inputsOf } from './controls.js';

/**
 * Applies and removes funds as the form asks, and answers whether it asked. A code that was typed is
 * applied whichever button was pressed, because it could not be put back in the page.
 */
export async function changeFunds(
  visit: ShopVisit,
  needs: StorefrontNeeds,
  basketId: string,
): Promise<boolean> {
  const [{ form }, { choices }] = [visit, needs];
  if (!choices) return false;
  const [, method, account] = /^(\S+) (.+)$/s.exec(form.raw('removeFunds')) ?? [];
  if (method && account) await choices.remove(basketId, method, account);

  const payer = payerOf(visit, needs);
  const asked = (await methodsFor(visit, needs, basketId))
    .filter(({ isPart }) => isPart)
    .map(({ id, inputs }) => ({ method: id, input: typedUnder(inputsOf(id), inputs, form) }))
    .filter(
      (part) => part.method === form.text('applyFunds') || Object.values(part.input).some(Boolean),
    );
  for (const part of asked) {
    await choices.apply(basketId, part, payer).catch((error: unknown) => {
      const [first] = Object.keys(part.input);
      throw markedUnder(inputsOf(part.method), blaming(first, error), 'input');
    });
  }
  // A button of a method that is no longer offered must not place the order.
  return asked.length > 0 || form.has('applyFunds') || form.has('removeFunds');
}

/** A refusal that names no input, such as for an unknown code, is shown at the first. */
function blaming(input: string | undefined, error: unknown): unknown {
  if (!input || !MortiseError.is(error) || error.details.fields) return error;
  const details = { ...error.details, fields: { [input]: error.message } };
  return new MortiseError(error.kind, error.code, error.message, details);
}
