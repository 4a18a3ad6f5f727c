import { standIn, startModule } from '@mortise/module-testkit';
import { PersonalData } from '@mortise/personal-data';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { Baskets, SessionCheck, basketModule } from './index.js';

const DAY = 86_400;

describe.each(databases)('the basket module on $name', ({ newUrl }) => {
  async function open(standIns) {
    const shop = await startModule(basketModule, {
      url: await newUrl(),
      standIns,
      wanted: { baskets: Baskets, holders: PersonalData },
    });
    const { baskets } = shop;
    const store = (quantity) =>
      baskets.hold(baskets.draft([{ variantId: 'a', quantity }]), new Set(['a']));
    return { ...shop, store };
  }

  it('lists the live holds on a variant, the first to lapse first', async () => {
    const { baskets, store, clock } = await open();
    const first = await store(1);
    clock.advance(60);
    const second = await store(2);
    expect(await baskets.holdsOn('a')).toEqual([
      { quantity: 1, until: first.hold.until },
      { quantity: 2, until: second.hold.until },
    ]);
    clock.advance(840);
    expect([await baskets.holdsOn('a'), baskets.isHeld(first.lines[0])]).toMatchObject([
      [{ quantity: 2 }],
      false,
    ]);
  });

  it('keeps its customer and coupon, and takes no change once it is closed', async () => {
    const { baskets, store, database } = await open();
    const details = { customerId: 'customer', couponCode: 'TEN' };
    const basket = baskets.withDetails(
      baskets.withUnits(await store(1), { variantId: 'a', quantity: 2 }),
      details,
    );
    await baskets.close(basket);
    const closed = await database.transaction(() => baskets.lock(basket.id));
    expect(closed).toMatchObject({ ...details, status: 'closed', lines: [{ quantity: 3 }] });
    expect(() => baskets.withDetails(closed, {})).toThrow('checked out');
  });

  it("is a guest's once the session that made it a customer's has ended", async () => {
    const live = new Set(['first', 'second']);
    const { baskets, store, database } = await open([
      standIn(SessionCheck, { isLive: async (_, sessionId) => live.has(sessionId) }),
    ]);
    const { id } = await store(1);
    async function ownersAfter(details) {
      await baskets.hold(baskets.withDetails(await baskets.get(id), details), new Set());
      const read = await database.transaction(async () => [
        await baskets.get(id),
        await baskets.lock(id),
        await baskets.lockIfKept(id),
      ]);
      expect(read).toEqual(Array(3).fill(read[0]));
      return [read[0].customerId, read[0].formerCustomerId];
    }
    expect(await ownersAfter({ customerId: 'c', sessionId: 'first' })).toEqual(['c', undefined]);
    live.delete('first');
    expect(await ownersAfter({ couponCode: 'TEN' })).toEqual([null, 'c']);
    expect(await ownersAfter({ customerId: 'c', sessionId: 'second' })).toEqual(['c', undefined]);
    live.clear();
    expect(await ownersAfter({ customerId: null })).toEqual([null, undefined]);
    expect(await ownersAfter({ customerId: 'vouched for' })).toEqual(['vouched for', undefined]);
  });

  it('carries what was typed until it is closed, erased or passed from one customer to another', async () => {
    const { baskets, store, holders, database } = await open();
    const data = holders.find(({ name }) => name === 'baskets');
    const typed = { email: 'Ann@example.com', city: 'Testville' };
    async function typedAfter(act) {
      const { id } = await store(1);
      await baskets.setTyped(id, typed);
      await database.transaction(async () => act(await baskets.lock(id)));
      return (await baskets.get(id)).typed;
    }
    const pass = (basket, customerId) =>
      baskets.hold(baskets.withDetails(basket, { customerId }), new Set());
    expect(await typedAfter((basket) => pass(basket, 'ann'))).toEqual(typed);
    expect(await data.exportFor({ customerId: 'ann' })).toEqual([{ typed }]);
    for (const end of [
      async (basket) => pass(await pass(basket, 'ann'), null),
      (basket) => baskets.close(basket),
      () => data.erase({ email: 'ann@example.com' }),
    ])
      expect(await typedAfter(end)).toBeUndefined();
  });

  it('finds the open baskets that are kept for a customer, or else the last closed one', async () => {
    const { baskets, store, clock } = await open();
    const keep = async () => baskets.hold({ ...(await store(1)), keptFor: 'ann' }, new Set());
    const kept = async () => (await baskets.keptFor('ann')).map(({ id }) => id);
    const [first, second] = [await keep(), await keep()];
    clock.advance(1);
    await baskets.close(first);
    expect(await kept()).toEqual([second.id]);
    await baskets.remove(second.id);
    expect([await kept(), await baskets.holdsOn('a')]).toEqual([[first.id], []]);
  });

  it('forgets a basket 30 days after its last change', async () => {
    const { baskets, store, clock, runJob } = await open();
    const old = await store(1);
    clock.advance(2 * DAY);
    const young = await store(1);
    clock.advance(29 * DAY);
    await runJob('prune baskets');
    expect([await baskets.lockIfKept(old.id), await baskets.lockIfKept(young.id)]).toEqual([
      undefined,
      young,
    ]);
  });
});
