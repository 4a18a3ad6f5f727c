import { MortiseError } from '@mortise/modules';
import type { AdminVisit } from '@mortise/web-kit';

/** A refusal that marks one field of the form. */
export function fault(field: string, message: string): MortiseError {
  return new MortiseError('invalid', 'invalid-field', message, { fields: { [field]: message } });
}

/** A count of stock, or null for an empty field. */
export function unitsIn({ form, view }: AdminVisit, field: string): number | null {
  const units = form.number(field);
  if (units === null || (Number.isInteger(units) && units >= 0)) return units;
  throw fault(field, view.t('Enter a whole number from 0.'));
}
