import { asStaff, codeOf, ok, slotAt, visitorAt } from '@mortise/module-testkit';
import { buyer } from '@mortise/testing';
import { slots } from '@mortise/web-kit';
import { expect, it } from 'vitest';
import { german } from './german.js';
import { settings } from './settings.js';
import { open, to } from './shop.fixture.js';

it('serves documents to staff who may see them, and to nobody else', async () => {
  const { api, address, ...shop } = await open();
  const sale = await shop.sell([(await shop.product('mug', 1190))()]);
  await shop.refund(sale, { amount: 100 });
  const [{ id }] = await shop.listed(sale);
  const paths = [`invoices/${id}/pdf`, `invoices/${id}/xml`, `sales/${sale.id}/packing-slip`];
  for (const path of paths.flatMap((one) => [`/api/admin/${one}`, `/admin/${one}`])) {
    expect((await visitorAt(address, asStaff('invoices.issue')).send(path)).status).toBe(403);
    const { headers } = await visitorAt(address, asStaff()).send(path);
    expect(headers.get('content-type')).toContain(path.endsWith('xml') ? 'xml' : 'application/pdf');
    expect(headers.get('content-disposition')).toMatch(/^attachment; filename="[\w-]+\.\w+"$/);
  }

  const list = (query) => api.get(`/api/admin/invoices?${query}`, asStaff());
  const first = await ok(list('limit=1'));
  expect(first.items).toMatchObject([{ kind: 'credit-note', total: 100 }]);
  expect(await ok(list(`cursor=${first.nextCursor}`))).toMatchObject({
    items: [{ id }],
    nextCursor: null,
  });
  expect(await codeOf(list('cursor=x'))).toBe('invalid-cursor');
  expect(await codeOf(api.get('/api/admin/invoices/x/pdf', asStaff()))).toBe('invoice-not-found');
  const shown = async (query) =>
    (await visitorAt(address, asStaff()).open(`/admin/invoices?${query}`)).text.match(
      /(CN-)?000001/g,
    );
  expect([await shown(''), await shown('kind=invoice'), await shown('q=CN-000001')]).toEqual([
    ['CN-000001', '000001'],
    ['000001'],
    ['CN-000001'],
  ]);
});

it("has a button on an earlier sale's page, and then its documents", async () => {
  const { address, clock, ...shop } = await open();
  clock.advance(-60);
  const sale = await shop.sell([(await shop.product('mug', 1190))()], to.unrecorded);
  const panel = (...permissions) =>
    slotAt(address, slots.adminSale, { sale }, asStaff(...permissions));
  expect((await panel('sales.view')).text).toMatch(/^Documents\s*Packing slip$/);
  expect((await panel('invoices.view')).text).not.toContain('Issue an invoice');
  await (await panel()).submit('/invoices');
  const { text } = await panel();
  expect(text).toMatch(/Invoice 000001.*€11.90 · PDF/);
  expect(text).not.toContain('XML');
});

it('gives shoppers their documents, and keeps them after erasure for staff alone', async () => {
  const { address, ...shop } = await open();
  const mug = await shop.product('mug', 1190);
  const sale = await shop.sell([mug()]);
  await shop.sales.ship(sale.id, [mug()]);
  const { html } = await slotAt(address, slots.sale, { sale });
  const [path] = html.match(/\/invoices\/[\w-]+\/xml/);
  expect(await (await visitorAt(address).send(path)).text()).toContain('Test Shopper');
  const own = shop.holders.find(({ name }) => name === 'invoices');
  expect(await own.exportFor({ email: buyer.email })).toMatchObject([{ number: '000001' }]);
  expect(await own.exportFor({ email: 'other@example.com', customerId: 'x' })).toEqual([]);

  for (const holder of shop.holders) await holder.erase({ email: buyer.email });
  expect((await visitorAt(address).send(path)).status).toBe(404);
  expect((await slotAt(address, slots.sale, { sale: await shop.sales.get(sale.id) })).text).toBe(
    '',
  );
  await shop.refund(sale, { amount: 100 });
  const names = (await shop.documentsOf(sale)).map((one) => one.buyer.address.name);
  expect(names).toEqual(['Test Shopper', 'Test Shopper']);
});

it('attaches to each mail its own documents, before any listener has run', async () => {
  const shop = await open();
  const mug = await shop.product('mug', 1000);
  const sale = await shop.sell([mug(3)], { ...to.reverseCharge, paymentMethod: 'transfer' });
  const attached = async (occasion, refundId) => {
    const addition = await shop.mailParts[0]({ occasion, sale, refundId, t: (text) => text });
    return addition?.attachments.map(({ filename }) => filename);
  };
  expect(await attached('confirmation')).toEqual(['invoice-000001.pdf', 'invoice-000001.xml']);
  await shop.refund(sale, { lines: [mug()] });
  await shop.till.recordPayment(sale.id, 500);
  const { refund } = await shop.refund(sale, { amount: 200 });
  const note = (number) =>
    ['pdf', 'xml'].map((ending) => `credit-note-CN-00000${number}.${ending}`);
  expect([await attached('credit'), await attached('refund', refund.id)]).toEqual([
    note(1),
    note(2),
  ]);
  expect(await attached('shipment')).toBeUndefined();
  await shop.till.cancel(sale.id);
  expect(await attached('cancellation')).toContain(note(3)[0]);
});

it('checks the country, the prefix and the address, and has German for the form', () => {
  const { country, numberPrefix, email } = settings.fields;
  expect([' a@b.de', '', 'nope'].map(email.parse)).toEqual(['a@b.de', '', undefined]);
  expect([' de', '', 'Germany', 7].map(country.parse)).toEqual(['DE', '', undefined, undefined]);
  expect(['R/26-', 'cn-', 'a b'].map(numberPrefix.parse)).toEqual(['R/26-', undefined, undefined]);
  const texts = Object.values(settings.fields).flatMap(({ editable, description }) =>
    editable ? [editable.label, description] : [],
  );
  expect(texts.filter((text) => !german[text])).toEqual([]);
});
