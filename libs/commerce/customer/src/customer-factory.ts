import { parseEmail } from '@mortise/address';
import { MortiseError } from '@mortise/modules';
import { BusinessCustomer } from './business-customer.js';
import { Consumer } from './consumer.js';
import type { Customer, CustomerDetails } from './customer.js';

const LONGEST_FIELD = 200;

/** Tidies the details and picks the implementation, or throws `invalid-customer` or `invalid-email`. */
export function createCustomer(
  customerId: string,
  given: CustomerDetails,
  registeredAt: Date,
  isEmailVerified = false,
): Customer {
  const name = line('name', given.name);
  const group = line('group', given.group)?.toLowerCase() ?? null;
  const company = line('company', given.company);
  if (name === null) throw refusal('name', 'Enter a name.');
  if (group !== null && !/^[\p{L}\p{N}_-]{1,50}$/u.test(group))
    throw refusal('group', 'A group is one word, such as wholesale.');
  if (given.taxExempt && company === null)
    throw refusal('taxExempt', 'Only a business can be exempt from tax.');

  const details = Object.freeze({
    email: parseEmail(given.email),
    name,
    company,
    taxId: line('taxId', given.taxId),
    group,
    taxExempt: given.taxExempt,
  });
  return Object.freeze(
    new (company === null ? Consumer : BusinessCustomer)(
      customerId,
      details,
      registeredAt,
      isEmailVerified,
    ),
  );
}

function line(field: keyof CustomerDetails, text: string | null): string | null {
  const tidy = text?.replace(/[\s\p{Cc}]+/gu, ' ').trim() || null;
  if (tidy && tidy.length > LONGEST_FIELD)
    throw refusal(field, `Use at most ${LONGEST_FIELD} characters.`);
  return tidy;
}

function refusal(field: keyof CustomerDetails, message: string): MortiseError {
  return new MortiseError('invalid', 'invalid-customer', `${field}: ${message}`, {
    fields: { [field]: message },
  });
}
