import { expect, it } from 'vitest';
import { codeOf, startAccess } from './access.fixture.js';

async function open() {
  const access = await startAccess();
  const run = (words, email, options = {}) =>
    access.commands.find(({ usage }) => usage === `${words} <email>`).run(access, [email], options);
  return { ...access, run };
}

it('creates an admin, or a user with another role, who can sign in with the password that it prints', async () => {
  const { run, signIn, roles, users } = await open();
  const password = await run('admin create', 'owner@example.com');
  expect((await signIn.holderOf(await signIn.signIn('owner@example.com', password))).can()).toBe(
    true,
  );
  await roles.save({ name: 'packer', permissions: [] });
  expect(await run('admin create', 'packer@example.com', { role: 'packer' })).not.toBe(password);
  expect((await users.list()).map(({ role }) => role)).toEqual(['admin', 'packer']);
});

it('resets a password, and logs both changes without either password', async () => {
  const { run, signIn, activity } = await open();
  const [old, fresh] = [
    await run('admin create', 'owner@example.com'),
    await run('admin reset', ' Owner@example.com'),
  ];
  expect([
    await codeOf(signIn.signIn('owner@example.com', old)),
    await codeOf(signIn.signIn('owner@example.com', fresh)),
    await codeOf(run('admin reset', 'nobody@example.com')),
  ]).toEqual(['wrong-credentials', 'done', 'record-not-found']);
  expect((await activity.list({ search: '', oldestFirst: true, cursor: '' })).items).toMatchObject([
    { who: 'command line', what: 'Created the user owner@example.com.' },
    { who: 'command line', what: 'Reset the password of owner@example.com.' },
  ]);
});
