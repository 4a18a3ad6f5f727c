import { Customers } from '@mortise/customer';
import { asStaff, codeOf, ok, standIn, testVoucher } from '@mortise/module-testkit';
import { PartPaymentMethod } from '@mortise/payment-method';
import { databases } from '@mortise/testing';
import { sql } from 'kysely';
import { describe, expect, it, vi } from 'vitest';
import { grossOf } from '../contents/document.js';
import { open, seller, to } from '../shop.fixture.js';

const brief = (documents) => documents.map((one) => `${one.number}: ${grossOf(one)}`);
const linesOf = ({ lines }) => lines.map((one) => [one.name, one.quantity, one.amount]);
const byProvider = { paymentMethod: 'provider' };

describe.each(databases)('numbering on $name', ({ newUrl }) => {
  it('has no gap and no repeat when two servers race with the events, and one step fails', async () => {
    const url = await newUrl();
    const given = { ...seller, numberPrefix: 'RE-' };
    const [one, two] = [await open({ url, given }), await open({ url, given })];
    const mug = await one.product('mug', 1000);
    const sales = [];
    for (let count = 0; count < 4; count++) sales.push(await one.sell([mug(2)]));
    for (const sale of sales) await one.refund(sale, { amount: 300 });

    // The number has been taken by the time the document is written.
    vi.spyOn(one.database, 'write').mockRejectedValueOnce(new Error('Power cut'));
    await expect(one.documentsOf(sales[0])).rejects.toThrow('Power cut');
    const racing = sales.flatMap((sale) => [one, two, one].map((shop) => shop.documentsOf(sale)));
    await Promise.all([...racing, two.deliver()]);

    const all = (await Promise.all(sales.map(one.listed))).flat();
    expect(all.map(({ number }) => number).sort()).toEqual(
      ['CN-RE', 'RE'].flatMap((series) => [1, 2, 3, 4].map((n) => `${series}-00000${n}`)),
    );
    expect(await one.discrepancies()).toEqual([]);
    const [invoice] = await one.documentsOf(sales[0]);
    const files = await Promise.all([one, two].map((shop) => shop.xmlOf(invoice)));
    expect(files[0]).toBe(files[1]);

    const documents = one.database.tables().deleteFrom('invoices_documents');
    await one.database.write(documents.where(sql`kind = 'credit-note' and sequence in (1, 2, 4)`));
    expect(await one.discrepancies()).toEqual([
      expect.stringContaining('The credit-note series lacks numbers 1 to 2.'),
      expect.stringContaining('The credit-note series lacks number 4.'),
    ]);
  });
});

it('waits for the seller, leaves earlier sales to the merchant, and never changes a document', async () => {
  const url = await databases[0].newUrl();
  const before = await open({ url, given: { ...seller, taxId: '' } });
  const mug = await before.product('mug', 1000);
  before.clock.advance(-60);
  const early = await before.sell([mug()]);
  const issue = ({ api }, { id }) => api.post(`/api/admin/sales/${id}/invoices`, {}, asStaff());
  expect(await before.outbox.backlog()).toMatchObject({ pending: 0 });
  expect([await before.listed(early), before.steps[0].isDone()]).toEqual([[], false]);
  expect(await codeOf(issue(before, early))).toBe('cannot-invoice');

  const shop = await open({ url });
  const sale = await shop.sell([mug()]);
  await shop.refund(early, { amount: 100 });
  shop.clock.advance(2 * 3600);
  expect(await shop.discrepancies()).toEqual([expect.stringContaining('1002 has no invoice')]);
  await shop.deliver();
  expect(await shop.discrepancies()).toEqual([]);
  expect([await shop.listed(early), shop.steps[0].isDone()]).toEqual([[], true]);
  expect((await ok(issue(shop, early))).items).toMatchObject([
    { number: '000002', kind: 'invoice', total: 1000 },
    { number: 'CN-000001', kind: 'credit-note', total: 100 },
  ]);

  const [invoice] = await shop.documentsOf(sale);
  const moved = await open({ url, given: { ...seller, city: 'Jena', numberPrefix: 'J' } });
  await moved.refund(sale, { amount: 100 });
  expect(await moved.documentsOf(sale)).toMatchObject([
    invoice,
    { number: 'CN-J000002', seller: { address: { city: 'Jena' } }, corrects: { number: '000001' } },
  ]);
  expect(await moved.xmlOf(invoice)).toContain('Leipzig');
});

