import { randomBytes } from 'node:crypto';
import { hashPassword } from '@mortise/credentials';
import { MortiseError, type Provision } from '@mortise/modules';
import { provideCommand } from '@mortise/web-core';
import { Activity } from './activity.js';
import { ADMIN } from './roles.js';
import { Users } from './users.js';

const uses = { users: Users, activity: Activity };

/** A password is never an argument, because other users of the machine and the shell's history would see it. */
async function newPassword(): Promise<{ password: string; passwordHash: string }> {
  const password = randomBytes(15).toString('base64url');
  return { password, passwordHash: await hashPassword(password) };
}

export const userCommands: readonly Provision[] = [
  provideCommand({
    usage: 'admin create <email>',
    description: 'make a user of the admin, and print their random password',
    options: { '--role <role>': 'what the user may do (default: admin)' },
    uses,
    async run({ users, activity }, [email = ''], { role = ADMIN }) {
      const { password, passwordHash } = await newPassword();
      const user = await users.save({ email, role: String(role), passwordHash });
      await activity.record('command line', `Created the user ${user.email}.`);
      return password;
    },
  }),
  provideCommand({
    usage: 'admin reset <email>',
    description: "end a user's sessions, and print their new random password",
    uses,
    async run({ users, activity }, [email = '']) {
      const user = (await users.list()).find((one) => one.email === email.trim().toLowerCase());
      if (!user)
        throw new MortiseError('not-found', 'record-not-found', `There is no user ${email}.`);
      const { password, passwordHash } = await newPassword();
      await users.save({ ...user, passwordHash }, user.id);
      await activity.record('command line', `Reset the password of ${user.email}.`);
      return password;
    },
  }),
];
