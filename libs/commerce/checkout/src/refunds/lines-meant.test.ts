import { standIn } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { LineFields, lineOf, unitAccountOf } from '@mortise/sale';
import { databases, seed } from '@mortise/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { method, openShop, paid, refunded, refused } from '../shop.fixture.js';

const text = { name: 'text', label: 'Text', maxLength: 5, price: money(500, 'USD') };

/** A shop that can sell two mugs with a text at 25.00, and then two plain ones at 20.00. */
async function open() {
  const card = method('card', paid, { refund: refunded });
  const standIns = [standIn(LineFields, { fieldsOf: async () => new Map([['mug', [text]]]) })];
  const shop = await openShop(await databases[0].newUrl(), [card], { standIns });
  const { variantId, mugs, shopping, checkout, sales } = shop;
  await shop.inventory.count([{ variantId, onHand: 1000 }], 'test');
  async function sell() {
    const lines = [{ ...mugs(2)[0], fields: { text: 'Ann' } }, ...mugs(2)];
    const { sale } = await shop.submit('card', { basketId: (await shopping.openBasket(lines)).id });
    const of = (lineId) => (quantity) => [{ variantId, quantity, lineId }];
    return {
      ...{ id: sale.id, marked: of(sale.lines[0].id), plain: of(variantId) },
      refund: (order) => checkout.refund({ saleId: sale.id, ...order }),
      ship: (units) => sales.ship(sale.id, units),
    };
  }
  return { ...shop, card, sell };
}

it('pays for unshipped units first, at their own price, and knows a repeat', async () => {
  const { sell, mugs } = await open();
  const { ship, refund, marked, plain } = await sell();
  await ship(marked(2));
  const order = { lines: mugs(3), key: 'once' };
  const first = (await refund(order)).refund;
  expect(first).toMatchObject({ amount: { amount: 6500 }, lines: [...plain(2), ...marked(1)] });
  expect((await refund(order)).refund.id).toBe(first.id);
  await expect(refund({ ...order, lines: mugs(2) })).rejects.toThrow('another refund');
  await expect(refund({ lines: plain(1) })).rejects.toThrow(/Only 0 of line/);
});

it('takes a variant alone as the retry of a refused line', async () => {
  const { sell, mugs, card, discrepancies } = await open();
  const { refund, plain } = await sell();
  card.refund.mockImplementationOnce(refused);
  await expect(refund({ lines: plain(1), restock: true })).rejects.toThrow('refused');
  const again = await refund({ lines: mugs(1), restock: mugs(1) });
  expect([again.refund.amount.amount, again.sale.released]).toEqual([2000, plain(1)]);
  expect(await discrepancies()).toEqual([]);
});

it('restocks the refunded lines before others of their variant', async () => {
  const { sell, mugs } = await open();
  const { refund, marked, plain } = await sell();
  const { sale } = await refund({ lines: plain(2), restock: mugs(3) });
  expect(unitAccountOf(sale).filter(({ restocked }) => restocked)).toMatchObject([
    { ...plain(2)[0], paidBack: true },
    { ...marked(1)[0], paidBack: false },
  ]);
  await expect(refund({ amount: 1, restock: plain(3) })).rejects.toThrow(/has 2 of line/);
});

it('prices the line that went back on sale with an amount, when no other is left', async () => {
  const { sell, mugs } = await open();
  const { refund, plain, marked } = await sell();
  await refund({ lines: [...marked(1), ...plain(2)] });
  await refund({ amount: 1, restock: mugs(1) });
  await expect(refund({ lines: mugs(1) })).rejects.toMatchObject({ details: { refundable: 2499 } });
});

it('has always paid back the price of the units that it marks as paid back', async () => {
  const { sell, mugs, sales, discrepancies } = await open();
  const step = fc.record({
    verb: fc.constantFrom('ship', 'refund', 'refund'),
    name: fc.constantFrom('mugs', 'mugs', 'marked', 'plain'),
    quantity: fc.integer({ min: 1, max: 3 }),
    restock: fc.boolean(),
    shipped: fc.constantFrom(undefined, undefined, true, false),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 6 }), async (steps) => {
      const shop = { mugs, ...(await sell()) };
      for (const { verb, name, quantity, ...how } of steps) {
        const lines = shop[name](quantity);
        await shop[verb](verb === 'ship' ? lines : { lines, ...how }).catch(({ code }) =>
          expect(code).toBe('units-unavailable'),
        );
        const sale = await sales.get(shop.id);
        const price = unitAccountOf(sale)
          .filter(({ paidBack }) => paidBack)
          .reduce((all, one) => all + one.quantity * lineOf(sale, one).unitPrice.amount, 0);
        expect(sale.refunded.amount).toBe(price);
      }
    }),
    { seed, numRuns: 25 },
  );
  expect(await discrepancies()).toEqual([]);
});
