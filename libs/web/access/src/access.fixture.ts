import { hashPassword } from '@mortise/credentials';
import { startModule } from '@mortise/module-testkit';
import { Command } from '@mortise/web-core';
import { Activity, ApiKeys, Roles, StaffSignIn, Users, accessModule } from './index.js';

export const password = 'a long password';
export const passwordHash = await hashPassword(password);

export const codeOf = (promise) =>
  promise.then(
    () => 'done',
    ({ code }) => code,
  );

export const startAccess = (url) =>
  startModule(accessModule, {
    url,
    wanted: {
      keys: ApiKeys,
      roles: Roles,
      users: Users,
      signIn: StaffSignIn,
      activity: Activity,
      commands: Command,
    },
  });
