import { Activity } from '@mortise/access';
import { standIn, visitorAt } from '@mortise/module-testkit';
import { AdminScreens, Permission, provideMenu } from '@mortise/web-kit';
import { describe, expect, it } from 'vitest';
import { openAdmin, password, passwordHash } from './admin.fixture.js';

const email = 'owner@example.com';
const menuOf = ({ html }) =>
  [.../<nav.*<\/nav>/.exec(html)[0].matchAll(/>([^<]+)<\/a>/g)].map(([, label]) => label);

it("speaks the browser's language until another is chosen, and groups its links", async () => {
  const shop = await openAdmin();
  await shop.users.save({ email, role: 'admin', passwordHash });
  const owner = visitorAt(shop.address, { 'accept-language': 'fr, de-AT;q=0.8' });
  await owner.submit('/admin/sign-in', { email, password });
  const added = await owner.submit('/admin/roles/-/new', { name: 'sales' });
  expect(added.text).toContain('Rolle „sales“ wurde angelegt.');
  expect(added.html).toContain('<html lang="de"');
  const groups = [...added.html.matchAll(/<details( open)?><summary>(.*?)</g)];
  expect(groups.slice(0, 3).map(([, open = '', name]) => name + open)).toEqual([
    'Verkäufe open',
    'Katalog open',
    'System open',
  ]);

  expect((await owner.open('/admin/users?language=en-US')).html).toContain('New user');
  expect((await owner.open('/admin/users?language=nonsense')).html).toContain('New user');
  expect((await owner.open('/admin/roles')).html).toContain('New role');
});

describe('signing in', () => {
  async function open(options) {
    const shop = await openAdmin(options);
    await shop.users.save({ email, role: 'admin', passwordHash });
    const owner = visitorAt(shop.address);
    const signIn = (path = '/admin/sign-in', given = password) =>
      owner.submit(path, { email, password: given });
    const isLive = async (token) =>
      (await visitorAt(shop.address, { cookie: `mortise_staff=${token}` }).open('/admin')).path ===
      '/admin';
    return { ...shop, owner, signIn, isLive, token: () => owner.cookies.get('mortise_staff') };
  }

  it('leads a stranger on to the page that they asked for, and is logged', async () => {
    const { owner, signIn } = await open();
    const { path } = await owner.open('/admin/log?q=in');
    expect(path).toBe('/admin/sign-in?next=%2Fadmin%2Flog%3Fq%3Din');
    const refused = await signIn(path, 'wrong horse');
    expect([refused.status, refused.fields]).toEqual([401, { email, password: '' }]);
    expect((await signIn(path)).rows).toEqual([[expect.any(String), email, 'Signed in.']]);
    expect((await owner.open('/admin/log?language=de-DE')).text).toContain('Angemeldet.');
    expect((await owner.open('/admin/')).path).toBe('/admin');
  });

  it('ends a session at the next sign-in, at sign-out, and when it has been idle', async () => {
    const { owner, signIn, isLive, token, clock } = await open();
    const [first, second] = [await signIn().then(token), await signIn().then(token)];
    expect([await isLive(first), await isLive(second)]).toEqual([false, true]);
    await owner.submit('/admin', {}, '/sign-out');
    expect([token(), await isLive(second)]).toEqual([undefined, false]);
    const third = await signIn().then(token);
    clock.advance(2 * 60 * 60);
    expect(await isLive(third)).toBe(false);
  });

  it('changes the password of whoever knows the old one', async () => {
    const { owner, signIn, isLive, token } = await open();
    const before = await signIn().then(token);
    const change = (current) =>
      owner.submit('/admin/password', { current, password: 'another horse' });
    expect((await change('wrong horse')).status).toBe(401);
    expect((await change(password)).text).toContain('Changed the password.');
    expect([await isLive(before), (await signIn()).status]).toEqual([false, 401]);
  });

  it('sets a strict cookie, and never redirects to another site', async () => {
    const { owner } = await open({ settings: { web: { publicUrl: 'https://shop.example' } } });
    for (const next of ['//other.example', '/\t/other.example']) {
      const { headers } = await owner.send(`/admin/sign-in?next=${encodeURIComponent(next)}`, {
        method: 'POST',
        body: new URLSearchParams({ email, password }),
      });
      expect(Object.fromEntries(headers)).toMatchObject({
        location: '/',
        'content-security-policy': expect.stringMatching(
          /^default-src 'none';(?!.*(script|unsafe))/,
        ),
        'set-cookie': expect.stringMatching(/Path=\/admin; HttpOnly; Secure; SameSite=Lax/),
      });
    }
  });

  it('limits guesses, and reads no upload from a stranger', async () => {
    const { owner, signIn } = await open({ settings: { web: { rateLimit: true, maxTries: 1 } } });
    const body = new FormData();
    for (const field of Object.entries({ email, password })) body.set(...field);
    expect((await owner.send('/admin/sign-in', { method: 'POST', body })).status).toBe(401);
    await signIn(undefined, 'wrong horse');
    expect((await signIn()).status).toBe(429);
  });
});

