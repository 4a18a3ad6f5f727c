import { createHash } from 'node:crypto';
import type { Database } from '@mortise/database';
import { MortiseError, oneService, type Clock, type Service } from '@mortise/modules';
import type { FastifyRequest } from 'fastify';
import type { WebSettings } from '../settings.js';
import { clientOf } from './client.js';

const WINDOW_MS = 15 * 60 * 1000;

/** Limits on what can be guessed or abused. They are counted in the database, so all servers share them. */
export interface RateLimits {
  /**
   * Runs `attempt`, unless this client has failed at `action` too often, or anyone has for the same
   * `target`, such as an account. Then it throws `too-many-tries`. Call it outside any transaction.
   */
  guard<T>(
    request: FastifyRequest,
    action: string,
    attempt: () => Promise<T>,
    target?: string,
  ): Promise<T>;
  /** As `guard`, for an action that is costly even when it succeeds. */
  count(request: FastifyRequest, action: string, target?: string): Promise<void>;
}

/** The service through which routes limit tries. */
export const RateLimits: Service<RateLimits, 'one'> = oneService('RateLimits');

interface RateLimitsNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly settings: WebSettings;
}

interface Tables {
  web_core_tries: { id: string; count: number; until: number };
}

export function createRateLimits({ database, clock, settings }: RateLimitsNeeds): RateLimits {
  const tables = database.tables<Tables>();

  /** Returns the ids of the counters that it raised. A try is counted before it is made, or many made at once would all pass. */
  async function countTry(
    request: FastifyRequest,
    action: string,
    target?: string,
  ): Promise<string[]> {
    const client = clientOf(request, settings);
    if (client === undefined) return [];
    const now = clock.now().getTime();
    // A target's limit is higher than a client's, so that one client cannot lock somebody else out.
    const limits = [{ who: client, most: settings.maxTries }];
    if (target !== undefined)
      limits.push({ who: `target ${target.trim().toLowerCase()}`, most: settings.maxTries * 3 });
    const ids = [];
    for (const { who, most } of limits) {
      const id = createHash('sha256').update(`${action}\n${who}`).digest('base64url');
      await tables
        .deleteFrom('web_core_tries')
        .where('id', '=', id)
        .where('until', '<=', now)
        .execute();
      const { count, until } = await tables
        .insertInto('web_core_tries')
        .values({ id, count: 1, until: now + WINDOW_MS })
        .onConflict((conflict) =>
          conflict
            .column('id')
            .doUpdateSet((row) => ({ count: row('web_core_tries.count', '+', 1) })),
        )
        .returningAll()
        .executeTakeFirstOrThrow();
      if (count > most) throw tooManyTries(Math.ceil((until - now) / 1000));
      ids.push(id);
    }
    return ids;
  }

  return {
    async count(request, action, target) {
      await countTry(request, action, target);
    },

    async guard(request, action, attempt, target) {
      const ids = await countTry(request, action, target);
      const result = await attempt();
      // Only failures count, so a try that succeeded is taken back.
      if (ids.length > 0) {
        await tables
          .updateTable('web_core_tries')
          .set((row) => ({ count: row('count', '-', 1) }))
          .where(database.isOneOf('id', ids))
          .execute();
      }
      return result;
    },
  };
}

export async function pruneTries({
  database,
  clock,
}: Omit<RateLimitsNeeds, 'settings'>): Promise<void> {
  await database
    .tables<Tables>()
    .deleteFrom('web_core_tries')
    .where('until', '<=', clock.now().getTime())
    .execute();
}

function tooManyTries(retryAfter: number): MortiseError {
  const message = `Too many tries. Wait ${Math.ceil(retryAfter / 60)} min and try again.`;
  return new MortiseError('limit', 'too-many-tries', message, { retryAfter });
}
