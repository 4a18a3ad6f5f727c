import type { AddressBook, CustomerSignIn, Customers } from '@mortise/customer';
import type { Database } from '@mortise/database';
import { MortiseError } from '@mortise/modules';
import type { TableReader } from '@mortise/web-core';
import { columnsOf } from './columns.js';
import { readCustomers, type CustomerFile, type FileCustomer } from './read-customers.js';

export interface ImportNeeds {
  readonly database: Database;
  readonly reader: TableReader | undefined;
  readonly customers: Customers | undefined;
  readonly signIn: CustomerSignIn | undefined;
  readonly addressBook: AddressBook | undefined;
}

export interface ImportReport extends Pick<CustomerFile, 'warnings' | 'errors'> {
  /** Those who get an account, or in a dry run would. */
  readonly added: readonly FileCustomer[];
  /** How many have an account already. Nothing of theirs is changed. */
  readonly known: number;
}

/** Checks the whole file, then adds each customer in a transaction of their own. Run again, it finishes an interrupted import. */
export async function importCustomers(
  { database, reader, customers, signIn, addressBook }: ImportNeeds,
  bytes: Uint8Array,
  { dryRun, encoding }: { readonly dryRun: boolean; readonly encoding?: string | undefined },
): Promise<ImportReport> {
  if (!reader || !customers || !signIn?.enrol || !addressBook) {
    const message = 'Importing customers needs the modules customer and catalog-files.';
    throw new MortiseError('conflict', 'module-missing', message);
  }
  const table = await reader.read(bytes, (cells) => columnsOf(cells, 'email').length > 0, encoding);
  if (!table)
    throw new MortiseError('invalid', 'unknown-format', 'The file has no column "Email".');
  const { customers: all, warnings, errors } = readCustomers(table);
  if (errors.length > 0) return { added: [], known: 0, warnings, errors };

  async function add({ details, addresses }: FileCustomer): Promise<boolean> {
    try {
      await database.transaction(async () => {
        const customer = await signIn?.enrol?.(details);
        if (customer)
          for (const one of addresses) await addressBook?.save(customer.customerId, one);
      });
      return true;
    } catch (error) {
      if (MortiseError.is(error) && error.code === 'email-taken') return false;
      throw error;
    }
  }

  const added: FileCustomer[] = [];
  for (const [index, one] of all.entries()) {
    if (dryRun ? !(await customers.customerIdOf?.(one.details.email)) : await add(one))
      added.push(one);
    // SQLite answers without a pause, and the server must keep answering others.
    if (index % 20 === 19) await new Promise((resolve) => setTimeout(resolve, 6));
  }
  return { added, known: all.length - added.length, warnings, errors };
}

/** The first hundred, each on one line. */
export function listed(messages: readonly string[]): string[] {
  const more = messages.length > 100 ? [`... and ${messages.length - 100} more.`] : [];
  return [
    ...messages.slice(0, 100).map((one) => one.replace(/\p{Cc}/gu, ' ').slice(0, 500)),
    ...more,
  ];
}
