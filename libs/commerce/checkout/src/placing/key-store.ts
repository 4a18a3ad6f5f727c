import { createHash } from 'node:crypto';
import { deleteInBatches } from '@mortise/database';
import { sql } from 'kysely';
import type { CheckoutNeeds } from '../needs.js';
import type { CheckoutRequest } from './checkout-request.js';

const KEEP_MS = 24 * 60 * 60 * 1000;
const KEYS = 'checkout_keys';

type Needs = Pick<CheckoutNeeds, 'database' | 'clock'>;

interface Tables {
  [KEYS]: { id: string; sale_id: string; answered: number; at: number };
}

/** The sale that a request's key stands for. */
export interface KeyedSale {
  readonly saleId: string;
  /** Whether a caller has been told of the sale. Until then a refusal frees the key. */
  readonly isAnswered: boolean;
}

/** What is stored for one request's key. */
export interface RequestKey {
  find(): Promise<KeyedSale | undefined>;
  /** Finds it, and makes the key's other requests wait for this transaction. Take it before any other lock. */
  lock(): Promise<KeyedSale | undefined>;
  /** A key that stands for another sale keeps to that one. */
  save(keyed: KeyedSale): Promise<void>;
  free(saleId: string): Promise<void>;
}

/** The stored side of a request's key, if it has one. */
export function keyOf(
  { database, clock }: Needs,
  { basketId, key }: CheckoutRequest,
): RequestKey | undefined {
  if (key === undefined) return undefined;
  const id = createHash('sha256')
    .update(JSON.stringify([basketId, key]))
    .digest('hex');
  const tables = database.tables<Tables>();

  async function find(): Promise<KeyedSale | undefined> {
    const row = await tables.selectFrom(KEYS).selectAll().where('id', '=', id).executeTakeFirst();
    return row && { saleId: row.sale_id, isAnswered: row.answered === 1 };
  }

  return {
    find,
    lock: () => database.lock(`checkout key ${id}`).then(find),
    save: ({ saleId, isAnswered }) =>
      database.write(
        tables
          .insertInto(KEYS)
          .values({ id, sale_id: saleId, answered: Number(isAnswered), at: clock.now().getTime() })
          .onConflict((conflict) =>
            conflict
              .column('id')
              .doUpdateSet({ answered: Number(isAnswered) })
              .where(`${KEYS}.sale_id`, '=', saleId),
          ),
      ),
    free: (saleId) =>
      database.write(
        tables
          .deleteFrom(KEYS)
          .where('id', '=', id)
          .where('sale_id', '=', saleId)
          .where('answered', '=', 0),
      ),
  };
}

/** Forgets the keys that are more than a day old. */
export function pruneKeys({ database, clock }: Needs): Promise<void> {
  return deleteInBatches(database, KEYS, sql`at < ${clock.now().getTime() - KEEP_MS}`);
}
