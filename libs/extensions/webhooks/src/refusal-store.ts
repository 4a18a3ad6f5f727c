import type { Database } from '@mortise/database';

interface Tables {
  webhooks_pauses: { endpoint: string; until: number };
  /** An endpoint is stopped while it has a row here. Each row is an event that became a dead letter for that reason. */
  webhooks_withheld: { endpoint: string; event_id: string };
}

/** What endpoints have asked for, kept where every server sees it. */
export interface RefusalStore {
  pause(endpoint: string, until: Date): Promise<void>;
  /** The end of its last pause, which may have passed. */
  pausedUntil(endpoint: string): Promise<Date>;
  /** Stops the endpoint, and notes an event that it has not taken. */
  withhold(endpoint: string, eventId: string): Promise<void>;
  /** An event that was withheld comes again only by a replay. */
  stateFor(endpoint: string, eventId: string): Promise<'open' | 'stopped' | 'replayed'>;
  resume(endpoint: string): Promise<void>;
}

export function createRefusalStore(database: Database): RefusalStore {
  const tables = database.tables<Tables>();
  return {
    async pause(endpoint, date) {
      const until = date.getTime();
      await tables
        .insertInto('webhooks_pauses')
        .values({ endpoint, until })
        .onConflict((conflict) =>
          conflict
            .column('endpoint')
            .doUpdateSet({ until })
            .where('webhooks_pauses.until', '<', until),
        )
        .execute();
    },

    async pausedUntil(endpoint) {
      const row = await tables
        .selectFrom('webhooks_pauses')
        .select('until')
        .where('endpoint', '=', endpoint)
        .executeTakeFirst();
      return new Date(row?.until ?? 0);
    },

    async withhold(endpoint, eventId) {
      await tables
        .insertInto('webhooks_withheld')
        .values({ endpoint, event_id: eventId })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    },

    async stateFor(endpoint, eventId) {
      // It is one statement, because another delivery may resume the endpoint between two.
      const row = await tables
        .selectFrom('webhooks_withheld')
        .select('event_id')
        .where('endpoint', '=', endpoint)
        .orderBy((one) => one('event_id', '=', eventId), 'desc')
        .limit(1)
        .executeTakeFirst();
      if (!row) return 'open';
      return row.event_id === eventId ? 'replayed' : 'stopped';
    },

    async resume(endpoint) {
      await tables.deleteFrom('webhooks_withheld').where('endpoint', '=', endpoint).execute();
    },
  };
}