it('credits goods at their own rate, an amount at every rate, and the rest on cancelling', async () => {
  const shop = await open();
  const [mug, book] = [await shop.product('mug', 1190), await shop.product('book', 1070)];
  const sale = await shop.sell([mug(2), book()], to.home);
  await shop.refund(sale, { lines: [mug()] });
  await shop.refund(sale, { amount: 276 });
  await shop.till.cancel(sale.id);
  await shop.owed.pay(sale.id);

  const documents = await shop.documentsOf(sale);
  expect(brief(documents)).toEqual([
    '000001: 3950',
    'CN-000001: 1190',
    'CN-000002: 276',
    'CN-000003: 2484',
  ]);
  expect(documents[1].taxes.map(({ tax }) => tax.amount)).toEqual([190, 0]);
  expect(documents.slice(1).map(linesOf)).toEqual([
    [['mug', 1, 1190]],
    [
      ['Price reduction', 1, 152],
      ['Price reduction', 1, 124],
    ],
    [
      ['mug', 1, 1190],
      ['Delivery: Express', 1, 333],
      ['Adjustment', 1, -152],
      ['book', 1, 1070],
      ['Delivery: Express', 1, 167],
      ['Adjustment', 1, -124],
    ],
  ]);
});

it('credits a refund once it has gone, and not again when it fails and is paid anew', async () => {
  const shop = await open();
  const [mug, book] = [await shop.product('mug', 1190), await shop.product('book', 1070)];
  const sale = await shop.sell([mug(3), book()], byProvider);
  shop.provider.outcome = 'pending';
  const { refund } = await shop.refund(sale, { lines: [mug()] });
  expect(await shop.documentsOf(sale)).toHaveLength(1);
  await shop.report(sale, refund, 'succeeded');
  expect(await shop.documentsOf(sale)).toHaveLength(2);

  await shop.report(sale, refund, 'failed');
  shop.provider.outcome = 'succeeded';
  await shop.refund(sale, { lines: [book()] });
  expect(await shop.documentsOf(sale)).toHaveLength(3);
  await shop.refund(sale, { lines: [mug()] });
  expect(await shop.documentsOf(sale)).toHaveLength(3);
  await shop.refund(sale, { lines: [mug()] });
  expect((await shop.documentsOf(sale)).slice(1).map(linesOf)).toEqual([
    [['mug', 1, 1190]],
    [['book', 1, 1070]],
    [['mug', 1, 1190]],
  ]);
});

it('gives nothing to a sale that never completed, even if money came and went', async () => {
  const shop = await open();
  const mug = await shop.product('mug', 1000);
  shop.provider.redirects = true;
  const sale = await shop.sell([mug()], byProvider);
  expect(await shop.documentsOf(sale)).toEqual([]);
  await shop.till.cancel(sale.id);
  await shop.report(sale);
  await shop.deliver();
  expect((await shop.sales.get(sale.id)).refunded.amount).toBe(1000);
  expect(await shop.documentsOf(sale)).toEqual([]);
  await expect(shop.issuer.issueFor(sale.id)).rejects.toThrow('Only a sale that has completed');
});

it('gives nothing to a sale whose payment fell due only after it was cancelled', async () => {
  const shop = await open();
  shop.provider.redirects = true;
  const sale = await shop.sell([(await shop.product('mug', 1000))()], byProvider);
  shop.provider.cancel = async ({ reference }) => ({ status: 'due', reference });
  expect((await shop.till.cancel(sale.id)).payment.state).toBe('due');
  expect(await shop.documentsOf(sale)).toEqual([]);
});

it('states part payments, the bank account and the company, and cancels an unpaid invoice', async () => {
  const details = { company: 'Byron Ltd', taxId: 'GB123' };
  const customers = { buyerOf: async () => ({}), get: async () => ({ details }) };
  const standIns = [
    standIn(PartPaymentMethod, testVoucher({ GIVEN: 400 })),
    standIn(Customers, customers),
  ];
  const shop = await open({ currency: 'USD', standIns });
  const mug = await shop.product('mug', 1000);
  const partPayments = [{ method: 'voucher', input: { code: 'GIVEN' } }];
  const order = { paymentMethod: 'transfer', partPayments, customerId: 'ada' };
  const sale = await shop.sell([mug(2)], order);
  await shop.refund(sale, { lines: [mug()] });
  await shop.till.cancel(sale.id);

  const documents = await shop.documentsOf(sale);
  expect(brief(documents)).toEqual(['000001: 2151', 'CN-000001: 1000', 'CN-000002: 1151']);
  expect(documents[0]).toMatchObject({
    buyer: details,
    payment: {
      paid: [{ label: 'Voucher GIVEN', amount: 400 }],
      dueOn: '2030-01-15',
      payee: { bic: 'BYLADEM1001' },
    },
  });
  expect(await shop.xmlOf(documents[0])).toContain('<ram:DuePayableAmount>17.51<');
});

it('audits totals and credit notes against the sale', async () => {
  const shop = await open();
  const sale = await shop.sell([(await shop.product('mug', 1190))()]);
  await shop.refund(sale, { amount: 1190 });
  await shop.documentsOf(sale);
  const documents = shop.database.tables().updateTable('invoices_documents');
  const snapshot = sql`replace(snapshot, '"amount":1000', '"amount":999')`;
  await shop.database.write(documents.set({ snapshot }).where('kind', '=', 'invoice'));
  expect(await shop.discrepancies()).toEqual([
    expect.stringContaining('Invoice 000001 is not for the total of sale 1001.'),
    expect.stringContaining('The credit notes of sale 1001 exceed invoice 000001.'),
  ]);
});
