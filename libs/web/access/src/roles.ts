import type { Database } from '@mortise/database';
import { MortiseError, oneService, type Service } from '@mortise/modules';
import type { Tables } from './tables.js';

/** The built-in role. It may do everything, including what modules add later. */
export const ADMIN = 'admin';

/** A named set of permissions. */
export interface Role {
  readonly name: string;
  readonly permissions: readonly string[];
}

/** A user or a key, with what its role allows at this moment. */
export interface Actor {
  readonly id: string;
  /** What the log of changes calls it. */
  readonly name: string;
  /** If no permission is named, only the role `admin` is allowed. */
  readonly can: (permission: string | undefined) => boolean;
}

/** The merchant's own roles. `admin` is built in, and is not among them. */
export interface Roles {
  list(): Promise<readonly Role[]>;
  /** Creates a role, or replaces its permissions. */
  save(role: Role): Promise<void>;
  /** Throws `still-in-use` if a user or a key has the role. */
  remove(name: string): Promise<void>;
}

/** The service through which the admin manages roles. */
export const Roles: Service<Roles, 'one'> = oneService('Roles');

/** Runs `work` in a transaction under one lock, so that a role is not removed while it is being given to someone. */
export function withAccessLock<T>(database: Database, work: () => Promise<T>): Promise<T> {
  return database.transaction(async () => {
    await database.lock('access');
    return work();
  });
}

export function createRoles({ database }: { readonly database: Database }): Roles {
  const tables = database.tables<Tables>();
  return {
    async list() {
      const rows = await tables.selectFrom('access_roles').selectAll().orderBy('name').execute();
      return rows.map(({ name, permissions }) => ({
        name,
        permissions: permissions.split(' ').filter(Boolean),
      }));
    },

    async save({ name, permissions }) {
      if (name === ADMIN || !/^[a-z][a-z\d-]{0,39}$/.test(name)) {
        const message =
          name === ADMIN
            ? 'The role admin is built in.'
            : 'Use small letters, digits and hyphens, such as packer.';
        throw new MortiseError('invalid', 'invalid-role', message, { fields: { name: message } });
      }
      const row = { name, permissions: permissions.join(' ') };
      await tables
        .insertInto('access_roles')
        .values(row)
        .onConflict((conflict) => conflict.column('name').doUpdateSet(row))
        .execute();
    },

    remove: (name) =>
      withAccessLock(database, async () => {
        for (const table of ['access_users', 'access_api_keys'] as const) {
          const holders = tables.selectFrom(table).select('id').where('role', '=', name);
          if (!(await holders.executeTakeFirst())) continue;
          throw new MortiseError(
            'conflict',
            'still-in-use',
            `A user or a key still has the role ${name}.`,
          );
        }
        await tables.deleteFrom('access_roles').where('name', '=', name).execute();
      }),
  };
}

export async function requireRole(roles: Roles, role: string): Promise<void> {
  const names = [ADMIN, ...(await roles.list()).map(({ name }) => name)];
  if (!names.includes(role))
    throw new MortiseError(
      'invalid',
      'unknown-role',
      `There is no role "${role}". The roles are: ${names.join(', ')}.`,
    );
}

export async function actorOf(
  roles: Roles,
  id: string,
  name: string,
  role: string,
): Promise<Actor> {
  if (role === ADMIN) return { id, name, can: () => true };
  const allowed = (await roles.list()).find((one) => one.name === role)?.permissions ?? [];
  return {
    id,
    name,
    can: (permission) => permission !== undefined && allowed.includes(permission),
  };
}
