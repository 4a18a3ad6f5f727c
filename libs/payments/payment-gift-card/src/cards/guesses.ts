import { MortiseError } from '@mortise/modules';
import type { LedgerNeeds } from '../ledger/ledger.js';

const WINDOW_MS = 15 * 60 * 1000;
const GUESSES = 'payment_gift_card_guesses';

interface Tables {
  [GUESSES]: { client: string; count: number; until: number };
}

/**
 * Runs `find`, and counts it against the client if it finds nothing. After `most` of those in 15
 * minutes it throws `too-many-tries` without looking, so a right code is answered like a wrong one.
 *
 * A client's guesses take turns under a lock. `RateLimits` counts each try first and takes back
 * those that succeed, which would lock out a crowd at one address who all have a right code.
 */
export async function guess<T>(
  { database, clock }: LedgerNeeds,
  { client, most }: { readonly client: string | undefined; readonly most: number },
  find: () => Promise<T | undefined>,
): Promise<T | undefined> {
  if (client === undefined) return find();
  if (database.inTransaction())
    throw new Error('Look a code up outside any transaction. A rollback would forget the guess.');
  const tables = database.tables<Tables>();

  async function requireTriesLeft(who: string): Promise<{ count: number; until: number }> {
    const now = clock.now().getTime();
    const counted = await tables
      .selectFrom(GUESSES)
      .select(['count', 'until'])
      .where('client', '=', who)
      .where('until', '>', now)
      .executeTakeFirst();
    if (!counted || counted.count < most) return counted ?? { count: 0, until: now + WINDOW_MS };
    const retryAfter = Math.ceil((counted.until - now) / 1000);
    const message = `Too many tries. Wait ${Math.ceil(retryAfter / 60)} min and try again.`;
    throw new MortiseError('limit', 'too-many-tries', message, { retryAfter });
  }

  // A client who is already over the limit is refused here, and so never queues for the lock.
  await requireTriesLeft(client);
  return database.transaction(async () => {
    await database.lock(`payment-gift-card guesses ${client}`);
    const { count, until } = await requireTriesLeft(client);
    const found = await find();
    if (found !== undefined) return found;
    const counted = { count: count + 1, until };
    await tables
      .insertInto(GUESSES)
      .values({ client, ...counted })
      .onConflict((conflict) => conflict.column('client').doUpdateSet(counted))
      .execute();
    return undefined;
  });
}

/** Removes the counts whose time is over. */
export async function pruneGuesses({ database, clock }: LedgerNeeds): Promise<void> {
  await database
    .tables<Tables>()
    .deleteFrom(GUESSES)
    .where('until', '<=', clock.now().getTime())
    .execute();
}
