import type { Database } from '@mortise/database';
import { MortiseError } from '@mortise/modules';
import { sql, type SqlBool } from 'kysely';
import { createCustomer } from './customer-factory.js';
import type { Customer, CustomerDetails } from './customer.js';

interface Row {
  id: string;
  email_key: string;
  search_text: string;
  password_hash: string;
  details: string;
  registered_at: number;
  email_verified: number;
  verification_mails: number;
  verification_mailed_at: number;
}

export interface Account {
  readonly customer: Customer;
  readonly passwordHash: string;
  /** How often its holder has had the verification mail sent again, and when last. */
  readonly resent: { readonly times: number; readonly at: number };
}

export const neverResent: Account['resent'] = { times: 0, at: 0 };

/** Capital letters do not make another address. */
export function haveSameEmail(one: Customer, other: Customer): boolean {
  return one.details.email.toLowerCase() === other.details.email.toLowerCase();
}

export function withVerifiedEmail(account: Account): Account {
  const { customerId, details, registeredAt } = account.customer;
  return { ...account, customer: createCustomer(customerId, details, registeredAt, true) };
}

/** Which customers to list. */
export interface CustomerQuery {
  /** Part of a name, a company, a group or an e-mail address. */
  readonly search?: string | undefined;
  readonly sort?: 'newest' | 'email' | undefined;
  readonly limit: number;
  /** The `nextCursor` of the page before. */
  readonly cursor?: string | undefined;
}

export interface AccountStore {
  byId(id: string, how?: 'lock'): Promise<Account | undefined>;
  byEmail(email: string): Promise<Account | undefined>;
  page(query: CustomerQuery, offset: number): Promise<Customer[]>;
  /** Throws `email-taken`. */
  save(account: Account): Promise<void>;
  remove(id: string): Promise<void>;
}

export function createAccountStore(database: Database): AccountStore {
  const tables = database.tables<{ customer_accounts: Row }>();
  const all = tables.selectFrom('customer_accounts').selectAll();
  const first = async (query: typeof all): Promise<Account | undefined> =>
    (await query.execute()).map(accountOf)[0];
  const byEmail = (email: string): Promise<Account | undefined> =>
    first(all.where('email_key', '=', email.trim().toLowerCase()));

  return {
    byEmail,
    byId: (id, how) => first((how ? all.forUpdate() : all).where('id', '=', id)),

    async page({ search = '', sort = 'newest', limit }, offset) {
      const pattern = `%${search.trim().toLowerCase().replace(/[!%_]/g, '!$&')}%`;
      const found = all.where(sql<SqlBool>`search_text like ${pattern} escape '!'`);
      const sorted =
        sort === 'email'
          ? found.orderBy('email_key')
          : found.orderBy('registered_at', 'desc').orderBy('email_key', 'desc');
      return (await sorted.limit(limit).offset(offset).execute()).map(
        (row) => accountOf(row).customer,
      );
    },

    save: ({
      customer: { customerId: id, details, registeredAt, isEmailVerified },
      passwordHash,
      resent,
    }) =>
      database.transaction(async () => {
        const { email, name, company, group } = details;
        await database.lock(`customer ${email.toLowerCase()}`);
        if (((await byEmail(email))?.customer.customerId ?? id) !== id) {
          const message = 'There is already an account with this e-mail address.';
          throw new MortiseError('conflict', 'email-taken', message, {
            fields: { email: message },
          });
        }
        const row = {
          id,
          email_key: email.toLowerCase(),
          search_text: [email, name, company, group].join(' ').toLowerCase(),
          password_hash: passwordHash,
          details: JSON.stringify(details),
          registered_at: registeredAt.getTime(),
          email_verified: isEmailVerified ? 1 : 0,
          verification_mails: resent.times,
          verification_mailed_at: resent.at,
        };
        await tables
          .insertInto('customer_accounts')
          .values(row)
          .onConflict((conflict) => conflict.column('id').doUpdateSet(row))
          .execute();
      }),

    async remove(id) {
      await tables.deleteFrom('customer_accounts').where('id', '=', id).execute();
    },
  };
}

function accountOf(row: Row): Account {
  // Only `save` writes this column.
  const details = JSON.parse(row.details) as CustomerDetails;
  return {
    customer: createCustomer(
      row.id,
      details,
      new Date(row.registered_at),
      row.email_verified === 1,
    ),
    passwordHash: row.password_hash,
    resent: { times: row.verification_mails, at: row.verification_mailed_at },
  };
}
