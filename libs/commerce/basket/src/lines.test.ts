import { startModule } from '@mortise/module-testkit';
import { PersonalData } from '@mortise/personal-data';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { Baskets, basketModule, lineIdOf } from './index.js';

const line = (quantity, text) => ({ variantId: 'a', quantity, fields: { text } });

describe.each(databases)('lines with fields on $name', ({ newUrl }) => {
  async function open(basket = {}) {
    const shop = await startModule(basketModule, {
      url: await newUrl(),
      settings: { basket },
      wanted: { baskets: Baskets, holders: PersonalData },
    });
    const hold = (draft) => shop.baskets.hold(draft, new Set(['a']));
    const held = async (id = 'a') => (await shop.baskets.heldUnits([id])).get(id);
    return { ...shop, hold, held };
  }

  it('stay apart unless their fields are equal, and hold the sum of their units', async () => {
    const { baskets, hold, held } = await open();
    const lines = [line(1, 'Ann'), line(2, 'Bob'), line(3, ' Ann '), line(4, '')];
    const stored = await baskets.get((await hold(baskets.draft(lines))).id);
    expect(stored.lines).toMatchObject([line(4, 'Ann'), line(2, 'Bob'), { quantity: 4 }]);
    const named = expect.stringMatching(/^line_/);
    expect(stored.lines.map(lineIdOf)).toEqual([named, named, 'a']);
    expect(await held()).toBe(10);
  });

  it('are changed and removed by their ids, and not by their variant', async () => {
    const { baskets } = await open();
    let basket = baskets.draft([line(1, 'Ann'), line(1, 'Bob')]);
    const [ann, bob] = basket.lines.map(lineIdOf);
    basket = baskets.withQuantity(basket, { variantId: 'a', quantity: 0 });
    basket = baskets.withQuantity(basket, { variantId: ann, quantity: 0 });
    basket = baskets.withUnits(basket, { variantId: bob, quantity: 2 });
    expect(basket.lines).toMatchObject([{ id: bob, ...line(3, 'Bob') }]);
  });

  it('hold their parts in place of their variant', async () => {
    const { baskets, hold, held } = await open();
    const draft = baskets.draft([line(2, 'Ann'), line(1, 'Bob')]);
    const parts = [{ variantId: 'p', quantity: 3 }];
    await hold({ ...draft, lines: draft.lines.map((one) => ({ ...one, parts })) });
    expect([await held('a'), await held('p')]).toEqual([undefined, 9]);
  });

  it('share the limit on units of their variant', async () => {
    const { baskets } = await open({ maxUnitsPerLine: 3 });
    const basket = baskets.draft([line(2, 'Ann'), line(1, 'Bob')]);
    expect(() => baskets.withUnits(basket, line(1, 'Cy'))).toThrow('at most 3 units');
    expect(() => baskets.withUnits(basket, line(1, 'Bob'))).toThrow('at most 3 units');
  });

  it('are exported, and go with their holds when their shopper is erased', async () => {
    const { baskets, hold, held, holders, database } = await open();
    const [data] = holders.filter(({ name }) => name === 'baskets');
    const own = await hold({ ...baskets.draft([line(1, 'Ann'), line(2, '')]), customerId: 'ann' });
    const asGuest = await hold(baskets.draft([line(4, 'Annie')]));
    const other = await hold(baskets.draft([line(8, 'Bob')]));
    expect(await data.exportFor({ customerId: 'ann' })).toEqual([line(1, 'Ann')]);
    expect(await data.referencesTo({ customerId: 'ann' })).toEqual([own.id]);

    await database.transaction(() => data.erase({ customerId: 'ann', references: [asGuest.id] }));
    const left = await Promise.all([own, asGuest, other].map(({ id }) => baskets.get(id)));
    expect(left.map(({ lines }) => lines.map(({ quantity }) => quantity))).toEqual([[2], [], [8]]);
    expect(await held()).toBe(10);
  });
});
