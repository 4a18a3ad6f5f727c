import { countryCodes, parseAddress, type Address } from '@mortise/address';
import { createCustomer, type CustomerDetails } from '@mortise/customer';
import { MortiseError } from '@mortise/modules';
import type { Table } from '@mortise/web-core';
import { columnsOf, unreadIn, type Field } from './columns.js';

type Cells = (field: Field) => string;

export interface FileCustomer {
  readonly details: CustomerDetails;
  readonly addresses: Address[];
}

/** With any error, nothing may be written. */
export interface CustomerFile {
  readonly customers: readonly FileCustomer[];
  readonly warnings: readonly string[];
  readonly errors: readonly string[];
}

/** Reads every row. Rows with one e-mail address are one customer, with the details of the first. */
export function readCustomers({ header, rows, warnings: opening }: Table): CustomerFile {
  const customers = new Map<string, FileCustomer>();
  const warnings = [...opening];
  const errors: string[] = [];
  const unread = unreadIn(header);
  if (unread.length > 0) warnings.push(`These columns are not imported: ${unread.join(', ')}.`);
  const columns = new Map<Field, number[]>();
  const countries = countriesByName();

  for (const { number, cells } of rows) {
    if (cells.join() === header.join()) continue;
    const cell: Cells = (field) => {
      if (!columns.has(field)) columns.set(field, columnsOf(header, field));
      const text =
        columns
          .get(field)
          ?.map((index) => cells[index])
          .find(Boolean) ?? '';
      // Shopify puts an apostrophe before digits, so that a spreadsheet keeps their zeros.
      return text.replace(/^'(?=[\d+])/, '');
    };
    const warn = (message: string): void => void warnings.push(`Row ${number}: ${message}`);
    if (cells.slice(header.length).some(Boolean)) {
      errors.push(
        `Row ${number}: It has more cells than the header. Is a comma not in quotation marks?`,
      );
    } else if (cell('email') === '') {
      warn('It has no e-mail address, and is left out.');
    } else {
      try {
        const details = detailsIn(cell, warn);
        const key = details.email.toLowerCase();
        const customer = customers.get(key) ?? { details, addresses: [] };
        customer.addresses.push(...addressesIn(cell, details, countries, warn));
        customers.set(key, customer);
        if (customer.addresses.length > 50)
          errors.push(`Row ${number}: A customer has at most 50 addresses.`);
      } catch (error) {
        if (!MortiseError.is(error)) throw error;
        errors.push(`Row ${number}: ${error.message}`);
      }
    }
  }
  return { customers: [...customers.values()], warnings, errors };
}

function detailsIn(cell: Cells, warn: (message: string) => void): CustomerDetails {
  const [email, company] = [cell('email'), cell('company') || null];
  // In a German sheet, "Name" beside "Vorname" is the surname.
  const [first, last] = [cell('firstName'), cell('lastName') || cell('name')];
  const name = last.startsWith(`${first} `) ? last : `${first} ${last}`.trim();
  const isExempt = /^(yes|true|ja|wahr|1|x)$/i.test(cell('taxExempt'));
  if (isExempt && !company)
    warn('Only a business can be exempt from tax, so this customer is not.');
  const given = {
    ...{ email, company, name: name || (company ?? email) },
    ...{ taxId: cell('taxId'), group: cell('group'), taxExempt: isExempt && company !== null },
  };
  return createCustomer('', given, new Date(0)).details;
}

function addressesIn(
  cell: Cells,
  { name }: CustomerDetails,
  countries: ReadonlyMap<string, string>,
  warn: (message: string) => void,
): Address[] {
  const [line1, line2, city, region] = [cell('line1'), cell('line2'), cell('city'), cell('region')];
  // Shopify gives a country even for a subscriber who has no address.
  if (!line1 && !city) return [];
  const country = countries.get(cell('country').toLowerCase()) ?? cell('country').toUpperCase();
  // A spreadsheet drops the leading zero of a five-digit code.
  const hasFive = ['US', 'DE', 'FR', 'IT', 'ES', 'FI'].includes(country);
  const postalCode = cell('postalCode').replace(/^\d{4}$/, hasFive ? '0$&' : '$&');
  try {
    return [parseAddress({ name, line1, line2, city, region, postalCode, country })];
  } catch (error) {
    if (!MortiseError.is(error)) throw error;
    warn(`The address is left out. ${error.message}`);
    return [];
  }
}

function countriesByName(): Map<string, string> {
  const named = ['en', 'de'].flatMap((language) => {
    const names = new Intl.DisplayNames(language, { type: 'region' });
    return countryCodes.map((code) => [names.of(code)?.toLowerCase() ?? code, code] as const);
  });
  return new Map([...named, ['usa', 'US'], ['uk', 'GB']]);
}