describe('every screen', () => {
  const screens = (register) => [
    standIn(AdminScreens, { register }),
    standIn(Permission, { id: 'bell.ring', label: 'Ring the bell' }),
  ];

  it('is denied to a role without its permission, and left out of its menu', async () => {
    const { staff, server } = await openAdmin();
    const clerk = staff('clerk', ['stock.view']);
    const reached = [];
    for (const { method, url } of server.routes.filter((route) =>
      route.url.startsWith('/admin/'),
    )) {
      const { status } = await clerk.send(url.replace(/:\w+/g, 'x'), { method });
      if (method === 'GET' && status !== 403) reached.push(url);
    }
    expect(reached).toEqual([
      '/admin/sign-in',
      '/admin/',
      '/admin/password',
      '/admin/kept-form',
      '/admin/stock',
      '/admin/stock/:id',
    ]);
    const denied = await clerk.open('/admin/users');
    expect(denied.text).toContain('Your role lacks the permission access.edit.');
    expect(menuOf(denied)).toEqual(['Dashboard', 'Stock']);
  });

  it('takes a form only from its own site and session', async () => {
    const { boss, staff } = await openAdmin();
    const { path, fields } = await boss.open('/admin/roles/-/new');
    async function post(visitor, formToken, headers) {
      const body = new URLSearchParams({ name: 'packer', formToken });
      return (await visitor.send(path, { method: 'POST', headers, body })).status;
    }
    expect([
      await post(boss, ''),
      await post(staff('other'), fields.formToken),
      await post(boss, fields.formToken, { origin: 'https://other.example' }),
      await post(boss, fields.formToken, { 'sec-fetch-site': 'same-site' }),
    ]).toEqual([403, 403, 403, 403]);
    expect(await post(boss, fields.formToken)).toBe(303);
  });

  it("may be another module's, with its place in the menu", async () => {
    const { boss } = await openAdmin({
      optional: [],
      standIns: [
        ...screens((admin) =>
          admin.page('/admin/bell', 'bell.ring', ({ staff }) => ({
            title: 'Bell',
            body: staff.email,
          })),
        ),
        ...provideMenu(
          { label: 'Bell', href: '/admin/bell', permission: 'bell.ring', order: 21 },
          { label: 'For shoppers', href: '/bell', order: 21 },
        ),
      ],
    });
    const page = await (await boss.open('/admin')).follow('Bell');
    expect(page.text).toBe('Bellboss@example.com');
    expect(page.html.match(/href="[^"]*" aria-current="page"/g)).toEqual([
      'href="/admin/bell" aria-current="page"',
    ]);
    expect(menuOf(page).join()).toBe(
      'Dashboard,Sales,Products,Bell,Categories,Attributes,Stock,Users,Roles,API keys,Failed events,Log of changes',
    );
  });

  it('fails if its path lies outside the guard', async () => {
    const { boss } = await openAdmin({
      standIns: screens((admin) => admin.page('/bell', 'bell.ring', () => ({ title: 'Secret' }))),
    });
    const { status, html } = await boss.open('/bell');
    expect([status >= 500, html.includes('Secret')]).toEqual([true, false]);
  });

  it('logs what it changes, in an order that can be turned round', async () => {
    const { boss } = await openAdmin();
    await (await boss.submit('/admin/roles/-/new', { name: 'packer' })).submit('/remove');
    const logged = async (query) =>
      (await boss.open(`/admin/log${query}`)).rows.map((row) => row.slice(1));
    const entries = ['Added the role “packer”.', 'Removed the role “packer”.'].map((what) => [
      'boss@example.com',
      what,
    ]);
    expect(await logged('?sort=oldest')).toEqual(entries);
    expect(await logged('')).toEqual(entries.toReversed());
    expect(await logged('?q=removed')).toEqual([entries[1]]);
  });

  it('keeps a change that it cannot log, and says so', async () => {
    const record = () => Promise.reject(new Error('Full.'));
    const { boss, logger } = await openAdmin({ standIns: [standIn(Activity, { record })] });
    expect((await boss.submit('/admin/roles/-/new', { name: 'packer' })).path).toBe(
      '/admin/roles/packer',
    );
    expect(logger.entries.filter(({ level }) => level === 'error')).toMatchObject([
      { message: 'A change was made, and could not be logged.' },
    ]);
  });
});
