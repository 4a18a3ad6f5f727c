import { money } from '@mortise/money';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { discountsWith, line } from './discounts.fixture.js';

const [USED_UP, USED] = ['This coupon has been used up.', 'You have already used this coupon.'];

describe.each(databases)('discounts on $name', ({ newUrl }) => {
  const open = async (...promotions) => discountsWith(await newUrl(), ...promotions);

  it('spreads 15.00 over five lines, whatever the case and spaces of the code', async () => {
    const { quote } = await open({ code: 'Save-15', amountOff: 1500 });
    const lines = [2200, 1400, 4300, 750, 0].map((price) => line(`p${price}`, price));
    expect(await quote(' save\u00a0\u2013\u200b15 ', { lines })).toMatchObject({
      shares: [381, 243, 746, 130, 0],
      labels: ['SAVE-15'],
      total: 7150 + 500,
      couponProblem: null,
    });
    expect((await quote(null, { lines })).labels).toEqual([]);
  });

  it('adds a coupon to automatic promotions, each on its own lines', async () => {
    const { quote } = await open(
      { code: null, label: 'Tea week', percentOff: 10, categories: ['tea'] },
      { code: 'SHIP', freeShipping: true },
      { code: 'MUG', percentOff: 50, products: ['mug'] },
    );
    const lines = [line('sencha', 995, ['tea/green']), line('mug', 1000, ['teaware'])];
    expect(await quote(null, { lines })).toMatchObject({ shares: [100, 0], total: 2395 });
    expect(await quote('ship', { lines })).toMatchObject({ shares: [100, 0], total: 1895 });
    expect((await quote('mug', { lines })).shares).toEqual([100, 500]);
    expect((await quote('nope', { lines })).couponProblem).toBe('There is no such coupon.');
  });

  it('takes lines that share a variant together, at their own prices', async () => {
    const { quote, discounts } = await open(
      { code: 'FIVE', amountOff: 500, minSpend: 2500, products: ['mug'] },
      { code: 'TENTH', percentOff: 10, products: ['mug'] },
    );
    const [mug, tea] = [line('mug', 1005), line('tea', 700)];
    const lines = [mug, tea, { ...mug, id: 'named', surcharge: money(500, 'USD') }];
    expect((await quote('FIVE', { lines })).shares).toEqual([200, 0, 300]);
    expect((await quote('TENTH', { lines })).shares).toEqual([101, 0, 150]);
    const priced = lines.map(({ variant }) => ({ variant, amount: variant.price }));
    const [discount] = await discounts.discountsFor({
      currency: 'USD',
      couponCode: 'TENTH',
      lines: priced,
    });
    expect(discount.variantIds).toEqual(['mug']);
  });

  it("says why a coupon gives nothing, by the days of the shop's time zone", async () => {
    const { quote, problemOf, clock } = await open(
      { code: 'NEWYEAR', percentOff: 10, from: '2030-01-01', until: '2030-01-01' },
      { code: 'BIG', amountOff: 500, minSpend: 2000 },
      { code: 'TEA', percentOff: 50, categories: ['tea'] },
      { code: 'OFF', percentOff: 50, active: false },
    );
    clock.timeZone = 'America/New_York';
    expect(
      await Promise.all(['NEWYEAR', 'BIG', 'TEA', 'OFF', 'NOPE'].map((code) => problemOf(code))),
    ).toEqual([
      'This coupon can be used from 2030-01-01.',
      'This coupon needs a spend of $20.00.',
      'This coupon is for other products.',
      'This coupon has expired.',
      'There is no such coupon.',
    ]);
    clock.advance(28 * 3600);
    expect(await quote('NEWYEAR')).toMatchObject({ couponProblem: null, shares: [100] });
    clock.advance(3600);
    expect(await quote('NEWYEAR')).toMatchObject({
      couponProblem: 'This coupon has expired.',
      shares: [0],
    });
  });

  it('counts towards a minimum spend only the lines that the coupon is for', async () => {
    const { quote } = await open({
      code: 'TEA',
      amountOff: 100,
      minSpend: 1000,
      categories: ['tea'],
    });
    const sharesAt = async (price) =>
      (await quote('TEA', { lines: [line('sencha', price, ['tea']), line('mug', 5000)] })).shares;
    expect([await sharesAt(999), await sharesAt(1000)]).toEqual([
      [0, 0],
      [100, 0],
    ]);
  });

  it('gives a coupon with 5 uses to 5 of 20 baskets at once, on two servers', async () => {
    const url = await newUrl();
    const nodes = [
      await discountsWith(url, { code: 'FIVE', percentOff: 25, maxUses: 5 }),
      await discountsWith(url),
    ];
    const allowed = await Promise.all(
      Array.from({ length: 20 }, (_, n) => nodes[n % 2].redeem({ id: `basket-${n}` })),
    );
    expect([
      allowed.filter(Boolean).length,
      await nodes[0].uses(),
      await nodes[1].problemOf('FIVE'),
    ]).toEqual([5, [5], USED_UP]);
  });

  it('lets one shopper use a personal coupon once, even from many baskets at once', async () => {
    const { redeem, quote, problemOf } = await open({
      code: 'HI',
      amountOff: 100,
      maxUsesPerCustomer: 1,
    });
    const allowed = await Promise.all(
      [1, 2, 3, 4, 5].map((n) =>
        redeem({ id: `basket-${n}`, email: n % 2 ? 'A@example.com' : 'a@example.com' }),
      ),
    );
    expect(allowed.filter(Boolean)).toHaveLength(1);
    expect(await quote('HI', { email: 'a@example.com' })).toMatchObject({
      couponProblem: USED,
      shares: [0],
    });
    expect((await quote('HI', { email: 'b@example.com' })).shares).toEqual([100]);

    await redeem({ id: 'signed-in', customerId: 'ada' });
    expect(await problemOf('HI', { customerId: 'ada', email: 'new@example.com' })).toBe(USED);
  });

  it('keeps the only use of a coupon for a shopper whose payment failed, for half an hour', async () => {
    const { redeem, problemOf, discounts, clock } = await open({
      code: 'ONE',
      percentOff: 10,
      maxUses: 1,
    });
    await redeem({ id: 'mine' });
    await discounts.release('mine', 'unpaid');
    clock.advance(30 * 60 - 1);
    expect([await problemOf('ONE', { id: 'rival' }), await redeem({ id: 'rival' })]).toEqual([
      USED_UP,
      false,
    ]);
    expect([
      await problemOf('ONE', { id: 'mine' }),
      await problemOf('ONE', { id: 'my-other', email: 'mine@example.com' }),
    ]).toEqual([null, null]);
    clock.advance(1);
    expect([await redeem({ id: 'rival' }), await redeem({ id: 'mine' })]).toEqual([true, false]);
  });

  it('counts a second try once and for good, and frees the use when the merchant cancels', async () => {
    const { redeem, uses, discounts, clock } = await open({
      code: 'ONE',
      percentOff: 10,
      maxUses: 1,
    });
    await redeem({ id: 'mine' });
    await discounts.release('mine', 'unpaid');
    expect(await redeem({ id: 'mine' })).toBe(true);
    clock.advance(3600);
    expect([await uses(), await redeem({ id: 'rival' })]).toEqual([[1], false]);
    await discounts.release('mine', 'merchant');
    expect([await uses(), await redeem({ id: 'rival' })]).toEqual([[0], true]);
  });

  it('drops the use of a basket that tries again without its coupon', async () => {
    const { redeem, uses, discounts } = await open({ code: 'ONE', percentOff: 10 });
    await redeem({ id: 'mine' });
    const without = { basketId: 'mine', discountIds: [], email: 'a@example.com', customerId: null };
    expect([await discounts.redeem(without), await uses()]).toEqual([true, [0]]);
  });

  it("forgets an erased person's uses, and still counts them in the total", async () => {
    const { redeem, problemOf, uses, personalData } = await open({
      code: 'HI',
      amountOff: 100,
      maxUsesPerCustomer: 1,
    });
    const [ada, bob] = [
      { email: 'ada@example.com', customerId: 'ada' },
      { email: 'bob@example.com' },
    ];
    await redeem({ id: 'first', ...ada });
    await redeem({ id: 'second', ...bob });
    await personalData.find(({ name }) => name === 'discounts').erase({ email: ada.email });
    expect([await problemOf('HI', ada), await problemOf('HI', bob), await uses()]).toEqual([
      null,
      USED,
      [2],
    ]);
  });
});
