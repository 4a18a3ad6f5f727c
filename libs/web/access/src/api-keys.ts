import { hashOfToken, newToken } from '@mortise/credentials';
import { randomId } from '@mortise/database';
import { MortiseError, oneService, type Service } from '@mortise/modules';
import type { AccessNeeds } from './needs.js';
import { actorOf, withAccessLock, requireRole, type Actor } from './roles.js';
import type { Tables } from './tables.js';

/** What is known of a key. */
export interface ApiKey {
  readonly id: string;
  /** Its name, and its last four characters. */
  readonly label: string;
  readonly role: string;
  readonly createdAt: Date;
}

/** Keys for programs that act for the merchant. */
export interface ApiKeys {
  /** Makes a key. This is the only time it can be read. */
  create(role: string, name?: string): Promise<string>;
  holderOf(key: string): Promise<Actor | undefined>;
  list(): Promise<readonly ApiKey[]>;
  /** Makes a key useless, given the key or its id, or throws `api-key-not-found`. */
  revoke(keyOrId: string): Promise<void>;
}

/** The service through which modules make and check API keys. */
export const ApiKeys: Service<ApiKeys, 'one'> = oneService('ApiKeys');

export function createApiKeys({ database, clock, roles }: AccessNeeds): ApiKeys {
  const tables = database.tables<Tables>();
  const keys = tables.selectFrom('access_api_keys').selectAll();
  return {
    create: (role, name = '') =>
      withAccessLock(database, async () => {
        await requireRole(roles, role);
        const key = newToken('mortise');
        const label = `${name.trim().slice(0, 100)} …${key.slice(-4)}`.trim();
        await tables
          .insertInto('access_api_keys')
          .values({
            id: randomId('key'),
            hash: hashOfToken(key),
            label,
            role,
            created_at: clock.now().getTime(),
          })
          .execute();
        return key;
      }),

    async holderOf(key) {
      const row = await keys.where('hash', '=', hashOfToken(key)).executeTakeFirst();
      return row && actorOf(roles, row.id, `API key ${row.label}`, row.role);
    },

    list: async () =>
      (await keys.orderBy('created_at').execute()).map(({ id, label, role, created_at }) => ({
        id,
        label,
        role,
        createdAt: new Date(created_at),
      })),

    async revoke(keyOrId) {
      const query = tables
        .deleteFrom('access_api_keys')
        .where((row) => row('hash', '=', hashOfToken(keyOrId)).or('id', '=', keyOrId));
      if ((await query.executeTakeFirst()).numDeletedRows > 0) return;
      throw new MortiseError('not-found', 'api-key-not-found', 'This shop has no such key.');
    },
  };
}
