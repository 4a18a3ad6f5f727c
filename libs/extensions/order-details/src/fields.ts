import type { CheckoutFields } from '@mortise/sale';
import type { OrderDetailsSettings } from './settings.js';

const FEWEST_DIGITS = 4;

/** People write numbers in many ways, with prefixes and extensions, so this only counts the digits. */
function objectionToPhone(value: string): string | undefined {
  const digits = value.match(/\p{Nd}/gu) ?? [];
  return digits.length < FEWEST_DIGITS ? 'Enter a phone number.' : undefined;
}

const fields = [
  {
    name: 'phone',
    label: 'Phone',
    maxLength: 40,
    autocomplete: 'tel',
    objectionTo: objectionToPhone,
  },
  { name: 'note', label: 'Order note', maxLength: 1000, multiline: true },
] as const;

/** The fields that the settings ask for. */
export function fieldsFor(settings: OrderDetailsSettings): CheckoutFields {
  return fields
    .filter(({ name }) => settings[name] !== 'off')
    .map((field) => ({ ...field, required: settings[field.name] === 'required' }));
}
