import { hashOfToken, newToken } from '@mortise/credentials';
import type { Database } from '@mortise/database';
import type { Clock } from '@mortise/modules';

const HOUR_MS = 60 * 60 * 1000;
const lifetimes = { session: 30 * 24 * HOUR_MS, reset: HOUR_MS };

type Purpose = keyof typeof lifetimes;

interface Tables {
  customer_tokens: { hash: string; customer_id: string; purpose: Purpose; expires_at: number };
}

export interface TokenStore {
  issue(customerId: string, purpose: Purpose): Promise<{ token: string; expiresAt: Date }>;
  /** The customer's id, while the token is good. */
  holderOf(token: string, purpose: Purpose): Promise<string | undefined>;
  revoke(token: string): Promise<void>;
  revokeAll(customerId: string): Promise<void>;
  prune(): Promise<void>;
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
      const expires = clock.now().getTime() + lifetimes[purpose];
      await tables
        .insertInto('customer_tokens')
        .values({ hash: hashOfToken(token), customer_id: customerId, purpose, expires_at: expires })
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

    async revoke(token) {
      await removal.where('hash', '=', hashOfToken(token)).execute();
    },

    async revokeAll(customerId) {
      await removal.where('customer_id', '=', customerId).execute();
    },

    async prune() {
      await removal.where('expires_at', '<=', clock.now().getTime()).execute();
    },
  };
}
