import { money } from '@mortise/money';
import { describe, expect, it, vi } from 'vitest';
import { allDiscountsOf, noDiscount } from './index.js';

const giver = (name, more) => ({
  name,
  discountsFor: async () => [{ id: '1', label: name, amount: money(100, 'USD') }],
  redeem: vi.fn(async () => true),
  release: vi.fn(),
  ...more,
});
const all = (discounts, ...discountSources) => allDiscountsOf({ discounts, discountSources });
const redemption = (...discountIds) => ({ basketId: 'b', discountIds });

describe('sources of discounts', () => {
  it('keep their ids apart, and each redeems only its own', async () => {
    const givers = ['main', 'points', 'staff'].map((name) => giver(name));
    const ids = (await all(...givers).discountsFor({})).map(({ id }) => id);
    expect(ids).toEqual(['1', 'points:1', 'staff:1']);
    expect(await all(...givers).redeem(redemption('1', 'staff:1'))).toBe(true);
    const own = [[redemption('1')]];
    expect(givers.map(({ redeem }) => redeem.mock.calls)).toEqual([own, [], own]);
  });

  it('each see the amounts of their own discounts, under their own ids', async () => {
    const givers = ['main', 'points'].map((name) => giver(name));
    const [one, two] = [money(1, 'USD'), money(2, 'USD')];
    const amounts = { 1: one, 'points:1': two };
    await all(...givers).redeem({ ...redemption('1', 'points:1'), amounts });
    expect(givers.map(({ redeem }) => redeem.mock.lastCall[0].amounts)).toEqual([
      { 1: one },
      { 1: two },
    ]);
  });

  it('redeem all or none', async () => {
    const [main, spent] = [giver('main'), giver('points', { redeem: async () => false })];
    expect(await all(main, spent).redeem(redemption('1', 'points:1'))).toBe(false);
    expect([main.release.mock.calls, spent.release.mock.calls]).toEqual([[['b', 'merchant']], []]);
  });

  it('let the one that knows a coupon explain it', async () => {
    const main = giver('main', { objectionToCoupon: async () => 'Unknown.' });
    const source = giver('points', {
      objectionToCoupon: async ({ couponCode }) => (couponCode === 'P' ? 'Expired.' : undefined),
    });
    const why = (first, couponCode) => all(first, source).objectionToCoupon({ couponCode });
    expect([await why(main, 'P'), await why(main, 'X'), await why(noDiscount, 'X')]).toEqual([
      'Expired.',
      'Unknown.',
      'There is no such coupon.',
    ]);
  });

  it('each say whether their discounts are personal', async () => {
    const both = all(giver('main'), giver('points', { hasPersonalLimit: async () => true }));
    expect(await both.hasPersonalLimit(['1'])).toBe(false);
    expect(await both.hasPersonalLimit(['1', 'points:1'])).toBe(true);
  });

  it('cannot share a name', () => {
    expect(() => all(noDiscount, giver('points'), giver('points'))).toThrow('Change "points"');
  });
});
