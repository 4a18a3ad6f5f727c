import { ok } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { DAY, guest, open, usd } from '../balances.fixture.js';

describe.each(databases)('on $name', ({ newUrl }) => {
  it('is listed only once a card exists, and keeps no more of its code than the end', async () => {
    const { cards, issue, stored, logger } = await open(await newUrl());
    expect(await cards.isOffered(guest)).toBe(false);
    const { id, code } = await issue(500);
    expect(await cards.isOffered(guest)).toBe(true);
    expect(await cards.lookUp({ code: code.toLowerCase().replaceAll('-', ' ') }, guest)).toEqual({
      account: id,
      label: `Gift card ending in ${code.slice(-4)}`,
    });
    const kept = (await stored()) + JSON.stringify(logger.entries);
    expect(kept).toContain(code.slice(-4));
    expect(kept.replaceAll('-', '')).not.toContain(code.replaceAll('-', '').slice(0, 8));
  });

  it("pays to the end of its last day by the shop's clock", async () => {
    const { cards, issue, clock, pay } = await open(await newUrl());
    const { id, code } = await issue(500, { expiresOn: '2030-01-02' });
    clock.advance(2 * DAY - 1);
    expect((await pay(cards, id, usd(100))).amount).toBe(100);
    clock.advance(1);
    expect((await pay(cards, id, usd(100))).amount).toBe(0);
    expect(await cards.balanceOf(id, guest)).toEqual(usd(0));
    await expect(cards.lookUp({ code }, guest)).rejects.toMatchObject({
      code: 'gift-card-expired',
    });
  });

  it('keeps a refund on a disabled card, which pays again once it is enabled', async () => {
    const { cards, issue, admin, pay, card } = await open(await newUrl());
    const { id, code } = await issue(500);
    const part = await pay(cards, id, usd(300));
    await ok(admin.put(`/api/admin/gift-cards/${id}`, { disabled: true }));
    await part.giveBack(300, 'refund');
    expect(await card(id)).toMatchObject({ balance: 500, status: 'disabled', expiresOn: null });
    expect((await pay(cards, id, usd(100))).amount).toBe(0);
    await expect(cards.lookUp({ code }, guest)).rejects.toMatchObject({
      code: 'gift-card-disabled',
    });
    await ok(admin.put(`/api/admin/gift-cards/${id}`, { disabled: false }));
    expect((await pay(cards, id, usd(900))).amount).toBe(500);
  });
});

it.each([
  ['refund', '2030-01-05', '2030-02-10'],
  ['refund', '2030-01-11', '2030-02-10'],
  ['refund', '2030-06-01', '2030-06-01'],
  ['unpaid', '2030-01-10', '2030-02-10'],
  ['unpaid', '2030-01-11', '2030-01-11'],
])(
  'after money comes back (%s) on 11 January, a card until %s pays until %s',
  async (cause, expiresOn, then) => {
    const { cards, issue, clock, pay, card } = await open();
    const { id } = await issue(500, { expiresOn });
    const part = await pay(cards, id, usd(500));
    clock.advance(10 * DAY);
    await part.giveBack(200, cause);
    expect(await card(id)).toMatchObject({ status: 'active', expiresOn: then });
    expect(await cards.balanceOf(id, guest)).toEqual(usd(200));
  },
);

it('pays in no other currency than it was issued in', async () => {
  const url = await databases[0].newUrl();
  const { cards, issue, pay } = await open(url);
  const { id, code } = await issue(500);
  expect((await pay(cards, id, money(100, 'EUR'))).amount).toBe(0);
  const later = await open(url, { money: { currency: 'EUR' } });
  expect(await later.cards.balanceOf(id, guest)).toEqual(money(0, 'EUR'));
  await expect(later.cards.lookUp({ code }, guest)).rejects.toMatchObject({
    code: 'gift-card-currency',
  });
});
