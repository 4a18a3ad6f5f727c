import { parseFields, type FieldInput, type FieldValues } from '@mortise/fields';
import { MortiseError } from '@mortise/modules';
import type { PaymentInput } from '@mortise/payment-method';

/** What a shopper typed for a method, checked. */
export interface Typed {
  readonly all: FieldValues;
  /** The values that may be stored, and their labels. */
  readonly open: FieldValues;
  readonly labels: FieldValues | undefined;
  readonly secrets: FieldValues | undefined;
}

/** Faults are named after their place in the request, as in `paymentInput.code`, so that a form can mark them. */
export function parseInput(
  declared: readonly PaymentInput[] | undefined = [],
  given: FieldInput | undefined,
  place: string,
): Typed {
  const all = parseAt(place, declared, given);
  const filled = declared.filter(({ name }) => Object.hasOwn(all, name));
  const pick = (
    isSecret: boolean,
    valueOf: (input: PaymentInput) => string,
  ): FieldValues | undefined => {
    const inputs = filled.filter(({ secret = false }) => secret === isSecret);
    if (inputs.length === 0) return undefined;
    return Object.fromEntries(inputs.map((input) => [input.name, valueOf(input)]));
  };
  const typed = ({ name }: PaymentInput): string => all[name] ?? '';
  return {
    all,
    open: pick(false, typed) ?? {},
    labels: pick(false, ({ label }) => label),
    secrets: pick(true, typed),
  };
}

function parseAt(
  place: string,
  declared: readonly PaymentInput[],
  given: FieldInput | undefined,
): FieldValues {
  try {
    return parseFields(declared, given);
  } catch (error) {
    if (!MortiseError.is(error)) throw error;
    const faults = Object.entries(error.details.fields ?? {}).map(
      ([name, fault]) => [`${place}.${name}`, String(fault)] as const,
    );
    const message = faults.map(([name, fault]) => `${name}: ${fault}`).join(' ');
    throw new MortiseError('invalid', 'invalid-field', message, {
      fields: Object.fromEntries(faults),
    });
  }
}
