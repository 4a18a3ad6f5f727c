import { createHash } from 'node:crypto';
import type { Database } from '@mortise/database';
import type { Redemption } from '@mortise/pricing';
import { sql, type RawBuilder, type SqlBool } from 'kysely';
import type { Uses } from './eligibility.js';
import type { Shopper } from './shopper.js';

interface Tables {
  discounts_uses: {
    basket_id: string;
    promotion_id: string;
    customer_id: string | null;
    email_hash: string | null;
    email_account_id: string | null;
    account_email_hash: string | null;
    /** It is null while a sale has the use. After a failed payment, it is when the shopper's reservation ends. */
    kept_until: number | null;
  };
}

export interface UseStore {
  /** Counts the uses of each promotion, apart from those in the shopper's own basket or reserved for them. */
  count(promotionIds: readonly string[], shopper: Shopper, now: Date): Promise<Map<string, Uses>>;
  replace(redemption: Redemption & Shopper): Promise<void>;
  reserve(basketId: string, until: Date): Promise<void>;
  remove(basketId: string): Promise<void>;
  /** Removes who made the uses. They still count towards each promotion's total. */
  forget(shopper: Shopper): Promise<void>;
}

export function createUseStore(database: Database): UseStore {
  const tables = database.tables<Tables>();

  async function remove(basketId: string): Promise<void> {
    await tables.deleteFrom('discounts_uses').where('basket_id', '=', basketId).execute();
  }

  return {
    remove,

    async count(promotionIds, shopper, now) {
      if (promotionIds.length === 0) return new Map();
      const rows = await tables
        .selectFrom('discounts_uses')
        .select([
          'promotion_id',
          sql<number>`count(*)`.as('by_all'),
          sql<number>`count(*) filter (where ${isBy(shopper)})`.as('by_shopper'),
        ])
        .where(database.isOneOf('promotion_id', promotionIds))
        .where('basket_id', '<>', shopper.basketId ?? '')
        .where(
          sql<SqlBool>`(kept_until is null or (kept_until > ${now.getTime()} and ${isBy(shopper)} is not true))`,
        )
        .groupBy('promotion_id')
        .execute();
      return new Map(
        rows.map((row) => [row.promotion_id, { byAll: row.by_all, byShopper: row.by_shopper }]),
      );
    },

    async replace({ basketId, discountIds, customerId, email, emailAccountId, accountEmail }) {
      await remove(basketId);
      const use = {
        basket_id: basketId,
        customer_id: customerId,
        email_hash: hashOf(email),
        email_account_id: emailAccountId ?? null,
        account_email_hash: accountEmail ? hashOf(accountEmail) : null,
      };
      if (discountIds.length === 0) return;
      await tables
        .insertInto('discounts_uses')
        .values(discountIds.map((id) => ({ ...use, promotion_id: id })))
        .execute();
    },

    async reserve(basketId, until) {
      await tables
        .updateTable('discounts_uses')
        .set({ kept_until: until.getTime() })
        .where('basket_id', '=', basketId)
        .execute();
    },

    async forget({ customerId, email }) {
      const [id, hash] = [customerId ?? '', email ? hashOf(email) : ''];
      const all = tables.updateTable('discounts_uses');
      await all
        .set({
          customer_id: null,
          email_hash: null,
          email_account_id: null,
          account_email_hash: null,
        })
        .where(sql<SqlBool>`(customer_id = ${id} or email_hash = ${hash})`)
        .execute();
      // These uses may be somebody else's, so they only lose their link to this person.
      await all.set({ email_account_id: null }).where('email_account_id', '=', id).execute();
      await all.set({ account_email_hash: null }).where('account_email_hash', '=', hash).execute();
    },
  };
}

function isBy({ customerId, email, emailAccountId, accountEmail }: Shopper): RawBuilder<SqlBool> {
  // Before checkout only a sale that was made signed in counts, since anyone can register any address.
  if (!email) return sql`customer_id = ${customerId ?? ''}`;
  const ids = sql.join([customerId ?? '', emailAccountId ?? '']);
  const hashes = sql.join([hashOf(email), hashOf(accountEmail ?? email)]);
  return sql`(customer_id in (${ids}) or email_account_id in (${ids})
    or email_hash in (${hashes}) or account_email_hash in (${hashes}))`;
}

function hashOf(email: string): string {
  return createHash('sha256').update(email.toLowerCase()).digest('base64url');
}
