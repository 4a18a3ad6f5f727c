import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Database, Schema } from '@mortise/database';
import { backUp, restore } from '@mortise/database/connect';
import { ok, standIn, testVoucher } from '@mortise/module-testkit';
import { defineModule, provide } from '@mortise/modules';
import { PartPaymentMethod } from '@mortise/payment-method';
import { CheckoutFields, LineFields } from '@mortise/sale';
import { buyer, databases, scratchFolder } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { runningShop } from './running-shop.fixture.js';
import { rowsByTable, tablesWith } from './tables.fixture.js';

const typed = { line: 'Zebrawood', sale: 'Xylem', billing: 'Yarrowby', input: 'Quillon' };
const [anyTyped, secret] = [new RegExp(Object.values(typed).join('|'), 'i'), 'hush-4711'];
const field = (name, more) => ({ name, label: name, maxLength: 40, ...more });
const wanted = { database: Database, schemas: Schema };

const asking = () =>
  defineModule({
    name: 'asking',
    provides: [
      standIn(LineFields, { fieldsOf: async () => new Map([['mug', [field('text')]]]) }),
      provide(CheckoutFields, { create: () => [field('project')] }),
      standIn(PartPaymentMethod, testVoucher({ A: 500 })),
    ],
  });

/** A guest's sale with text in every place that takes some. It is declined once, then paid, shipped and partly returned. */
async function shopWithSale(url) {
  const shop = await runningShop(url, {
    modules: [asking()],
    wanted,
    settings: { web: { rateLimit: true } },
  });
  const { api, admin, card, outbox } = shop;
  let keys = 0;
  const post = (client, path, body) =>
    client.post(path, body, { 'idempotency-key': String(++keys) });
  card.inputs = [field('holder'), field('pin', { secret: true })];

  const mug = await shop.product('mug', 1000);
  const lines = [{ ...mug(2), fields: { text: typed.line } }, mug(1)];
  const basket = await ok(post(api, '/api/baskets', { lines }));
  const checkOut = () =>
    post(api, `/api/baskets/${basket.id}/checkout`, {
      ...{ ...buyer, paymentMethod: 'card', fields: { project: typed.sale } },
      billingAddress: { ...buyer.shippingAddress, name: typed.billing, city: typed.billing },
      paymentInput: { holder: typed.input, pin: secret },
      partPayments: [{ method: 'voucher', input: { code: 'A' } }],
    });
  card.declines = true;
  expect((await checkOut()).body.status).not.toBe('completed');
  card.declines = false;
  const { id } = await ok(checkOut());
  await ok(post(admin, `/api/admin/sales/${id}/shipments`, {}));
  await ok(
    post(admin, `/api/admin/sales/${id}/returns`, { lines: [mug()], restock: true, refund: true }),
  );
  await outbox.dispatch().then(outbox.idle);
  return { ...shop, id };
}

/** Long lines of a mail file are folded, which could split a word. */
const mailIn = (folder) =>
  readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), 'utf8').replace(/=\r?\n/g, ''))
    .join();

describe.each(databases)('what a shopper typed, on $name,', ({ newUrl }) => {
  it('is in their export and their mail, and after erasure in no table and no file', async () => {
    const { admin, database, folder, logger, discrepancies } = await shopWithSale(await newUrl());
    const exported = JSON.stringify(
      await ok(admin.get(`/api/admin/personal-data?email=${buyer.email}`)),
    );
    for (const text of Object.values(typed)) {
      expect(await tablesWith(new RegExp(text), database), text).not.toEqual([]);
      expect(mailIn(folder)).toContain(text);
      expect(exported).toContain(text);
    }
    expect(exported).toContain('Voucher A');
    expect(await tablesWith(new RegExp(secret), database)).toEqual([]);
    expect(exported + mailIn(folder) + JSON.stringify(logger.entries)).not.toContain(secret);

    await ok(admin.post('/api/admin/personal-data/erase', { email: buyer.email }));
    expect(await tablesWith(anyTyped, database)).toEqual([]);
    expect(mailIn(folder) + JSON.stringify(logger.entries)).not.toMatch(anyTyped);
    expect(await discrepancies()).toEqual([]);
  });

  it('is kept by a backup that is restored to the other kind of database', async () => {
    const url = await newUrl();
    const shop = await shopWithSale(url);
    const other = databases.find((one) => one.newUrl !== newUrl) ?? { newUrl };
    const [backup, target] = [join(scratchFolder(), 'backup.db'), await other.newUrl()];
    await backUp(url, backup, shop.schemas);
    await restore(backup, target, shop.schemas);

    const moved = await runningShop(target, { modules: [asking()], wanted });
    const holdings = async ({ admin, database }) => ({
      exported: await ok(admin.get(`/api/admin/personal-data?email=${buyer.email}`)),
      tables: await tablesWith(anyTyped, database),
      // Each start of the fixture adds a key, and each kind of database has its own search index.
      counts: [...(await rowsByTable(database))]
        .filter(([name]) => !/^sqlite_|^catalog_search|keys/.test(name))
        .map(([name, rows]) => `${name}: ${rows.length}`)
        .sort(),
    });
    expect(await holdings(moved)).toEqual(await holdings(shop));
    expect(await moved.discrepancies()).toEqual([]);
  });
});
