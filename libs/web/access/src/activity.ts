import { oneService, type Service } from '@mortise/modules';
import { sql, type SqlBool } from 'kysely';
import type { AccessNeeds } from './needs.js';
import type { Tables } from './tables.js';

const PAGE_SIZE = 50;

/** One change, and who made it. */
export interface ActivityEntry {
  readonly at: Date;
  readonly who: string;
  readonly what: string;
}

/** The log of what staff and keys have changed. It is kept for good, so put no shopper's personal data in it. */
export interface Activity {
  record(who: string, what: string): Promise<void>;
  list(query: {
    readonly search: string;
    readonly oldestFirst: boolean;
    readonly cursor: string;
  }): Promise<{ readonly items: readonly ActivityEntry[]; readonly nextCursor: string | null }>;
}

/** The service through which the admin and the API log changes. */
export const Activity: Service<Activity, 'one'> = oneService('Activity');

export function createActivity({ database, clock }: Omit<AccessNeeds, 'roles'>): Activity {
  const tables = database.tables<Tables>();
  return {
    async record(who, what) {
      await tables
        .insertInto('access_activity')
        .values({ at: clock.now().getTime(), who, what: what.slice(0, 1000) })
        .execute();
    },

    async list({ search, oldestFirst, cursor }) {
      const pattern = `%${search.replace(/[!%_]/g, '!$&')}%`;
      let query = tables
        .selectFrom('access_activity')
        .selectAll()
        .where(sql<SqlBool>`lower(who || ' ' || what) like lower(${pattern}) escape '!'`);
      if (/^\d{1,15}$/.test(cursor))
        query = query.where('sequence', oldestFirst ? '>' : '<', Number(cursor));
      const rows = await query
        .orderBy('sequence', oldestFirst ? 'asc' : 'desc')
        .limit(PAGE_SIZE + 1)
        .execute();
      return {
        items: rows
          .slice(0, PAGE_SIZE)
          .map(({ at, who, what }) => ({ at: new Date(at), who, what })),
        nextCursor: rows.length > PAGE_SIZE ? String(rows[PAGE_SIZE - 1]?.sequence) : null,
      };
    },
  };
}
