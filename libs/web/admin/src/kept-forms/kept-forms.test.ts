import { standIn, visitorAt } from '@mortise/module-testkit';
import { PersonalData } from '@mortise/personal-data';
import { databases } from '@mortise/testing';
import { AdminScreens, Field, Form, Pictures } from '@mortise/web-kit';
import { h } from 'preact';
import { expect, it } from 'vitest';
import { openAdmin, password, passwordHash } from '../admin.fixture.js';

const [ANN, BOB, NEW] = ['ann@example.com', 'bob@example.com', '/admin/products/-/new'];
const jug = { name: 'Jug', 'new.price': 9, pictures: new File(['front'], 'front.png') };
const HOURS = 60 * 60;

async function open({ standIns = [], ...options } = {}) {
  const shop = await openAdmin({
    ...options,
    standIns: [standIn(Pictures, { store: async (bytes) => `/media/${bytes}.webp` }), ...standIns],
    wanted: { holders: PersonalData },
  });
  for (const email of [ANN, BOB]) await shop.users.save({ email, role: 'admin', passwordHash });
  const signIn = (page, email = ANN) => page.submit('/sign-in', { email, password });
  const browser = visitorAt(shop.address);
  await signIn(await browser.open('/admin'));
  const kept = () => shop.database.tables().selectFrom('admin_kept_forms').selectAll().execute();
  async function sendLate(path, changes) {
    const form = await browser.open(path);
    shop.clock.advance(3 * HOURS);
    return form.submit(path, changes);
  }
  return { ...shop, browser, signIn, kept, sendLate };
}

it.each(databases)(
  'keeps a late form with its picture, to be confirmed once, on $name',
  async ({ newUrl }) => {
    const { sendLate, signIn, catalog, kept, clock } = await open({ url: await newUrl() });
    const asked = await sendLate(NEW, jug);
    expect(asked.text).toContain('your form will be waiting');
    const first = await signIn(asked);
    expect([first.text, await catalog.findProduct('jug')]).toEqual([
      expect.stringContaining('Files: front.png'),
      undefined,
    ]);
    clock.advance(3 * HOURS);
    const waiting = await signIn(await first.submit(NEW));
    expect((await waiting.submit(NEW)).text).toContain('Added the product “Jug”.');
    expect((await catalog.findProduct('jug')).images).toEqual([
      { url: '/media/front.webp', alt: '' },
    ]);
    expect([(await waiting.submit(NEW)).status, await kept()]).toEqual([404, []]);
  },
);

it('keeps a form from before a new sign-in in another tab, but not for another user', async () => {
  const { browser, signIn, kept } = await open();
  const form = await browser.open(NEW);
  await signIn(await browser.open('/admin/sign-in'), BOB);
  expect([(await form.submit(NEW, jug)).status, await kept()]).toEqual([403, []]);
  await signIn(await browser.open('/admin/sign-in'));
  const waiting = await form.submit(NEW, jug);
  expect(waiting.text).toContain('not saved yet');
  await waiting.submit('/kept-form');
  expect(await kept()).toEqual([]);
});

it('gives a form to no other user and no other browser, and not after a day', async () => {
  const { sendLate, signIn, browser, address, clock, runJob, kept } = await open();
  const asked = await sendLate(NEW, jug);
  const nothing = expect.stringContaining('No form is waiting');
  expect((await signIn(asked, BOB)).text).toEqual(nothing);
  expect((await signIn(await visitorAt(address).open(asked.path))).text).toEqual(nothing);
  expect((await signIn(await browser.open(asked.path))).text).toContain('not saved yet');
  clock.advance(24 * HOURS);
  expect((await signIn(asked)).text).toEqual(nothing);
  await runJob('prune kept forms');
  expect(await kept()).toEqual([]);
});

it('stores nothing for a stranger or after signing out, and five forms at most', async () => {
  const { browser, signIn, clock, kept, holders } = await open();
  const [form, session] = [await browser.open(NEW), browser.cookies.get('mortise_staff')];
  await browser.submit('/admin', {}, '/sign-out');
  for (const cookie of ['made-up', session]) {
    browser.cookies.set('mortise_staff', cookie);
    expect(await form.submit(NEW, jug)).toMatchObject({
      path: '/admin/sign-in',
      text: expect.stringContaining('your form was not saved'),
    });
  }
  await signIn(await browser.open('/admin'));
  const late = await browser.open(NEW);
  clock.advance(3 * HOURS);
  await late.submit(NEW, { ...jug, formToken: 'wrong' });
  expect(await kept()).toEqual([]);

  for (let sent = 0; sent < 6; sent++) await late.submit(NEW, { name: `${sent}@Example.com` });
  expect(await kept()).toHaveLength(5);
  await holders.find(({ name }) => name === 'kept forms').erase({ email: '5@example.com' });
  expect(await kept()).toHaveLength(4);
});

it('keeps no password or secret, and asks for them again', async () => {
  const fields = [
    h(Field, { name: 'pin', type: 'secret' }),
    h(Field, { name: 'password', type: 'password' }),
  ];
  function register(admin) {
    const body = h(Form, { action: '/admin/safe' }, fields);
    admin.page('/admin/safe', 'system.view', () => ({ title: 'Safe', body }));
    admin.action('/admin/safe', 'system.view', ({ form }) => ({
      title: ['note', 'pin', 'password'].map(form.text).join(),
    }));
  }
  const { sendLate, signIn, kept } = await open({
    standIns: [standIn(AdminScreens, { register })],
  });
  const waiting = await signIn(
    await sendLate('/admin/safe', { note: 'Hi', pin: 'hush', password: 'hush' }),
  );
  expect(JSON.stringify(await kept()) + waiting.html).not.toContain('hush');
  expect(waiting.fields).toMatchObject({ pin: '', password: '' });
  expect((await waiting.submit('/safe', { pin: '1', password: '2' })).text).toBe('Hi,1,2');
});
