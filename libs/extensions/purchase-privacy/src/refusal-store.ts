import { createHash } from 'node:crypto';
import type { Database } from '@mortise/database';
import type { Person } from '@mortise/personal-data';

/** How long a refused checkout is kept, and counts against its client. */
export const REFUSAL_MS: number = 60 * 60 * 1000;

interface Tables {
  purchase_privacy_refusals: {
    basket_id: string;
    email_hash: string;
    /** Empty for a guest, as `client` is where clients are not limited. */
    customer_id: string;
    client: string;
    is_told: number;
    at: number;
  };
}

/** A checkout that failed while its basket had a promotion with a limit for each customer. */
export interface Refusal {
  readonly basketId: string;
  readonly email: string;
  readonly customerId: string | undefined;
  readonly client: string | undefined;
  /** Whether the answer gave the total for this address. */
  readonly isTold: boolean;
}

/** The refused checkouts of the last hour. */
export interface RefusalStore {
  add(refusal: Refusal, now: Date): Promise<void>;
  /** Whether the basket's holder has already been given the total for this address and account. */
  isTold(shopper: Pick<Refusal, 'basketId' | 'email' | 'customerId'>, now: Date): Promise<boolean>;
  /** How many different shoppers the client has claimed to be. */
  shoppersOf(client: string, now: Date): Promise<number>;
  forget(person: Person): Promise<void>;
  prune(now: Date): Promise<void>;
}

/** Makes the store. */
export function createRefusalStore(database: Database): RefusalStore {
  const tables = database.tables<Tables>();
  const recent = (now: Date) =>
    tables.selectFrom('purchase_privacy_refusals').where('at', '>', now.getTime() - REFUSAL_MS);

  return {
    async add({ basketId, email, customerId = '', client = '', isTold }, now) {
      const row = {
        basket_id: basketId,
        email_hash: hashOf(email),
        customer_id: customerId,
        client,
      };
      await tables
        .insertInto('purchase_privacy_refusals')
        .values({ ...row, is_told: Number(isTold), at: now.getTime() })
        .execute();
    },

    async isTold({ basketId, email, customerId = '' }, now) {
      const found = await recent(now)
        .select('at')
        .where('basket_id', '=', basketId)
        .where('email_hash', '=', hashOf(email))
        .where('customer_id', '=', customerId)
        .where('is_told', '=', 1)
        .limit(1)
        .execute();
      return found.length > 0;
    },

    shoppersOf: async (client, now) =>
      (
        await recent(now)
          .select(['email_hash', 'customer_id'])
          .distinct()
          .where('client', '=', client)
          .execute()
      ).length,

    async forget({ customerId, email }) {
      const all = tables.deleteFrom('purchase_privacy_refusals');
      if (customerId) await all.where('customer_id', '=', customerId).execute();
      if (email) await all.where('email_hash', '=', hashOf(email)).execute();
    },

    async prune(now) {
      await tables
        .deleteFrom('purchase_privacy_refusals')
        .where('at', '<=', now.getTime() - REFUSAL_MS)
        .execute();
    },
  };
}

function hashOf(email: string): string {
  return createHash('sha256').update(email.toLowerCase()).digest('base64url');
}
