import { basketModule } from '@mortise/basket';
import { catalogModule } from '@mortise/catalog';
import { checkoutModule } from '@mortise/checkout';
import { inventoryModule } from '@mortise/inventory';
import { asStaff, serveShop, slotAt, standInHosts, visitorAt } from '@mortise/module-testkit';
import { defineModule } from '@mortise/modules';
import { PersonalData } from '@mortise/personal-data';
import { Sales, saleModule } from '@mortise/sale';
import { buyer, databases } from '@mortise/testing';
import * as web from '@mortise/web-kit';
import { expect, it } from 'vitest';
import { saleNotesModule } from './index.js';

const selling = [catalogModule, inventoryModule, basketModule, saleModule, checkoutModule];
const access = defineModule({
  name: 'access',
  provides: web.providePermissions({ 'sales.view': 'See sales' }),
});

async function open(url) {
  const shop = await serveShop(saleNotesModule, {
    url,
    beside: [...selling, access, web.webKitModule, standInHosts(web)],
    wanted: { holders: PersonalData, sales: Sales },
  });
  const mug = await shop.product('mug', 1000);
  const sale = await shop.sell([mug()]);
  const post = (note, who = asStaff(), { id } = sale) =>
    visitorAt(shop.address, who).send(`/admin/sales/${id}/notes`, {
      method: 'POST',
      body: new URLSearchParams({ note, noteKey: 'one' }),
    });
  const panel = (who = asStaff()) => slotAt(shop.address, web.slots.adminSale, { sale }, who);
  return { ...shop, mug, sale, post, panel };
}

it('keeps a note as text, once, with its author and time', async () => {
  const { post, panel, address, sale } = await open();
  await Promise.all([post('<b>Rang</b>'), post('<b>Rang</b>')]);
  expect((await post('No', asStaff('sales.view'))).status).toBe(403);
  const tooLong = await post('x'.repeat(2001));
  expect([tooLong.status, (await tooLong.text()).includes('x'.repeat(2001))]).toEqual([400, true]);
  expect((await panel(asStaff('sales.view'))).text).toMatch(
    /^Notes<b>Rang<\/b> \S+@\S+, Jan 1, 2030, 12:00.AM$/,
  );

  const [api, path] = [visitorAt(address, asStaff()), `/api/admin/sales/${sale.id}/notes`];
  const headers = { 'content-type': 'application/json' };
  expect(
    (await api.send(path, { method: 'POST', headers, body: '{"text":"Packed"}' })).status,
  ).toBe(201);
  expect((await (await api.send(path)).json()).items).toMatchObject([
    { text: '<b>Rang</b>' },
    { text: 'Packed', author: 'API' },
  ]);
});

it.each(databases)("exports and erases a person's notes, on $name", async ({ newUrl }) => {
  const { post, panel, holders, sales, sale, mug, sell, database } = await open(await newUrl());
  await post('Rang');
  await post('Another', asStaff(), await sell([mug()], { email: 'bo@example.com' }));
  const data = holders.find(({ name }) => name === 'notes on sales');
  expect(await data.exportFor({ email: buyer.email })).toEqual([
    { saleId: sale.id, text: 'Rang', at: expect.any(Date) },
  ]);

  await sales.ship(sale.id, [mug()]);
  await sales.anonymise(sale.id);
  await database.transaction(() =>
    data.erase({ email: buyer.email, references: [sale.id, sale.basketId] }),
  );
  expect((await post('Late')).status).toBe(409);
  expect((await panel()).text).not.toMatch(/Rang|Late/);
  expect(await data.exportFor({ email: 'bo@example.com' })).toHaveLength(1);
});
