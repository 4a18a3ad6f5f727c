import { hashOfToken, newToken, verifyPassword } from '@mortise/credentials';
import { MortiseError, oneService, type Service } from '@mortise/modules';
import type { AccessNeeds } from './needs.js';
import { actorOf, withAccessLock, type Actor } from './roles.js';
import type { Tables } from './tables.js';

const MINUTE_MS = 60_000;
const [IDLE_MS, LONGEST_MS] = [120 * MINUTE_MS, 12 * 60 * MINUTE_MS];

/** Staff's sessions. One ends after two idle hours, and after twelve in any case. */
export interface StaffSignIn {
  /** Resolves to a new session's token, or throws `wrong-credentials`. It is slow: call it outside any transaction. */
  signIn(email: string, password: string): Promise<string>;
  holderOf(token: string): Promise<Actor | undefined>;
  signOut(token: string): Promise<void>;
}

/** The service through which the admin signs staff in. */
export const StaffSignIn: Service<StaffSignIn, 'one'> = oneService('StaffSignIn');

export function createStaffSignIn({ database, clock, roles }: AccessNeeds): StaffSignIn {
  const tables = database.tables<Tables>();
  return {
    async signIn(email, password) {
      const find = tables
        .selectFrom('access_users')
        .selectAll()
        .where('email', '=', email.trim().toLowerCase());
      const checkedHash = (await find.executeTakeFirst())?.password_hash;
      const isRight = await verifyPassword(password, checkedHash);
      const token = newToken('staff');
      await withAccessLock(database, async () => {
        const [user, now] = [await find.executeTakeFirst(), clock.now().getTime()];
        // The password may have been changed while it was being checked.
        if (!isRight || !user || user.password_hash !== checkedHash) {
          throw new MortiseError(
            'unauthenticated',
            'wrong-credentials',
            'The e-mail address or the password is wrong.',
          );
        }
        await tables
          .deleteFrom('access_sessions')
          .where('used_at', '<=', now - IDLE_MS)
          .execute();
        await tables
          .insertInto('access_sessions')
          .values({ hash: hashOfToken(token), user_id: user.id, started_at: now, used_at: now })
          .execute();
      });
      return token;
    },

    async holderOf(token) {
      const [hash, now] = [hashOfToken(token), clock.now().getTime()];
      const row = await tables
        .selectFrom('access_sessions')
        .innerJoin('access_users', 'access_users.id', 'access_sessions.user_id')
        .select(['id', 'email', 'role', 'used_at'])
        .where('hash', '=', hash)
        .where('used_at', '>', now - IDLE_MS)
        .where('started_at', '>', now - LONGEST_MS)
        .executeTakeFirst();
      if (!row) return undefined;
      if (row.used_at < now - MINUTE_MS)
        await tables
          .updateTable('access_sessions')
          .set({ used_at: now })
          .where('hash', '=', hash)
          .execute();
      return actorOf(roles, row.id, row.email, row.role);
    },

    async signOut(token) {
      await tables.deleteFrom('access_sessions').where('hash', '=', hashOfToken(token)).execute();
    },
  };
}
