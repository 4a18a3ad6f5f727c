import { ok } from '@mortise/module-testkit';
import { databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { runningShop } from './running-shop.fixture.js';

// Such a shop never replaces its services, so each stands for a server that has not yet seen the other's changes.
it.each(databases)(
  "sells by the settings that another server has just given a market, and exports each sale's currency, on $name",
  async ({ newUrl }) => {
    const url = await newUrl();
    const [one, two] = [await runningShop(url), await runningShop(url)];
    const mug = await one.product('mug', 1000);
    await ok(one.admin.post('/api/admin/tax-rates', { country: 'US', percent: 25 }));
    const save = (id, currency, rate, more) =>
      ok(
        one.admin.put(`/api/admin/markets/${id}`, {
          name: id,
          currency,
          countries: [],
          rule: { rate },
          ...more,
        }),
      );
    const open = (market, shop = one) =>
      ok(shop.api.post('/api/baskets', { lines: [mug()], market }));
    const sell = async (market) => ok(two.pay(await open(market), { paymentMethod: 'invoice' }));
    await sell('default');

    await save('jp', 'JPY', '150', { pricesIncludeTax: true });
    await ok(two.admin.post('/api/admin/gift-cards', { amount: 500, currency: 'JPY' }));
    expect((await sell('jp')).totals).toMatchObject({ total: 1500, tax: 300 });
    await save('jp', 'JPY', '150', { pricesIncludeTax: false });
    expect((await sell('jp')).totals).toMatchObject({ total: 1875, tax: 375 });
    await save('kw', 'KWD', '0.3125', { pricesIncludeTax: true });
    expect((await open('kw', two)).taxIncluded).toBe(true);
    const { id } = await sell('kw');
    await ok(one.admin.post(`/api/admin/sales/${id}/payments`, { amount: 3125 }));
    one.clock.advance(60);
    await ok(one.admin.post(`/api/admin/sales/${id}/refunds`, { amount: 1005 }));

    const exported = async (what, ...names) => {
      const headers = { authorization: `Bearer ${one.key}` };
      const text = await (
        await fetch(`${one.address}/api/admin/exports/${what}`, { headers })
      ).text();
      const [head, ...rows] = text
        .trim()
        .split(/\r?\n/)
        .map((row) => row.split(','));
      return rows.map((row) => names.map((name) => row[head.indexOf(name)] || '-').join(' '));
    };
    expect(await exported('sales', 'Currency', 'Unit Price', 'Tax', 'Total', 'Refunded')).toEqual([
      'KWD 3.125 0.625 3.125 1.005',
      'JPY 1500 375 1875 0',
      'JPY 1500 300 1500 0',
      'USD 10.00 2.50 12.50 0.00',
    ]);
    expect(await exported('accounting', 'Type', 'Currency', 'Net', 'Tax', 'Gross', 'Paid')).toEqual(
      [
        'sale USD 10.00 2.50 12.50 -',
        'sale JPY 1200 300 1500 -',
        'sale JPY 1500 375 1875 -',
        'sale KWD 2.500 0.625 3.125 -',
        'payment KWD - - - 3.125',
        'refund KWD -0.804 -0.201 -1.005 -',
        'repayment KWD - - - -1.005',
      ],
    );
  },
);
