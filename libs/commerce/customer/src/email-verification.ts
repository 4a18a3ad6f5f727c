import type { Database } from '@mortise/database';
import { defineEvent, type EventType, type Events } from '@mortise/events';
import { MortiseError, oneService, type Clock, type Service } from '@mortise/modules';
import { createAccountStore, withVerifiedEmail } from './account-store.js';
import type { Customer } from './customer.js';
import { createTokenStore, revokeTokens } from './token-store.js';

/** The address may be a stranger's, so after this many repeats the mail is sent once a day at most. */
const FREE_REPEATS = 3;
const PAUSE_MS = 24 * 60 * 60 * 1000;

/** An account's address wants verifying. The listener that writes to it calls `issueToken`, so no event holds a secret. */
export const EmailVerificationRequested: EventType<
  'customer.email-verification-requested',
  { readonly customerId: string }
> = defineEvent('customer.email-verification-requested');

/** Finds out whether an account's holder gets mail at its address. */
export interface EmailVerification {
  /** Has the mail sent again, unless the address is verified. Throws `too-many-tries`. */
  sendAgain(customerId: string): Promise<void>;
  /** A token that is good for a day and one use, with the address to send it to. None, if there is nothing to verify. */
  issueToken(
    customerId: string,
  ): Promise<{ readonly email: string; readonly token: string } | undefined>;
  /**
   * Throws `invalid-verification-token` unless the token was mailed for this customer, who must be
   * signed in. Otherwise the owner of an address could, with one click, vouch for a stranger's account.
   */
  verify(customerId: string, token: string): Promise<Customer>;
}

/** The service through which pages, routes and mail verify addresses. */
export const EmailVerification: Service<EmailVerification, 'one'> = oneService('EmailVerification');

interface VerificationNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly events: Events;
}

export function createEmailVerification(needs: VerificationNeeds): EmailVerification {
  const { database, clock, events } = needs;
  const accounts = createAccountStore(database);
  const tokens = createTokenStore(needs);

  // Each of these locks the account, so that its address cannot change half-way.
  return {
    sendAgain: (customerId) =>
      database.transaction(async () => {
        const account = await accounts.byId(customerId, 'lock');
        if (!account || account.customer.isEmailVerified) return;
        const [{ times, at }, now] = [account.resent, clock.now().getTime()];
        if (times >= FREE_REPEATS && now < at + PAUSE_MS) {
          const message =
            'This mail has been sent several times. Look for it in your spam folder, or try again tomorrow.';
          const retryAfter = Math.ceil((at + PAUSE_MS - now) / 1000);
          throw new MortiseError('limit', 'too-many-tries', message, { retryAfter });
        }
        await accounts.save({ ...account, resent: { times: times + 1, at: now } });
        await events.publish(EmailVerificationRequested, { customerId });
      }),

    issueToken: (customerId) =>
      database.transaction(async () => {
        const customer = (await accounts.byId(customerId, 'lock'))?.customer;
        if (!customer || customer.isEmailVerified) return undefined;
        const { token } = await tokens.issue(customerId, 'verify');
        return { email: customer.details.email, token };
      }),

    verify: (customerId, token) =>
      database.transaction(async () => {
        const account = await accounts.byId(customerId, 'lock');
        if (!account || (await tokens.holderOf(token.trim(), 'verify')) !== customerId) {
          const message =
            'This link has expired, has been used, or is for another account. Ask for a new one.';
          throw new MortiseError('invalid', 'invalid-verification-token', message);
        }
        const verified = withVerifiedEmail(account);
        await accounts.save(verified);
        await revokeTokens(database, customerId, ['verify']);
        return verified.customer;
      }),
  };
}
