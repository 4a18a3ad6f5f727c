import { randomId } from '@mortise/database';
import { parseEmail } from '@mortise/email-address';
import { MortiseError, oneService, type Service } from '@mortise/modules';
import type { AccessNeeds } from './needs.js';
import { ADMIN, withAccessLock, requireRole } from './roles.js';
import type { Tables } from './tables.js';

/** A member of staff. */
export interface User {
  readonly id: string;
  readonly email: string;
  readonly role: string;
}

/** Those who may sign in to the admin. The last with the role `admin` can be neither removed nor demoted. */
export interface Users {
  list(): Promise<readonly User[]>;
  /** Creates a user, or changes the one with this id. A `passwordHash` is from `hashPassword`, and ends the user's sessions, as another address does. */
  save(
    user: Omit<User, 'id'> & { readonly passwordHash?: string | undefined },
    id?: string,
  ): Promise<User>;
  remove(id: string): Promise<void>;
}

/** The service through which the admin and the command manage staff. */
export const Users: Service<Users, 'one'> = oneService('Users');

export function createUsers({ database, roles }: AccessNeeds): Users {
  const tables = database.tables<Tables>();
  const list = (): Promise<User[]> =>
    tables.selectFrom('access_users').select(['id', 'email', 'role']).orderBy('email').execute();

  async function requireAnotherAdmin(id: string | undefined): Promise<void> {
    const admins = (await list()).filter(({ role }) => role === ADMIN);
    if (admins.length === 1 && admins[0]?.id === id)
      throw new MortiseError(
        'conflict',
        'last-admin',
        'This is the only user with the role admin. Make another first.',
      );
  }

  return {
    list,

    save: ({ email: given, role, passwordHash }, id) =>
      withAccessLock(database, async () => {
        const user = { id: id ?? randomId('user'), email: parseEmail(given).toLowerCase(), role };
        await requireRole(roles, role);
        if (role !== ADMIN) await requireAnotherAdmin(id);
        const all = await list();
        if (all.some((other) => other.email === user.email && other.id !== id)) {
          const message = `There is already a user ${user.email}.`;
          throw new MortiseError('conflict', 'email-taken', message, {
            fields: { email: message },
          });
        }
        if (id !== undefined) {
          const { numUpdatedRows } = await tables
            .updateTable('access_users')
            .set({ ...user, ...(passwordHash && { password_hash: passwordHash }) })
            .where('id', '=', id)
            .executeTakeFirst();
          if (!numUpdatedRows)
            throw new MortiseError('not-found', 'record-not-found', 'There is no such user.');
          if (passwordHash || all.find((one) => one.id === id)?.email !== user.email)
            await tables.deleteFrom('access_sessions').where('user_id', '=', id).execute();
        } else if (passwordHash) {
          await tables
            .insertInto('access_users')
            .values({ ...user, password_hash: passwordHash })
            .execute();
        } else {
          throw new MortiseError('invalid', 'invalid-password', 'A new user needs a password.');
        }
        return user;
      }),

    remove: (id) =>
      withAccessLock(database, async () => {
        await requireAnotherAdmin(id);
        await tables.deleteFrom('access_users').where('id', '=', id).execute();
      }),
  };
}
