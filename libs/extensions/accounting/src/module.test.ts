import { mkdtemp, readFile, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { basketModule } from '@mortise/basket';
import { catalogModule } from '@mortise/catalog';
import { Checkout, MoneyOwed, checkoutModule } from '@mortise/checkout';
import { inventoryModule } from '@mortise/inventory';
import { asStaff, serveShop, standIn, standInHosts, visitorAt } from '@mortise/module-testkit';
import { money, percentOf, subtract, sum } from '@mortise/money';
import { ShippingMethod, TaxCalculator } from '@mortise/pricing';
import { Sales, saleModule } from '@mortise/sale';
import * as web from '@mortise/web-core';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import { booksFor } from './books.js';
import { accountingModule } from './index.js';

const PATH = '/api/admin/exports/accounting';
const taxes = { standard: { GST: 5, QST: 9.975 }, reduced: { '=GST': 7 }, zero: {} };

async function open() {
  const how = { included: false, statesRates: true };
  function partOf(amount, taxClass) {
    const rates = Object.entries(taxes[taxClass]).map(([name, percent]) => ({
      name,
      percent,
      amount: percentOf(amount, percent),
    }));
    const tax = sum(
      rates.map((rate) => rate.amount),
      'USD',
    );
    const net = how.included ? subtract(amount, tax) : amount;
    return { net, tax, rates, ...(rates.length === 0 && { exemption: 'zero-rated' }) };
  }
  async function taxFor(request) {
    const lines = request.lines.map(({ amount, variant }) => partOf(amount, variant.taxClass));
    const shipping = partOf(request.shipping, 'standard');
    const parts = how.statesRates && { lines: lines.map((part) => [part]), shipping: [shipping] };
    return {
      included: how.included,
      lines: lines.map(({ tax }) => tax),
      shipping: shipping.tax,
      parts,
    };
  }
  const optionsFor = async () => [{ id: 'post', label: 'Post', price: money(1000, 'USD') }];
  const shop = await serveShop(accountingModule, {
    beside: [
      catalogModule,
      inventoryModule,
      basketModule,
      saleModule,
      checkoutModule,
      web.webCoreModule,
      standInHosts(web),
    ],
    standIns: [standIn(TaxCalculator, { taxFor }), standIn(ShippingMethod, { optionsFor })],
    wanted: { till: Checkout, owed: MoneyOwed, sales: Sales, commands: web.Command },
  });
  const get = (path, staff = asStaff('accounting.view')) =>
    fetch(shop.address + path, { headers: staff });
  const rows = async (query = '') =>
    parse(await (await get(PATH + query)).text(), { columns: true });
  return { ...shop, how, get, rows };
}

const brief = (rows, ...names) =>
  rows.map((row) =>
    names
      .map((name) => row[name])
      .join(' ')
      .trim(),
  );

it('has a row for each rate, and puts each payment and refund on its own day', async () => {
  const { product, sell, till, clock, rows, how } = await open();
  const book = await product('book', 2000, { taxClass: 'reduced' });
  const { id } = await sell([book(2)], { paymentMethod: 'invoice' });
  clock.advance(86_400);
  await till.refund({ saleId: id, lines: [book()] });
  await till.recordPayment(id, 3290);
  clock.advance(86_400);
  await till.refund({ saleId: id, shipping: true });
  how.statesRates = false;
  await sell([book()]);

  const all = await rows();
  const days = [...new Set(all.map((row) => row.Date))];
  const numbered = all.map((row) => ({ ...row, Date: days.indexOf(row.Date) }));
  expect(brief(numbered, 'Date', 'Type', 'Tax Name', 'Rate', 'Base', 'Net', 'Tax', 'Paid')).toEqual(
    [
      "0 sale '=GST 7 40.00 40.00 2.80",
      '0 sale GST 5 10.00 10.00 0.50',
      '0 sale QST 9.975 10.00 0.00 1.00',
      "1 credit '=GST 7 -20.00 -20.00 -1.40",
      '1 payment      32.90',
      '2 refund GST 5 -10.00 -10.00 -0.50',
      '2 refund QST 9.975 -10.00 0.00 -1.00',
      '2 repayment      -11.50',
      '2 sale   30.00 30.00 2.90',
      '2 payment      32.90',
    ],
  );
  expect(brief(await rows(`?from=${days[1]}&until=${days[1]}`), 'Type')).toEqual([
    'credit',
    'payment',
  ]);
});

it('reverses a cancelled invoice, and leaves out a sale that was never paid', async () => {
  const { product, sell, till, card, rows } = await open();
  const book = await product('book', 2000, { taxClass: 'zero', requiresShipping: false });
  await till.cancel((await sell([book()], { paymentMethod: 'invoice' })).id);
  card.start = async () => ({ status: 'redirect', reference: 'r', url: 'https://pay.example' });
  await till.cancel((await sell([book()])).id);
  await sell([book()]);
  const rated = (await rows()).filter((row) => row.Exemption);
  expect(brief(rated, 'Type', 'Rate', 'Exemption', 'Gross')).toEqual([
    'sale 0 zero-rated 20.00',
    'cancellation 0 zero-rated -20.00',
  ]);
});

/** A shop with one sale of two books, whose rows are told by their day in January. */
async function sold(paymentMethod) {
  const shop = await open();
  const book = await shop.product('book', 2000, { taxClass: 'zero', requiresShipping: false });
  const { id } = await shop.sell([book(2)], { paymentMethod });
  const nextDay = () => shop.clock.advance(86_400);
  const story = async () =>
    (await shop.rows())
      .filter((row) => row.Gross !== '0.00')
      .map((row) => `${row.Date.slice(-1)} ${row.Type} ${row.Gross || row.Paid}`);
  return { ...shop, book, id, nextDay, story };
}

it('takes all of a cancelled sale off on that day, whenever its money comes or goes', async () => {
  const { till, owed, id, nextDay, story } = await sold('invoice');
  await till.recordPayment(id, 1500);
  nextDay();
  await till.cancel(id);
  const cancelled = ['1 sale 40.00', '1 payment 15.00', '2 cancellation -40.00'];
  expect(await story()).toEqual(cancelled);
  nextDay();
  await owed.confirm(id);
  expect(await story()).toEqual([...cancelled, '3 repayment -15.00']);
});

it('books a refund on the day its money goes, and so changes no earlier day', async () => {
  const { till, owed, id, book, nextDay, story } = await sold('invoice');
  await till.recordPayment(id, 4000);
  await till.refund({ saleId: id, lines: [book()], sent: false });
  const before = ['1 sale 40.00', '1 payment 40.00'];
  expect(await story()).toEqual(before);
  nextDay();
  await owed.confirm(id);
  expect(await story()).toEqual([...before, '2 refund -20.00', '2 repayment -20.00']);
});

it('keeps a refund that fails after it had succeeded, and does not count the one that replaces it', async () => {
  const { till, owed, card, id, book, nextDay, story } = await sold('card');
  const { refund } = await till.refund({ saleId: id, lines: [book()] });
  nextDay();
  const { payment, sale } = await till.get(id);
  const { id: refundId, reference, amount } = refund;
  card.readNotification = async () => ({
    kind: 'news',
    attemptId: payment.reference,
    outcome: { status: 'paid', reference: payment.reference, amount: sale.totals.total },
    refund: { status: 'failed', reason: 'Card closed.', refundId, reference, amount },
  });
  await till.notify('card', { body: '', headers: {} });
  const failed = ['1 sale 40.00', '1 payment 40.00', '1 refund -20.00'];
  expect((await story()).sort()).toEqual(failed.sort());
  await owed.pay(id);
  expect((await story()).sort()).toEqual([...failed, '2 repayment -20.00']);
});

it("counts days in the shop's time zone", async () => {
  const { product, sell, till, sales } = await open();
  const { placedAt } = await sell([(await product('mug', 100))()]);
  for (const timeZone of ['Pacific/Kiritimati', 'Pacific/Pago_Pago']) {
    const day = placedAt.toLocaleDateString('sv', { timeZone });
    // A checkout of a shop's own need not read receipts in batches.
    const needs = { clock: { timeZone }, sales, checkout: { ...till, receiptsOfEach: undefined } };
    let text = '';
    for await (const piece of booksFor(needs, { from: day, until: day })) text += piece;
    expect(text).toContain(`${day},payment`);
  }
});

it('adds up to each sale, and to nothing at any rate once all has gone back', async () => {
  const { product, sell, till, sales, rows, how } = await open();
  const good = fc.tuple(
    fc.integer({ min: 10, max: 9999 }),
    fc.constantFrom(...Object.keys(taxes)),
    fc.integer({ min: 1, max: 3 }),
  );
  const step = fc.oneof(
    fc.record({ line: fc.nat(2) }),
    fc.record({ amount: fc.integer({ min: 1, max: 900 }) }),
    fc.constant({ shipping: true }),
  );
  const story = fc.record({
    ...{ included: fc.boolean(), statesRates: fc.constantFrom(true, true, true, false) },
    ...{
      goods: fc.array(good, { minLength: 1, maxLength: 3 }),
      steps: fc.array(step, { maxLength: 3 }),
    },
    ...{ paymentMethod: fc.constantFrom('card', 'invoice'), isUndone: fc.boolean() },
  });
  const cents = (some, name) => some.reduce((all, row) => all + Math.round(row[name] * 100), 0);
  let made = 0;
  const holds = async ({ goods, steps, paymentMethod, isUndone, ...pricing }) => {
    Object.assign(how, pricing);
    const lines = [];
    for (const [price, taxClass, quantity] of goods)
      lines.push((await product(`p${made++}`, price, { taxClass }))(quantity));
    const { id: saleId } = await sell(lines, { paymentMethod });
    for (const { line, ...order } of steps) {
      const units =
        line === undefined ? {} : { lines: [{ ...lines[line % lines.length], quantity: 1 }] };
      // The shop refuses a refund of more than is left.
      await till
        .refund({ saleId, ...order, ...units })
        .catch((error) => expect(error.code).toBeDefined());
    }
    if (isUndone) await till.refund({ saleId, rest: true });

    const { number, totals, paid, refunded, credited } = await sales.get(saleId);
    const own = (await rows()).filter((row) => row.Sale === number);
    const sold = own.filter((row) => row.Type === 'sale');
    expect([cents(sold, 'Gross'), cents(sold, 'Tax')]).toEqual([
      totals.total.amount,
      totals.tax.amount,
    ]);
    expect(cents(own, 'Paid')).toBe(paid.amount - refunded.amount);
    expect(cents(own, 'Gross')).toBe(
      isUndone ? 0 : totals.total.amount - refunded.amount - credited.amount,
    );
    for (const { Rate } of isUndone ? own : []) {
      const atRate = own.filter((row) => row.Rate === Rate);
      expect([cents(atRate, 'Base'), cents(atRate, 'Tax')]).toEqual([0, 0]);
    }
  };
  await fc.assert(fc.asyncProperty(story, holds), { numRuns: 15 });
});

it('is the same from the admin and the command, refuses bad days, and needs the permission', async () => {
  const { product, sell, get, address, commands, clock, sales, till } = await open();
  await sell([(await product('mug', 100))()]);
  const csv = await (await get(PATH)).text();
  const screen = await visitorAt(address, asStaff('accounting.view')).open('/admin/accounting');
  expect(screen.html).toContain('action="/admin/accounting/export.csv"');
  expect(await (await get('/admin/accounting/export.csv')).text()).toBe(csv);

  const folder = await mkdtemp(join(tmpdir(), 'accounting-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const run = (file) => commands[0].run({ clock, sales, checkout: till }, [join(folder, file)], {});
  await run('books.csv');
  await expect(run('missing/books.csv')).rejects.toThrow('cannot be written (ENOENT)');
  expect([await readdir(folder), await readFile(join(folder, 'books.csv'), 'utf8')]).toEqual([
    ['books.csv'],
    csv,
  ]);

  expect((await (await get(`${PATH}?from=2030-02-30`)).json()).detail).toContain('not a day');
  for (const path of [PATH, '/admin/accounting', '/admin/accounting/export.csv'])
    expect((await get(path, asStaff('tax.edit'))).status).toBe(403);
});
