import { connect } from '@mortise/database/connect';
import { closeAfter, databases, manualClock } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { BasketSettings, basketSchema, createBaskets } from './index.js';

const line = (variantId, quantity) => ({ variantId, quantity });

describe.each(databases)('baskets on $name', ({ newUrl }) => {
  async function open(settings) {
    const clock = manualClock();
    const database = closeAfter(await connect(await newUrl(), [basketSchema]));
    const baskets = createBaskets({
      database,
      clock,
      settings: { ...BasketSettings.defaults, ...settings },
    });
    const holdAll = (basket) =>
      baskets.hold(basket, new Set(basket.lines.map(({ variantId }) => variantId)));
    const held = async (except) => (await baskets.heldUnits(['a'], except)).get('a') ?? 0;
    return { baskets, clock, holdAll, held };
  }

  it('stores lines in their order, adding up repeats', async () => {
    const { baskets, holdAll } = await open();
    const stored = await holdAll(baskets.draft([line('b', 1), line('a', 2), line('b', 3)]));
    expect(await baskets.get(stored.id)).toEqual(stored);
    expect(stored.lines).toMatchObject([line('b', 4), line('a', 2)]);
    await expect(baskets.get('unknown')).rejects.toMatchObject({ code: 'basket-not-found' });
  });

  it('counts units, not baskets, and can leave one basket out', async () => {
    const { baskets, holdAll, held } = await open();
    const first = await holdAll(baskets.draft([line('a', 2)]));
    await holdAll(baskets.draft([line('a', 3)]));
    expect([await held(), await held(first.id)]).toEqual([5, 3]);
  });

  it('lets a hold lapse by the clock alone, and keeps the lines', async () => {
    const { baskets, clock, holdAll, held } = await open();
    const { id } = await holdAll(baskets.draft([line('a', 2)]));
    clock.advance(899);
    expect(await held()).toBe(2);
    clock.advance(1);
    expect(await held()).toBe(0);
    expect((await baskets.get(id)).lines).toMatchObject([line('a', 2)]);
  });

  it('renews a hold at each change, up to the cap', async () => {
    const { baskets, clock, holdAll } = await open({ holdSeconds: 100, maxHoldSeconds: 250 });
    const start = clock.now().getTime();
    let basket = baskets.draft([line('a', 1)]);
    const ends = [];
    for (const wait of [0, 90, 90, 60, 20]) {
      clock.advance(wait);
      basket = await holdAll(basket);
      ends.push((basket.hold.until.getTime() - start) / 1000);
    }
    expect(ends).toEqual([100, 190, 250, 250, 360]);
  });

  it('does not stretch an old hold over more units', async () => {
    const { baskets, holdAll, held } = await open();
    const basket = await holdAll(baskets.draft([line('a', 2)]));
    await baskets.hold(baskets.withQuantity(basket, line('a', 9)), new Set());
    expect(await held()).toBe(0);
  });

  it('holds nothing when set to hold from checkout', async () => {
    const { baskets, holdAll, held } = await open({ holdFrom: 'checkout' });
    expect((await holdAll(baskets.draft([line('a', 2)]))).hold).toBeNull();
    expect(await held()).toBe(0);
  });

  it('holds nothing once closed, and takes no change', async () => {
    const { baskets, holdAll, held } = await open();
    const basket = await holdAll(baskets.draft([line('a', 2)]));
    await baskets.close(basket);
    const closed = await baskets.get(basket.id);
    expect(await held()).toBe(0);
    expect(() => baskets.withQuantity(closed, line('a', 1))).toThrow(/checked out/);
  });

  it("caps one client's live holds, even in a race", async () => {
    const { baskets, clock, holdAll } = await open({ maxHoldsPerClient: 3 });
    const hold = (client) => holdAll(baskets.draft([line('a', 1)], client));
    const results = await Promise.allSettled(Array.from({ length: 10 }, () => hold('greedy')));
    expect(results.filter(({ reason }) => reason?.code === 'too-many-holds')).toHaveLength(7);
    await holdAll(results.find(({ value }) => value).value);
    await hold('another');
    clock.advance(900);
    await hold('greedy');
  });

  it('caps units and lines', async () => {
    const { baskets } = await open({ maxLines: 2, maxUnitsPerLine: 10 });
    for (const quantity of [-1, 0, 1.5, 11, 1e9, NaN]) {
      expect(() => baskets.draft([line('a', quantity)])).toThrow('from 1 to 10');
    }
    expect(() => baskets.draft([line('a', 6), line('a', 6)])).toThrow('to 10');
    expect(() => baskets.draft([line('a', 1), line('b', 1), line('c', 1)])).toThrow(
      'at most 2 lines',
    );
  });
});
