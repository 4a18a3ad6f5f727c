import { parseAddress, parseEmail, type Address, type AddressInput } from '@mortise/address';
import { fillFields, type Field, type FieldInput } from '@mortise/fields';
import { MortiseError, manyService, type Service } from '@mortise/modules';
import type { Sale } from '../sale.js';

/** Fields that a module adds to checkout. The sale carries their values. */
export type CheckoutFields = readonly Field[];

/** The service through which modules ask the shopper for more at checkout, in the order that the pages show. */
export const CheckoutFields: Service<CheckoutFields, 'many'> = manyService('CheckoutFields');

/** What a shopper types at checkout. */
export interface ContactInput {
  readonly email: string;
  readonly shippingAddress: AddressInput;
  /** The same as `shippingAddress`, if left out. */
  readonly billingAddress?: AddressInput | undefined;
  /** For the declared `CheckoutFields`. Any other is refused with `invalid-field`. */
  readonly fields?: FieldInput | undefined;
  /** The shopper's language as a BCP 47 tag, in which the lines are named. The basket's own, if left out or no such tag. */
  readonly locale?: string | undefined;
  /** What a browser prefers. The sale notes it if no language was chosen, and it never names a line. */
  readonly guessedLocale?: string | undefined;
}

export type Contact = Pick<
  Sale,
  'email' | 'shippingAddress' | 'billingAddress' | 'fields' | 'fieldLabels' | 'locale'
>;

export function parseContact(
  input: ContactInput,
  declared: readonly CheckoutFields[] = [],
): Contact {
  return {
    email: parseEmail(input.email),
    shippingAddress: parseAddress(input.shippingAddress),
    ...(input.billingAddress && { billingAddress: parseBillingAddress(input.billingAddress) }),
    ...fillFields(declared.flat(), input.fields),
    ...localeOf(input.locale),
  };
}

export function localeOf(tag: string | undefined): Pick<Sale, 'locale'> {
  try {
    const [locale] = Intl.getCanonicalLocales(tag);
    return locale ? { locale } : {};
  } catch {
    return {};
  }
}

/** Parses an address whose faults are named `billingAddress.city` and so on, so that a form does not mark the other address. */
export function parseBillingAddress(input: AddressInput): Address {
  try {
    return parseAddress(input);
  } catch (error) {
    if (!MortiseError.is(error)) throw error;
    const faults = Object.entries(error.details.fields ?? {}).map(
      ([name, fault]) => [`billingAddress.${name}`, String(fault)] as const,
    );
    const message = faults.map(([name, fault]) => `${name}: ${fault}`).join(' ');
    throw new MortiseError('invalid', 'invalid-address', message, {
      fields: Object.fromEntries(faults),
    });
  }
}
