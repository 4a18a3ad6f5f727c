import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { openOrder, paid, saying } from '../orders.fixture.js';

const [redirect, approved] = [saying('redirect'), saying('approved')];

describe.each(databases)('a shopper who is sent back, on $name', ({ newUrl }) => {
  async function sentBack() {
    const calls = { start: redirect, lookUp: approved, capture: redirect };
    const shop = await openOrder(await newUrl(), calls);
    await shop.start();
    await shop.notify(approved());
    return shop;
  }

  it('keeps the order, and the next capture is told that it is another', async () => {
    const { state, told, card, payments, current } = await sentBack();
    expect([await state(), told]).toEqual(['redirected', []]);
    card.capture.mockResolvedValue(paid());
    await payments.refresh(await current());
    expect(told).toEqual(['received 1000']);
    expect(card.capture.mock.calls.map(([one]) => [one.redirectUrl, one.timesSentBack])).toEqual([
      ['https://pay.example', undefined],
      ['https://pay.example', 1],
    ]);
  });

  it('is left in peace until the window ends, and then given up after one more capture', async () => {
    const { wait, card, state, told } = await sentBack();
    for (const seconds of [60, 600, 1139]) await wait(seconds);
    expect([await state(), card.capture.mock.calls.length]).toEqual(['redirected', 1]);
    await wait(1);
    expect([told, card.capture.mock.calls.length]).toEqual([['failed'], 2]);
  });

  it('is not sent back by old news while the next capture is under way', async () => {
    const { notify, card, state } = await sentBack();
    const silent = () => Promise.reject(new Error('no answer'));
    // While a slow capture is being refused, a quick one is refused too and a third begins.
    card.capture.mockImplementationOnce(async () => {
      await notify(approved());
      card.capture.mockImplementation(silent);
      await notify(approved());
      return redirect();
    });
    await notify(approved());
    await notify(redirect());
    expect(await state()).toBe('capturing');
  });
});
