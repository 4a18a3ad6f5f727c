import type { Database } from '@mortise/database';
import type { Events } from '@mortise/events';
import { MortiseError, oneService, type Service } from '@mortise/modules';
import type { BuyerDirectory } from '@mortise/pricing';
import {
  createAccountStore,
  haveSameEmail,
  neverResent,
  type Account,
  type CustomerQuery,
} from './account-store.js';
import { createCustomer } from './customer-factory.js';
import type { Customer, CustomerDetails } from './customer.js';
import { EmailVerificationRequested } from './email-verification.js';
import { revokeTokens } from './token-store.js';

/** New details. What is left out stays as it is. */
export type CustomerChange = {
  readonly [Key in keyof CustomerDetails]?: CustomerDetails[Key] | undefined;
};

/** The shop's customers. It is also pricing's `BuyerDirectory`. */
export interface Customers extends BuyerDirectory {
  /** Throws `customer-not-found`. */
  get(customerId: string): Promise<Customer>;
  list(
    query: CustomerQuery,
  ): Promise<{ readonly items: readonly Customer[]; readonly nextCursor: string | null }>;
  /** For the merchant. Another address ends every session and mailed link, and is not verified. */
  update(customerId: string, change: CustomerChange): Promise<Customer>;
  /** For the customer. A tax exemption was granted to one company, so it ends if that or its tax id changes. */
  updateOwn(
    customerId: string,
    change: Pick<CustomerChange, 'name' | 'company' | 'taxId'>,
  ): Promise<Customer>;
}

/** The service through which modules read and change customers. */
export const Customers: Service<Customers, 'one'> = oneService('Customers');

/** What `createCustomers` needs. */
export interface CustomersNeeds {
  readonly database: Database;
  /** With none, no mail is asked for when an address changes. */
  readonly events?: Events | undefined;
}

/** Makes the customers on a database that has `customerSchema`. */
export function createCustomers({ database, events }: CustomersNeeds): Customers {
  const store = createAccountStore(database);

  async function find(customerId: string, how?: 'lock'): Promise<Account> {
    const account = await store.byId(customerId, how);
    if (account) return account;
    throw new MortiseError('not-found', 'customer-not-found', 'There is no customer with this id.');
  }

  function edit(customerId: string, change: (customer: Customer) => Customer): Promise<Customer> {
    return database.transaction(async () => {
      const account = await find(customerId, 'lock');
      const customer = change(account.customer);
      if (haveSameEmail(customer, account.customer)) {
        await store.save({ ...account, customer });
        return customer;
      }
      await store.save({ ...account, customer, resent: neverResent });
      await revokeTokens(database, customerId);
      await events?.publish(EmailVerificationRequested, { customerId });
      return customer;
    });
  }

  return {
    get: async (customerId) => (await find(customerId)).customer,
    emailOf: async (customerId) => (await store.byId(customerId))?.customer.details.email,
    customerIdOf: async (email) => (await store.byEmail(email))?.customer.customerId,

    async buyerOf(customerId) {
      const customer = (await store.byId(customerId))?.customer;
      if (!customer) return undefined;
      // A sale keeps its buyer for good, so it gets no personal details. Pricing takes the tax id off.
      const {
        groups,
        isTaxExempt,
        details: { taxId },
      } = customer;
      return { customerId, groups, isTaxExempt, ...(isTaxExempt && taxId && { taxId }) };
    },

    async list(query) {
      const { limit, cursor = '' } = query;
      if (!/^\d{0,9}$/.test(cursor))
        throw new MortiseError(
          'invalid',
          'invalid-cursor',
          'The cursor is not one that this list gave.',
        );
      const found = await store.page({ ...query, limit: limit + 1 }, Number(cursor));
      return {
        items: found.slice(0, limit),
        nextCursor: found.length > limit ? String(Number(cursor) + limit) : null,
      };
    },

    update: (customerId, change) => edit(customerId, (before) => withChange(before, change)),

    updateOwn: (customerId, { name, company, taxId }) =>
      edit(customerId, (before) => {
        const after = withChange(before, { name, company, taxId, taxExempt: false });
        const isSameFirm =
          after.details.company === before.details.company &&
          after.details.taxId === before.details.taxId;
        return withChange(after, { taxExempt: isSameFirm && before.details.taxExempt });
      }),
  };
}

function withChange(before: Customer, change: CustomerChange): Customer {
  const { customerId, details, registeredAt, isEmailVerified } = before;
  const given = Object.fromEntries(
    Object.entries(change).filter(([, value]) => value !== undefined),
  );
  const after = createCustomer(customerId, { ...details, ...given }, registeredAt);
  return haveSameEmail(before, after)
    ? createCustomer(customerId, after.details, registeredAt, isEmailVerified)
    : after;
}
