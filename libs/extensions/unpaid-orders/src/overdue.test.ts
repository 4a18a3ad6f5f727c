import { asStaff, ok, standIn, visitorAt } from '@mortise/module-testkit';
import { MarketDirectory, MarketPrices } from '@mortise/product';
import { apiAt, buyer, databases } from '@mortise/testing';
import { translatorFor } from '@mortise/web-kit';
import { render } from 'preact-render-to-string';
import { describe, expect, it, vi } from 'vitest';
import { dashboardPanel, salePanel } from './admin-screens.js';
import { credit, openNode, openShop, withCredit } from './shop.fixture.js';

const DAY = 24 * 60 * 60;
const JOB = 'cancel overdue invoices';

it('flags and lists an invoice from its due date until it is paid or cancelled', async () => {
  const shop = await openShop();
  const { order, checkout, clock, address } = shop;
  const sales = [];
  for (const paymentMethod of ['later', 'invoice', 'card', ...Array(4).fill('invoice')])
    sales.push(await order({ paymentMethod }));
  const flags = async () =>
    (await checkout.withPayments((await shop.sales.list({ sort: 'oldest', limit: 9 })).items)).map(
      (one) => one.flags?.join() ?? '',
    );
  const view = {
    locale: 'en',
    t: translatorFor('en', []),
    money: ({ amount, currency }) => `${amount} ${currency}`,
    day: (when) => when.toISOString().slice(0, 10),
  };
  const panels = async (can) => [
    await dashboardPanel(shop, { staff: { can: () => can } }, view),
    await salePanel(shop, { sale: sales[1] }, view),
  ];

  clock.advance(14 * DAY);
  expect((await flags()).join('')).toBe('');
  expect(await panels(true)).toEqual([null, null]);

  clock.advance(1);
  const total = sales[1].totals.total.amount;
  await checkout.recordPayment(sales[3].id, total);
  await checkout.cancel(sales[4].id);
  await checkout.recordPayment(sales[5].id, total - 1);
  expect(await flags()).toEqual(['', 'overdue', '', '', '', 'overdue', 'overdue']);

  const [dashboard, onSale] = await panels(true);
  expect(render(dashboard, view).match(/100\d(?=<\/a>)/g)).toEqual(['1002', '1006', '1007']);
  expect(render(onSale)).toContain(`${total} USD was due by 2030-01-15.`);
  expect((await panels(false))[0]).toBeNull();
  const page = await visitorAt(address, asStaff('sales.view')).open('/admin/overdue-invoices');
  expect(page.rows.map(([number]) => number)).toEqual(['1002', '1006', '1007']);

  const path = '/api/admin/overdue-invoices?limit=2';
  const api = apiAt(address, asStaff('sales.view'));
  const first = await ok(api.get(path));
  expect(first.items).toMatchObject([
    { saleId: sales[1].id, outstanding: total, dueAt: expect.stringMatching(/^2030-01-15/) },
    { number: '1006', outstanding: 1, currency: 'USD' },
  ]);
  expect(await ok(api.get(`${path}&cursor=${first.nextCursor}`))).toMatchObject({
    items: [{ number: '1007' }],
    nextCursor: null,
  });
  expect((await apiAt(address, asStaff('stock.view')).get(path)).status).toBe(403);
});

it('cancels nothing unless it is set to', async () => {
  const { order, clock, runJob, sales } = await openShop();
  const { id } = await order();
  clock.advance(365 * DAY);
  await runJob(JOB);
  expect((await sales.get(id)).state.status).toBe('completed');
});

it('cancels an invoice of which only a balance has paid a part, and gives that back', async () => {
  const { order, clock, runJob, sales, checkout, discrepancies } = await openShop({
    cancelOverdue: true,
  });
  const giveBack = vi.spyOn(credit, 'giveBack');
  const [unpaid, paid] = [await order(withCredit(1)), await order(withCredit(1))];
  await checkout.recordPayment(paid.id, 1);
  clock.advance(30 * DAY);
  await runJob(JOB);
  expect(await sales.get(unpaid.id)).toMatchObject({
    state: { status: 'cancelled' },
    paymentStatus: 'refunded',
  });
  expect((await sales.get(paid.id)).state.status).toBe('completed');
  expect(giveBack.mock.calls).toMatchObject([[{ saleId: unpaid.id }, { amount: 1 }, 'refund']]);
  expect(await discrepancies()).toEqual([]);
});

describe.each(databases)('cancelling on $name', ({ newUrl }) => {
  it("frees an invoice's stock after the grace, unless it is trusted, or paid or shipped even at the last moment", async () => {
    const shop = await openShop({ cancelOverdue: true, graceDays: 2 }, await newUrl());
    const { order, mug, clock, runJob, sales, checkout } = shop;
    const [unpaid, paid, shipped] = [await order(), await order(), await order()];
    await order({ customerId: 'trade' });
    await order({ paymentMethod: 'later' });
    const cancelled = async () =>
      (await sales.list({ status: 'cancelled', limit: 9 })).items.map(({ id }) => id);

    clock.advance(16 * DAY);
    await runJob(JOB);
    expect(await cancelled()).toEqual([]);

    clock.advance(1);
    const { withPayments } = checkout;
    vi.spyOn(checkout, 'withPayments').mockImplementationOnce(async (listed) => {
      await checkout.recordPayment(paid.id, 1);
      await sales.ship(shipped.id, [mug()]);
      return withPayments(listed);
    });
    await runJob(JOB);
    expect(await cancelled()).toEqual([unpaid.id]);
    expect(await mug.stock()).toMatchObject({ onHand: 99, committed: 3 });
    expect(await shop.discrepancies()).toEqual([]);
  });
});

it("shows what is overdue in the sale's currency, whatever the shop's is", async () => {
  const japan = { id: 'jp', currency: 'JPY', countries: [] };
  const inYen = (one) => [one.id, { ...one, price: { amount: 1500, currency: 'JPY' } }];
  const { clock, address, product, shopping, checkout } = await openNode({}, undefined, [
    standIn(MarketDirectory, { list: async () => [japan], find: async () => japan }),
    standIn(MarketPrices, { pricesIn: async (_, variants) => new Map(variants.map(inYen)) }),
  ]);
  const mug = await product('mug', 1000);
  const { id: basketId } = await shopping.openBasket([mug()], { market: 'jp' });
  const returnUrls = () => ({ returnUrl: '/', cancelUrl: '/' });
  await checkout.submit({ ...buyer, basketId, paymentMethod: 'invoice', returnUrls });
  clock.advance(15 * DAY);
  const { rows } = await visitorAt(address, asStaff()).open('/admin/overdue-invoices');
  expect(rows[0].at(-1)).toBe('¥1,500');
});
