import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { down, openOrder, paid, usd } from '../orders.fixture.js';

const DAY = 86_400;
const answer = (status) => () => ({ status, reference: 're', reason: 'Card closed.' });

describe.each(databases)('refunds on $name', ({ newUrl }) => {
  async function withRefund(refund, draft) {
    const shop = await openOrder(await newUrl(), { start: paid, ...(refund && { refund }) });
    const { payments, told } = shop;
    await shop.start();
    const stored = await payments.withRecord('order', (record) =>
      payments.addRefund(record, { id: 'ours', amount: usd(400), cause: 'merchant', ...draft }),
    );
    await payments.sendRefund(stored.record, stored.refund);
    return {
      ...shop,
      news: () => told.slice(2).map((one) => one.replace('refund ', '')),
      report: (status) =>
        shop.notify(paid(), { ...answer(status)(), refundId: 'ours', amount: usd(400) }),
      overdue: async () => payments.overdueIn(await shop.current()),
    };
  }

  it('asks again about a refund with no answer, and then by its reference, until it ends', async () => {
    const { card, wait, news } = await withRefund(down);
    card.refund
      .mockImplementationOnce(answer('pending'))
      .mockImplementationOnce(answer('succeeded'));
    expect([await wait(60), await wait(60), await wait(DAY), news()]).toEqual([
      1,
      1,
      0,
      ['pending', 'succeeded'],
    ]);
    expect(card.refund.mock.calls.flat()).toEqual(
      [null, null, 're'].map((reference) => ({
        refundId: 'ours',
        paymentReference: 'ref',
        amount: usd(400),
        reference,
      })),
    );
  });

  it('hears once that a refund has failed after succeeding, and believes no late success', async () => {
    const { report, news, current, logger } = await withRefund(answer('succeeded'));
    for (const status of ['succeeded', 'failed', 'failed', 'succeeded']) await report(status);
    expect([news(), (await current()).refunds[0].failure]).toEqual([
      ['succeeded', 'failed'],
      'Card closed.',
    ]);
    expect(logger.entries).toMatchObject([{ level: 'error', cause: 'Card closed.' }]);
  });

  it('believes a success over a refusal that named no refund', async () => {
    const { report, news } = await withRefund(() => ({ status: 'failed', reason: 'Busy.' }));
    await report('succeeded');
    expect(news()).toEqual(['failed', 'succeeded']);
  });

  it('looks a refund up before it believes that a success is pending again', async () => {
    const { report, card, news, wait, overdue } = await withRefund(answer('succeeded'));
    await report('pending');
    expect([news(), await wait(DAY)]).toEqual([['succeeded'], 0]);

    card.refund.mockImplementation(answer('pending'));
    await report('pending');
    await report('succeeded');
    expect([news(), await overdue()]).toEqual([
      ['succeeded', 'pending'],
      [expect.stringContaining('reopened')],
    ]);
    card.refund.mockImplementation(answer('succeeded'));
    await wait(DAY);
    expect([news().at(-1), await overdue()]).toEqual(['succeeded', []]);
  });

  it('looks up a success that is reported after a report of pending, and believes any other', async () => {
    const [doubting, trusting] = [
      await withRefund(answer('pending')),
      await withRefund(answer('pending')),
    ];
    await doubting.report('pending');
    for (const { report } of [doubting, trusting]) await report('succeeded');
    expect([doubting.news(), trusting.news()]).toEqual([['pending'], ['pending', 'succeeded']]);
  });

  it('asks again if a report of pending overtakes the answer that a refund has succeeded', async () => {
    const { card, report, wait, news } = await withRefund(down);
    card.refund.mockImplementationOnce(
      async () => (await report('pending'), answer('succeeded')()),
    );
    card.refund.mockImplementation(answer('succeeded'));
    await wait(60);
    expect(news()).toEqual(['pending']);
    await wait(60);
    expect(news()).toEqual(['pending', 'succeeded']);
  });

  it('makes a look-up later if the provider is down', async () => {
    const { report, card, news, wait } = await withRefund(answer('succeeded'));
    card.refund.mockImplementationOnce(down).mockImplementation(answer('pending'));
    await report('pending');
    expect(news()).toEqual(['succeeded']);
    await wait(60);
    expect(news()).toEqual(['succeeded', 'pending']);
  });

  it('records a dashboard refund once, even as the first news of the payment, and none in another currency', async () => {
    const { notify, current, told, logger } = await openOrder(await newUrl(), {});
    const refund = { status: 'succeeded', reference: 'dashboard', amount: usd(700) };
    await Promise.all([1, 2].map(() => notify(paid(), refund)));
    await notify(paid(), { ...refund, reference: 'odd', amount: { amount: 1, currency: 'EUR' } });
    expect(told).toEqual(['received 1000', 'refund requested', 'refund succeeded']);
    expect((await current()).refunds).toMatchObject([
      { cause: 'provider', byHand: false, terms: { note: 'of 700' } },
    ]);
    expect(logger.entries).toMatchObject([{ level: 'error' }]);
  });

  it.each([
    ['its method cannot refund', undefined, {}],
    ['the merchant says so', answer('succeeded'), { byHand: true }],
  ])('leaves a refund to the merchant if %s', async (_, refund, draft) => {
    const { wait, overdue, news, payments, current } = await withRefund(refund, draft);
    expect(payments.canRefund(await current())).toBe(refund !== undefined);
    expect([await wait(7 * DAY), news(), await overdue()]).toEqual([0, [], []]);
    await wait(1);
    expect(await overdue()).toEqual([expect.stringContaining('waiting for your transfer')]);
    await payments.withRecord('order', (record) =>
      payments.settleRefund(record, 'ours', answer('succeeded')()),
    );
    expect([news(), await overdue()]).toEqual([['succeeded'], []]);
  });

  it.each([
    ['requested', down, 3600],
    ['pending', answer('pending'), 14 * DAY],
  ])('reports a refund that has been %s for too long', async (state, refund, seconds) => {
    const { clock, overdue } = await withRefund(refund);
    clock.advance(seconds);
    expect(await overdue()).toEqual([]);
    clock.advance(1);
    expect(await overdue()).toEqual([
      `has a refund of $4.00 that has been ${state} since 2030-01-01T00:00:00.000Z`,
    ]);
  });
});
