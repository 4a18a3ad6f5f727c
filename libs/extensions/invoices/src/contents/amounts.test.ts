import { MortiseError } from '@mortise/modules';
import { isFullMode, seed } from '@mortise/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { open, to } from '../shop.fixture.js';
import { ciiOf } from '../xml/cii.js';
import { objectionToXml } from '../xml/vat-breakdown.js';
import { uncreditedOf } from './credit-amounts.js';
import { grossOf, totalOf } from './document.js';

const numRuns = isFullMode ? 250 : 6;

const step = fc.record({
  kind: fc.constantFrom('line', 'line', 'amount', 'shipping', 'collect', 'take back', 'pay owed'),
  size: fc.nat(99),
  outcome: fc.constantFrom('succeeded', 'succeeded', 'pending', 'failed'),
  looks: fc.boolean(),
});
const history = fc.record({
  quantities: fc.array(fc.integer({ min: 1, max: 7 }), { minLength: 1, maxLength: 4 }),
  place: fc.constantFrom('home', 'home', 'twoTaxes', ...Object.keys(to)),
  coupon: fc.constantFrom('TEN', undefined),
  paymentMethod: fc.constantFrom('provider', 'transfer'),
  steps: fc.array(step, { minLength: 2, maxLength: 7 }),
});

const figuresOf = ({ net, tax, rates }) => [net, tax, ...rates.map(({ amount }) => amount)];
const allFigures = (taxes) => taxes.flatMap(figuresOf).map(({ amount }) => amount);

function expectToAddUp(document, exponent) {
  const { lines, taxes, taxIncluded } = document;
  expect(Math.min(...allFigures(taxes))).toBeGreaterThanOrEqual(0);
  taxes.forEach(({ net, tax, rates }, index) => {
    const own = lines.filter(({ taxIndex }) => taxIndex === index);
    expect(totalOf(own, (line) => line.net)).toBe(net.amount);
    expect(totalOf(own, (line) => line.amount)).toBe(net.amount + (taxIncluded ? tax.amount : 0));
    if (rates.length > 0) expect(totalOf(rates, ({ amount }) => amount.amount)).toBe(tax.amount);
  });
  for (const line of lines)
    expect(line.quantity * line.unitPrice - line.discount).toBe(line.amount);
  if (objectionToXml(document)) return;

  const xml = ciiOf(document, (text) => text);
  const sumOf = (name) =>
    totalOf([...xml.matchAll(new RegExp(`<ram:${name}[^>]*>(.*?)<`, 'g'))], ([, text]) =>
      Math.round(text * 10 ** exponent),
    );
  const net = sumOf('TaxBasisTotalAmount');
  // The lines and their sum have the same element.
  expect([sumOf('LineTotalAmount'), sumOf('BasisAmount')]).toEqual([2 * net, net]);
  expect(sumOf('CalculatedAmount')).toBe(sumOf('TaxTotalAmount'));
  expect(net + sumOf('TaxTotalAmount')).toBe(grossOf(document));
  expect(sumOf('TotalPrepaidAmount') + sumOf('DuePayableAmount')).toBe(sumOf('GrandTotalAmount'));
}

async function take(shop, sale, { kind, size, outcome }) {
  const { variantId, quantity } = sale.lines[size % sale.lines.length];
  const amount = 1 + Math.floor((sale.totals.total.amount * size) / 150);
  shop.provider.outcome = outcome;
  if (kind === 'line')
    await shop.refund(sale, { lines: [{ variantId, quantity: 1 + (size % quantity) }] });
  if (kind === 'amount') await shop.refund(sale, { amount });
  if (kind === 'shipping') await shop.refund(sale, { shipping: true });
  if (kind === 'collect') await shop.till.recordPayment(sale.id, amount);
  if (kind === 'pay owed') await shop.owed.pay(sale.id);
  const { refunds, payment } = await shop.till.get(sale.id);
  const refund = refunds[size % refunds.length];
  if (kind === 'take back' && refund && payment.method === 'provider')
    await shop.report(sale, refund, refund.state === 'pending' ? 'succeeded' : 'failed');
}

it.each([
  ['EUR', 2, true],
  ['USD', 2, false],
  ['JPY', 0, true],
  ['KWD', 3, false],
])(
  'adds up to the minor unit in %s, and credit notes cancel the invoice at every rate',
  async (currency, exponent, included) => {
    const shop = await open({ currency, included });
    const prices = { mug: 1999, book: 333, stamp: 85, pin: 7 };
    const goods = [];
    for (const [handle, price] of Object.entries(prices))
      goods.push(await shop.product(handle, price));
    const shelves = goods.map(({ id }) => ({ variantId: id, onHand: 100, tracked: true }));

    const property = fc.asyncProperty(history, async ({ quantities, place, steps, ...order }) => {
      await shop.stock.count(shelves, 'delivery');
      const lines = quantities.map((quantity, index) => goods[index](quantity));
      const sale = await shop.sell(lines, { ...to[place], ...order });
      let mostPromised = 0;
      for (const one of steps) {
        await take(shop, sale, one).catch((error) => {
          if (!MortiseError.is(error)) throw error;
        });
        const { refunded, credited, owed } = await shop.sales.get(sale.id);
        const promised = refunded.amount + credited.amount + (owed?.amount ?? 0);
        mostPromised = Math.max(mostPromised, promised);
        if (!one.looks) continue;
        const [invoice, ...notes] = await shop.documentsOf(sale);
        expect(totalOf(notes, grossOf)).toBeGreaterThanOrEqual(refunded.amount + credited.amount);
        expect(totalOf(notes, grossOf)).toBeLessThanOrEqual(mostPromised);
        expect(Math.min(...allFigures(uncreditedOf(invoice, notes)))).toBeGreaterThanOrEqual(0);
      }

      await shop.till.cancel(sale.id);
      const [invoice, ...notes] = await shop.documentsOf(sale);
      expect(grossOf(invoice)).toBe(sale.totals.total.amount);
      expect(totalOf(invoice.taxes, ({ tax }) => tax.amount)).toBe(sale.totals.tax.amount);
      for (const document of [invoice, ...notes]) expectToAddUp(document, exponent);
      const credited = allFigures(invoice.taxes).map((_, index) =>
        totalOf(notes, ({ taxes }) => allFigures(taxes)[index]),
      );
      expect(credited).toEqual(allFigures(invoice.taxes));
      for (const { variantId, quantity } of lines) {
        const named = notes.flatMap((note) => note.lines.filter((one) => one.lineId === variantId));
        expect(totalOf(named, (one) => one.quantity)).toBeLessThanOrEqual(quantity);
      }
    });
    await fc.assert(property, { seed: seed + exponent, numRuns, endOnFailure: true });
  },
  120_000,
);
