import { standIn } from '@mortise/module-testkit';
import { databases, seed } from '@mortise/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LineFields, lineOf, returnableUnitsOf, shareOf, unshippedUnitsOf } from '../index.js';
import { line, openShop, usd } from '../shop.fixture.js';

const text = { name: 'text', label: 'Text', maxLength: 5, price: usd(200) };
const marked = (quantity, value) => ({ ...line('a', quantity), fields: { text: value } });
const of = (lineId, quantity) => ({ ...line('a', quantity), lineId });

describe.each(databases)('the account of several lines of a variant on $name', ({ newUrl }) => {
  async function sold() {
    const fields = standIn(LineFields, { fieldsOf: async () => new Map([['a', [text]]]) });
    const shop = await openShop(await newUrl(), { a: 9, b: 9 }, {}, undefined, [fields]);
    const sale = await shop.sell([marked(2, 'Ann'), line('a', 2), marked(1, 'Bob'), line('b', 1)]);
    return { ...shop, sale, id: sale.id, ann: sale.lines[0].id, bob: sale.lines[2].id };
  }

  it('names every line of that variant, and takes those names back', async () => {
    const { sales, sale, id, ann, bob, discrepancies } = await sold();
    const unshipped = unshippedUnitsOf(sale);
    expect(unshipped).toStrictEqual([of(ann, 2), of('a', 2), of(bob, 1), line('b', 1)]);
    expect(unshipped.map((units) => lineOf(sale, units))).toEqual(sale.lines);

    expect(returnableUnitsOf(await sales.ship(id, [unshipped[1]]))).toEqual([of('a', 2)]);
    await sales.ship(id, [line(bob, 1), { ...line('b', 1), lineId: 'b' }]);
    expect(await sales.cancel(id)).toMatchObject({ released: [of(ann, 2)] });
    expect((await sales.get(id)).shipped).toStrictEqual(unshipped.slice(1));
    expect(await discrepancies()).toEqual([]);
  });

  it('takes the lines of a variant in order, after those that are named', async () => {
    const { sales, id, ann, bob } = await sold();
    const { shipped } = await sales.ship(id, [line('a', 2), of(ann, 1)]);
    expect(shipped).toEqual([of(ann, 2), of('a', 1)]);
    await sales.ship(id, [of(bob, 1)]);
    await sales.takeBack(id, [of(bob, 1)], true);
    const { account } = await sales.refundUnits(id, { units: [line('a', 2)], goods: 'leave' });
    expect(account.filter(({ paidBack }) => paidBack)).toMatchObject([
      { ...of(bob, 1), state: 'returned' },
      { ...of('a', 1), state: 'to-ship' },
    ]);
  });

  it('says which line or variant falls short', async () => {
    const { sales, id, bob } = await sold();
    for (const [units, message] of [
      [of(bob, 2), `Only 1 of line "${bob}" can be shipped.`],
      [line('a', 6), 'Only 5 of variant "a" can be shipped.'],
      [line('a', 0), 'A quantity must be a whole number from 1.'],
      [of('other', 1), 'The sale has no line "other" of variant "a".'],
      [{ ...of(bob, 1), variantId: 'b' }, `The sale has no line "${bob}" of variant "b".`],
    ])
      await expect(sales.ship(id, [units])).rejects.toThrow(message);
  });
});

it('prices each line by itself, and the shares add up with shipping and fees', () => {
  const priced = (id, quantity, total, discount, tax) => ({
    ...{ id, variantId: 'a', quantity },
    ...{ total: usd(total), discount: usd(discount), tax: usd(tax) },
  });
  const sale = {
    currency: 'USD',
    lines: [priced('x', 3, 3600, 100, 200), priced(undefined, 3, 3000, 80, 170)],
    taxIncluded: false,
    totals: { shipping: usd(0), fees: usd(300), tax: usd(400) },
  };
  const amountOf = (part, earlier = []) => shareOf(sale, part, earlier).amount.amount;
  const part = (...lines) => ({ lines, shipping: false });
  const post = { lines: [], shipping: true };
  expect(
    [part(of('a', 3)), part(line('x', 3)), part(line('a', 4)), post].map((one) => amountOf(one)),
  ).toEqual([3090, 3700, 4730, 330]);

  const pieces = [of('x', 1), of('a', 2)].map((units) => part(units));
  fc.assert(
    fc.property(
      fc.shuffledSubarray([...pieces, part(line('x', 1)), post], { minLength: 4 }),
      (named) => {
        const parts = [...named, part(line('a', 1)), part(line('a', 1))];
        const amounts = parts.map((one, index) => amountOf(one, parts.slice(0, index)));
        expect(amounts.reduce((all, one) => all + one)).toBe(7120);
      },
    ),
    { seed, numRuns: 30 },
  );
});
