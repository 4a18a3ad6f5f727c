import { hashOfToken, newToken } from '@mortise/credentials';
import { randomId, type Database } from '@mortise/database';
import { MortiseError, oneService, type Clock, type Service } from '@mortise/modules';

const ROLES = ['admin'];

/** Whose a key is. */
export interface KeyHolder {
  readonly id: string;
  readonly role: string;
}

/** Keys for programs that act for the merchant. */
export interface ApiKeys {
  /** Makes a key. This is the only time it can be read. */
  create(role: string): Promise<string>;
  holderOf(key: string): Promise<KeyHolder | undefined>;
  /** Makes a key useless, or throws `api-key-not-found`. */
  revoke(key: string): Promise<void>;
}

/** The service through which modules make and check API keys. */
export const ApiKeys: Service<ApiKeys, 'one'> = oneService('ApiKeys');

/** What `createApiKeys` needs. */
export interface ApiKeysNeeds {
  readonly database: Database;
  readonly clock: Clock;
}

interface Tables {
  access_api_keys: { id: string; hash: string; role: string; created_at: number };
}

/** Makes the keys on a database that has `accessSchema`. */
export function createApiKeys({ database, clock }: ApiKeysNeeds): ApiKeys {
  const tables = database.tables<Tables>();
  return {
    async create(role) {
      if (!ROLES.includes(role)) {
        const message = `There is no role "${role}". The roles are: ${ROLES.join(', ')}.`;
        throw new MortiseError('invalid', 'unknown-role', message);
      }
      const key = newToken('mortise');
      const row = {
        id: randomId('key'),
        hash: hashOfToken(key),
        role,
        created_at: clock.now().getTime(),
      };
      await tables.insertInto('access_api_keys').values(row).execute();
      return key;
    },

    holderOf: (key) =>
      tables
        .selectFrom('access_api_keys')
        .select(['id', 'role'])
        .where('hash', '=', hashOfToken(key))
        .executeTakeFirst(),

    async revoke(key) {
      const query = tables.deleteFrom('access_api_keys').where('hash', '=', hashOfToken(key));
      if ((await query.executeTakeFirst()).numDeletedRows > 0) return;
      throw new MortiseError('not-found', 'api-key-not-found', 'This shop has no such key.');
    },
  };
}
