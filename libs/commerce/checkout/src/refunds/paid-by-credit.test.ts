import { SalePaid } from '@mortise/sale';
import { expect, it } from 'vitest';
import { due } from '../shop.fixture.js';
import { from, shopWith } from '../wallet.fixture.js';

const refund = (count) => (shop, saleId) =>
  shop.checkout.refund({ saleId, lines: shop.mugs(count) });
const cancel = (shop, saleId) => shop.checkout.cancel(saleId);
const refundRest = (shop, saleId) => shop.checkout.refund({ saleId, rest: true });
const ship = (count) => (shop, saleId) => shop.sales.ship(saleId, shop.mugs(count));
const record = (amount) => (shop, saleId) => shop.checkout.recordPayment(saleId, amount);

it.each([
  ['the unpaid unit is refunded', 1, [record(3000), refund(1)]],
  [
    'more than the unpaid unit is refunded, and then the last',
    1,
    [record(3000), refund(2), refund(1)],
  ],
  ['shipped units are refunded', 1, [record(1000), ship(3), refund(2)]],
  ['the rest is cancelled', 1, [record(1000), ship(1), cancel]],
  ['the rest is refunded', 1, [record(1000), ship(1), refundRest]],
  ['some is still outstanding', 0, [refund(2)]],
  ['all units are refunded, so that the part goes back', 0, [refund(3)]],
  ['all is refunded as the rest', 0, [record(1000), refundRest]],
])(
  'when %s, an invoice of 60.00 with a part of 10.00 is announced as paid %i times',
  async (_, times, steps) => {
    const more = { start: due, calls: {}, record: [SalePaid] };
    const shop = await shopWith(undefined, { a: 1000 }, more);
    const { sale } = await shop.submit('card', from('a'));
    for (const step of steps) await step(shop, sale.id);
    expect((await shop.events()).filter(({ name }) => name === 'sale.paid')).toHaveLength(times);
    expect(await shop.discrepancies()).toEqual([]);
  },
);
