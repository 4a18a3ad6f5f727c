import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Database } from '@mortise/database';
import { ok } from '@mortise/module-testkit';
import { databases, receiveHttp } from '@mortise/testing';
import { expect, it } from 'vitest';
import { runningShop } from './running-shop.fixture.js';
import { password, staffOf, staffing } from './staff.fixture.js';
import { tablesWith } from './tables.fixture.js';

const email = 'quillon@example.com';
const shippingAddress = {
  ...{ name: 'Test Quillon', line1: '7 Zebrawood Lane', line2: 'Xylem House' },
  ...{ city: 'Yarrowby', postalCode: '97531-8642', country: 'US' },
};
const traces = /quillon|zebrawood|xylem|yarrowby|97531-8642|parcel-77/i;

const tablesWithTraces = (database) => tablesWith(traces, database);

const filesWithTraces = (folder) =>
  readdirSync(folder).filter((name) => traces.test(readFileSync(join(folder, name), 'latin1')));

it.each(databases)(
  'leaves no trace of an erased person in any table or file, and posts none on a replay ($name)',
  async ({ newUrl }) => {
    const url = await newUrl();
    const erp = await receiveHttp(() => 500);
    const shop = await runningShop(url, {
      wanted: { ...staffing, database: Database },
      settings: {
        web: { rateLimit: true },
        events: { maxAttempts: 1 },
        webhooks: { endpoints: { erp: erp.url }, secret: `whsec_${'a'.repeat(32)}` },
      },
    });
    const { api, admin, outbox, database, folder } = shop;
    const deliver = () => outbox.dispatch().then(outbox.idle);
    let keys = 0;
    const post = (client, path, body) =>
      ok(client.post(path, body, { 'idempotency-key': String(++keys) }));

    const mug = await shop.product('mug', 1000);
    await post(admin, '/api/admin/coupons', { code: 'TEN', percentOff: 10, maxUsesPerCustomer: 1 });
    const session = await post(api, '/api/customers', { email, password, name: 'Test Quillon' });
    const customer = shop.as(session);
    await post(customer, '/api/account/addresses', shippingAddress);
    await post(api, '/api/password-resets', { email });
    await api.post('/api/sessions', { email, password: 'not the password' });
    await ok(admin.put(`/api/admin/customers/${session.customer.id}`, { name: 'T. Quillon' }));
    const boss = await staffOf(shop);
    await boss.submit(
      `/admin/customers/${session.customer.id}`,
      { group: 'regular' },
      session.customer.id,
    );

    const buy = async (basket, more) =>
      ok(shop.pay(await basket, { email, shippingAddress, ...more }));
    const own = await buy(shop.basket([mug(2)], 'TEN', customer));
    const asGuest = await buy(shop.basket([mug()]), {
      email: email.toUpperCase(),
      paymentMethod: 'invoice',
    });
    const other = await ok(shop.pay(await shop.basket([mug()])));
    await post(admin, `/api/admin/sales/${asGuest.id}/payments`, { amount: 1000 });
    await post(admin, `/api/admin/sales/${asGuest.id}/notes`, { text: 'Quillon has moved.' });
    const corrected = { ...shippingAddress, line1: '9 Zebrawood Lane' };
    await ok(admin.put(`/api/admin/sales/${asGuest.id}/address`, { shippingAddress: corrected }));
    for (const { id } of [own, asGuest])
      await post(admin, `/api/admin/sales/${id}/shipments`, { trackingNumber: 'parcel-77' });
    await deliver();
    await post(admin, `/api/admin/sales/${own.id}/returns`, {
      ...{ lines: [mug()], restock: true, refund: true },
      reason: 'Quillon rang: too small.',
    });

    expect((await tablesWithTraces(database)).length).toBeGreaterThanOrEqual(7);
    expect(filesWithTraces(folder)).toHaveLength(6);
    await post(admin, '/api/admin/personal-data/erase', { email });
    erp.requests.length = 0;
    await outbox.replay('all').then(deliver);

    expect(await tablesWithTraces(database)).toEqual([]);
    expect([readdirSync(folder).length, filesWithTraces(folder)]).toEqual([1, []]);
    expect(erp.requests.map(({ body }) => JSON.parse(body).data.sale.id)).toEqual([
      other.id,
      other.id,
    ]);
    expect(JSON.stringify(shop.logger.entries)).not.toMatch(traces);
    if (database.dialect !== 'sqlite') return;
    // SQLite's write-ahead log keeps old pages until it is written over, or the shop stops.
    await shop.stop();
    expect(filesWithTraces(dirname(url))).toEqual([]);
  },
);
