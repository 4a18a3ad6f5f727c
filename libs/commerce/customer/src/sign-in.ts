import { hashPassword, verifyPassword } from '@mortise/credentials';
import { randomId, type Database } from '@mortise/database';
import { defineEvent, type EventType, type Events } from '@mortise/events';
import { MortiseError, oneService, type Clock, type Service } from '@mortise/modules';
import {
  createAccountStore,
  haveSameEmail,
  neverResent,
  withVerifiedEmail,
  type Account,
} from './account-store.js';
import { createCustomer } from './customer-factory.js';
import type { Customer, CustomerDetails } from './customer.js';
import { EmailVerificationRequested } from './email-verification.js';
import { createTokenStore, revokeTokens, sessionIdOf } from './token-store.js';

/** What someone gives to open an account. With a `company` it is a business's. */
export interface Registration {
  readonly email: string;
  readonly password: string;
  readonly name: string;
  readonly company?: string | null | undefined;
  readonly taxId?: string | null | undefined;
}

/** A signed-in customer. The token is stored only as a hash. */
export interface CustomerSession {
  readonly customer: Customer;
  readonly token: string;
  readonly expiresAt: Date;
}

/** A customer has forgotten their password. The listener that writes to them calls `issueResetToken`, so no event holds a secret. */
export const PasswordResetRequested: EventType<
  'customer.password-reset-requested',
  { readonly customerId: string }
> = defineEvent('customer.password-reset-requested');

/** Accounts' passwords and sessions. What takes a password is slow on purpose: call it outside any transaction. */
export interface CustomerSignIn {
  /** Throws `email-taken`, unless the password is that account's: then it is a repeat, and signs in. */
  register(registration: Registration): Promise<CustomerSession>;
  /** Opens an account that has no password until `resetPassword` gives it one, and asks for no mail. Throws `email-taken`. */
  enrol?(details: CustomerDetails): Promise<Customer>;
  /** Throws `wrong-credentials`. */
  signIn(email: string, password: string): Promise<CustomerSession>;
  customerOf(token: string): Promise<Customer | undefined>;
  /** What a basket keeps of a session, so that it is the customer's only while that lasts. It is no secret. */
  sessionIdOf?(token: string): string;
  signOut(token: string): Promise<void>;
  /** Throws `wrong-credentials` unless this is the customer's password. */
  confirm(customerId: string, password: string): Promise<void>;
  /** Ends every session, and starts a new one. */
  changePassword(customerId: string, current: string, next: string): Promise<CustomerSession>;
  /** Answers the same whether or not there is such an account. */
  requestReset(email: string): Promise<void>;
  /** A token that is good for an hour and one use, with the address to send it to. */
  issueResetToken(
    customerId: string,
  ): Promise<{ readonly email: string; readonly token: string } | undefined>;
  /** As `changePassword`, or throws `invalid-reset-token`. It also verifies the address, to which the token was mailed. */
  resetPassword(token: string, password: string): Promise<CustomerSession>;
}

/** The service through which pages and routes sign customers in. */
export const CustomerSignIn: Service<CustomerSignIn, 'one'> = oneService('CustomerSignIn');

/** What `createCustomerSignIn` needs. */
export interface SignInNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly events: Events;
}

/** Makes the sign-in on a database that has `customerSchema`. */
export function createCustomerSignIn(needs: SignInNeeds): CustomerSignIn {
  const { database, clock, events } = needs;
  const accounts = createAccountStore(database);
  const tokens = createTokenStore(needs);

  async function verified(account: Account | undefined, password: string): Promise<Account> {
    if ((await verifyPassword(password, account?.passwordHash)) && account) return account;
    throw wrongCredentials();
  }

  /** The password was checked with no lock held, so it or the address may have been changed since. */
  function unlessChanged(
    checked: Account,
    work: (account: Account) => Promise<CustomerSession>,
  ): Promise<CustomerSession> {
    return database.transaction(async () => {
      const account = await accounts.byId(checked.customer.customerId, 'lock');
      if (
        account?.passwordHash !== checked.passwordHash ||
        !haveSameEmail(account.customer, checked.customer)
      )
        throw wrongCredentials();
      return work(account);
    });
  }

  async function open({ customer }: Account): Promise<CustomerSession> {
    return { customer, ...(await tokens.issue(customer.customerId, 'session')) };
  }

  async function setPassword(account: Account): Promise<CustomerSession> {
    await accounts.save(account);
    await revokeTokens(database, account.customer.customerId, ['session', 'reset']);
    return open(account);
  }

  return {
    async register({ email, password, name, company = null, taxId = null }) {
      const customer = createCustomer(
        randomId('customer'),
        { email, name, company, taxId, group: null, taxExempt: false },
        clock.now(),
      );
      const passwordHash = await hashPassword(password);
      try {
        return await database.transaction(async () => {
          const session = await setPassword({ customer, passwordHash, resent: neverResent });
          await events.publish(EmailVerificationRequested, { customerId: customer.customerId });
          return session;
        });
      } catch (error) {
        const earlier = await accounts.byEmail(email);
        if (earlier && (await verifyPassword(password, earlier.passwordHash)))
          return unlessChanged(earlier, open);
        throw error;
      }
    },

    async enrol(details) {
      const customer = createCustomer(randomId('customer'), details, clock.now());
      await accounts.save({ customer, passwordHash: '', resent: neverResent });
      return customer;
    },

    signIn: async (email, password) =>
      unlessChanged(await verified(await accounts.byEmail(email), password), open),

    async customerOf(token) {
      const customerId = await tokens.holderOf(token, 'session');
      return customerId === undefined ? undefined : (await accounts.byId(customerId))?.customer;
    },

    sessionIdOf,
    signOut: (token) => tokens.revoke(token),

    async confirm(customerId, password) {
      await verified(await accounts.byId(customerId), password);
    },

    async changePassword(customerId, current, next) {
      const checked = await verified(await accounts.byId(customerId), current);
      const passwordHash = await hashPassword(next);
      return unlessChanged(checked, (account) => setPassword({ ...account, passwordHash }));
    },

    requestReset: (email) =>
      database.transaction(async () => {
        const customerId = (await accounts.byEmail(email))?.customer.customerId;
        if (customerId !== undefined) await events.publish(PasswordResetRequested, { customerId });
      }),

    issueResetToken: (customerId) =>
      database.transaction(async () => {
        // Under the lock, a token cannot be issued for an address that has just been replaced.
        const account = await accounts.byId(customerId, 'lock');
        return (
          account && {
            email: account.customer.details.email,
            token: (await tokens.issue(customerId, 'reset')).token,
          }
        );
      }),

    async resetPassword(token, password) {
      const customerId = await tokens.holderOf(token.trim(), 'reset');
      if (customerId === undefined) throw spentToken();
      const passwordHash = await hashPassword(password);
      return database.transaction(async () => {
        const account = await accounts.byId(customerId, 'lock');
        if (!account || !(await tokens.holderOf(token.trim(), 'reset'))) throw spentToken();
        await revokeTokens(database, customerId, ['verify']);
        return setPassword({ ...withVerifiedEmail(account), passwordHash });
      });
    },
  };
}

function wrongCredentials(): MortiseError {
  return new MortiseError(
    'unauthenticated',
    'wrong-credentials',
    'The e-mail address or the password is wrong.',
  );
}

function spentToken(): MortiseError {
  return new MortiseError(
    'invalid',
    'invalid-reset-token',
    'This link has expired or has been used. Ask for a new one.',
  );
}
