import { hashOfToken, newToken } from '@mortise/credentials';
import type { Database } from '@mortise/database';
import type { Clock } from '@mortise/modules';

const HOUR_MS = 60 * 60 * 1000;
const lifetimes = { session: 30 * 24 * HOUR_MS, reset: HOUR_MS, verify: 24 * HOUR_MS };

type Purpose = keyof typeof lifetimes;

interface Tables {
  customer_tokens: {
    hash: string;
    customer_id: string;
    purpose: Purpose;
    expires_at: number;
    /** Null for a token from release 0.1.0. */
    issued_at: number | null;
  };
}

export interface TokenStore {
  issue(customerId: string, purpose: Purpose): Promise<{ token: string; expiresAt: Date }>;
  /** The customer's id, while the token is good. */
  holderOf(token: string, purpose: Purpose): Promise<string | undefined>;
  /** An empty `sessionId` stands for any session from release 0.1.0. */
  hasSession(customerId: string, sessionId: string): Promise<boolean>;
  revoke(token: string): Promise<void>;
  prune(): Promise<void>;
}

/** Names a session without giving its rights. */
export function sessionIdOf(token: string): string {
  return hashOfToken(token);
}

/** Ends a customer's sessions and mailed links, or only the tokens for some purposes. */
export async function revokeTokens(
  database: Database,
  customerId: string,
  purposes?: readonly Purpose[],
): Promise<void> {
  const all = database
    .tables<Tables>()
    .deleteFrom('customer_tokens')
    .where('customer_id', '=', customerId);
  await (purposes ? all.where('purpose', 'in', purposes) : all).execute();
}

export function createTokenStore({
  database,
  clock,
}: {
  readonly database: Database;
  readonly clock: Clock;
}): TokenStore {
  const tables = database.tables<Tables>();
  const removal = tables.deleteFrom('customer_tokens');
  return {
    async issue(customerId, purpose) {
      const token = newToken(purpose);
      const now = clock.now().getTime();
      const expires = now + lifetimes[purpose];
      await tables
        .insertInto('customer_tokens')
        .values({
          hash: hashOfToken(token),
          customer_id: customerId,
          purpose,
          expires_at: expires,
          issued_at: now,
        })
        .execute();
      return { token, expiresAt: new Date(expires) };
    },

    async holderOf(token, purpose) {
      const row = await tables
        .selectFrom('customer_tokens')
        .select('customer_id')
        .where('hash', '=', hashOfToken(token))
        .where('purpose', '=', purpose)
        .where('expires_at', '>', clock.now().getTime())
        .executeTakeFirst();
      return row?.customer_id;
    },

    async hasSession(customerId, sessionId) {
      const live = tables
        .selectFrom('customer_tokens')
        .select('hash')
        .where('customer_id', '=', customerId)
        .where('purpose', '=', 'session')
        .where('expires_at', '>', clock.now().getTime());
      const named =
        sessionId === '' ? live.where('issued_at', 'is', null) : live.where('hash', '=', sessionId);
      return (await named.executeTakeFirst()) !== undefined;
    },

    async revoke(token) {
      await removal.where('hash', '=', hashOfToken(token)).execute();
    },

    async prune() {
      await removal.where('expires_at', '<=', clock.now().getTime()).execute();
    },
  };
}
