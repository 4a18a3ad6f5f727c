import { Roles, Users } from '@mortise/access';
import { hashPassword } from '@mortise/credentials';
import { visitorAt } from '@mortise/module-testkit';
import { expect } from 'vitest';

export const password = 'correct horse';
const passwordHash = await hashPassword(password);

/** What `runningShop` must be asked for, so that `staffOf` works. */
export const staffing = { users: Users, roles: Roles };

/** A visitor signed in to the admin, as an admin or with a new role that has just these permissions. */
export async function staffOf({ users, roles, address }, name = 'admin', permissions) {
  if (permissions) await roles.save({ name, permissions });
  const email = `${name}@example.com`;
  await users.save({ email, role: permissions ? name : 'admin', passwordHash });
  const visitor = visitorAt(address);
  expect((await visitor.submit('/admin/sign-in', { email, password })).path).toBe('/admin');
  return visitor;
}
