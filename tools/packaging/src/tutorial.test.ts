import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { apiAt, buyer, scratchFolder, serve, succeed, writeFiles } from '@mortise/testing';
import { workspaceRoot } from '@mortise/workspace';
import { expect, it } from 'vitest';
import { tutorialFiles } from './tutorial.fixture.js';

/** A shop with the built package linked in, the tutorial's modules, and one mug at 10.00. */
async function tutorialShop(modules) {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(workspaceRoot, join(cwd, 'node_modules/mortise'), 'junction');
  writeFiles(cwd, {
    ...tutorialFiles(),
    'package.json': '{ "type": "module" }',
    'mortise.config.json': JSON.stringify({ modules: { add: modules } }),
  });
  const mortise = (line) => [
    process.execPath,
    'node_modules/mortise/dist/shop/lib/main.js',
    ...line.split(' '),
  ];
  const key = (await succeed(mortise('api-key create --role admin'), { cwd })).trim();
  const { url } = await serve(mortise('serve --port 0'), {
    cwd,
    env: { MORTISE_RATE_LIMIT: 'off' },
  });
  const headers = { authorization: `Bearer ${key}` };
  await fetch(`${url}/api/admin/imports`, {
    method: 'POST',
    headers,
    body: 'Name,Price\nMug,10.00\n',
  });
  const guest = apiAt(url);
  const [{ id: variantId }] = (await guest.get('/api/products/mug')).body.variants;

  async function buy(quantity, choices, api = guest) {
    const { id } = (await api.post('/api/baskets', { lines: [{ variantId, quantity }] })).body;
    return (await api.post(`/api/baskets/${id}/checkout`, { ...buyer, ...choices })).body;
  }

  /** What the balance example has stored, read by a second process. */
  async function creditEntries() {
    const script = `
      import { createShop } from 'mortise';
      import { Database } from 'mortise/database';
      const { services, stop } = await (await createShop()).start({ database: Database });
      const all = services.database.tables().selectFrom('welcome_credit_entries').selectAll();
      console.log(JSON.stringify(await all.execute()));
      await stop();`;
    return JSON.parse(
      await succeed([process.execPath, '--input-type=module', '-e', script], { cwd }),
    );
  }
  return { creditEntries, url, guest, admin: apiAt(url, headers), buy };
}

// The modules share one server, because starting it takes most of the time.
it("the tutorial's rule, fee, input and balance do what it says", async () => {
  const { url, guest, admin, buy, creditEntries } = await tutorialShop([
    './minimum-order.js',
    './card-at-the-door.js',
    './welcome-credit.js',
  ]);
  const invoice = { paymentMethod: 'invoice' };
  expect(await buy(1, invoice)).toMatchObject({
    code: 'basket-refused',
    detail: expect.stringContaining('The smallest order is $20.00.'),
  });

  const door = { paymentMethod: 'card-at-the-door', paymentInput: { time: 'evening' } };
  expect(await buy(2, door)).toMatchObject({
    totals: { fees: 300, total: 2300 },
    payment: { instructions: 'We bring Mug in the evening.' },
  });
  expect(await buy(2, { ...door, paymentInput: { time: 'night' } })).toMatchObject({
    code: 'invalid-field',
  });
  const shippingAddress = { ...buyer.shippingAddress, country: 'DE' };
  expect((await buy(2, { ...door, shippingAddress })).detail).toContain('Our vans stay in the US.');

  const credit = { ...invoice, partPayments: [{ method: 'welcome-credit', input: {} }] };
  expect(await buy(2, credit)).toMatchObject({ code: 'sign-in-for-credit' });
  const account = { email: 'ada@example.com', password: 'a long enough password', name: 'Ada' };
  const { token } = (await guest.post('/api/customers', account)).body;
  const customer = apiAt(url, { authorization: `Bearer ${token}` });
  const first = await buy(2, credit, customer);
  expect(first).toMatchObject({ status: 'completed', paid: 500 });
  expect(await buy(2, credit, customer)).toMatchObject({ code: 'no-funds' });
  await admin.post(`/api/admin/sales/${first.id}/cancel`, {});
  await admin.post(`/api/admin/sales/${first.id}/refunds`, { amount: 500 });
  const second = await buy(2, credit, customer);
  expect(second).toMatchObject({ status: 'completed', paid: 500 });

  // A refund after the customer's erasure must not store their id again.
  for (const [path, body] of [
    [`sales/${second.id}/payments`, { amount: 1500 }],
    [`sales/${second.id}/shipments`, {}],
    ['personal-data/erase', { email: account.email }],
    [`sales/${second.id}/refunds`, { amount: 2000 }],
  ])
    expect((await admin.post(`/api/admin/${path}`, body)).status, path).toBeLessThan(300);
  expect(await creditEntries()).toEqual([]);
});
