import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { declined, down, openOrder, paid, saying, usd } from '../orders.fixture.js';

const refund = saying('succeeded');

describe.each(databases)('attempts on $name', ({ newUrl }) => {
  const open = async (calls) => openOrder(await newUrl(), calls);

  it.each([
    [paid, 'paid', ['received 1000']],
    [saying('due'), 'due', ['due']],
    [declined, 'failed', ['failed']],
    [saying('redirect'), 'redirected', []],
    [saying('pending'), 'pending', []],
    [down, 'starting', []],
  ])('answer %# leaves an attempt %s', async (answer, state, news) => {
    const { start, told } = await open({ start: answer });
    expect([(await start()).attempt.state, told]).toEqual([state, news]);
  });

  it('counts a payment once, however often and late its news comes', async () => {
    const { start, notify, told, payments, clock } = await open({ start: saying('redirect') });
    await start();
    await Promise.all([1, 2, 3].map(() => notify(paid())));
    for (const stale of [declined, saying('pending'), saying('approved')]) await notify(stale());
    expect(told).toEqual(['received 1000']);
    expect(await payments.receiptsOf(['order', 'other'])).toEqual([
      { orderId: 'order', amount: usd(1000), at: clock.now() },
    ]);
  });

  it('logs and does not count another amount, or a second payment', async () => {
    const { notify, told, logger } = await open({});
    await notify({ ...paid(), amount: usd(999) });
    await notify({ ...paid(), amount: { amount: 1000, currency: 'EUR' } });
    expect(told).toEqual([]);
    await notify(paid());
    await notify({ ...paid(), reference: 'second' });
    expect([told.length, logger.entries.map(({ level }) => level)]).toEqual([
      1,
      ['error', 'error', 'error'],
    ]);
  });

  it('repeats an unanswered start with the same request, from one caller at a time', async () => {
    const { start, card, payments, current, told } = await open({ start: paid });
    card.start.mockImplementationOnce(down);
    await start();
    const record = await current();
    await Promise.all([1, 2, 3].map(() => payments.refresh(record)));
    expect([told, card.start.mock.calls]).toEqual([
      ['received 1000'],
      Array(2).fill([record.attempt.request]),
    ]);
  });

  it('ignores a failed start once other news has come', async () => {
    const shop = await open({
      start: async () => (await shop.notify(saying('pending')()), declined()),
    });
    expect([(await shop.start()).attempt.state, shop.told]).toEqual(['pending', []]);
  });

  it.each([
    ['awaiting-payment', 'paid', 1],
    ['cancelled', 'failed', 0],
  ])('an approval for an order that is %s ends %s', async (status, state, captures) => {
    const shop = await open({ start: saying('redirect'), capture: paid });
    await shop.start();
    shop.order.status = status;
    await shop.notify(saying('approved')());
    expect([await shop.state(), shop.card.capture.mock.calls.length]).toEqual([state, captures]);
  });

  it.each([
    ['stops it', { cancel: declined }, 'failed'],
    ['has been paid', { cancel: paid }, 'paid'],
    ['cannot stop it', { lookUp: saying('approved') }, 'failed'],
    ['is silent', { cancel: down }, 'unresolved'],
  ])('giving up where the provider %s', async (_, calls, state) => {
    const { start, payments } = await open({ start: saying('redirect'), ...calls });
    expect((await payments.giveUp(await start())).attempt.state).toBe(state);
  });

  it('gives a silent provider a second window, keeps asking, and refunds money that comes late', async () => {
    const { start, wait, state, card, told, current } = await open({
      start: saying('redirect'),
      cancel: down,
      refund,
    });
    await start();
    const after = async (seconds) => (await wait(seconds), state());
    expect([await after(1800), await after(1800)]).toEqual(['redirected', 'unresolved']);
    card.cancel.mockResolvedValue(paid());
    await wait(3600);
    expect(told).toEqual(['failed', 'received 1000', 'refund requested', 'refund succeeded']);
    expect((await current()).refunds).toMatchObject([
      { cause: 'unhonoured', terms: { note: 'of 1000' } },
    ]);
    expect(await wait(86_400)).toBe(0);
  });

  it('reports an attempt that nobody can ask about, until it is closed', async () => {
    const { start, wait, payments, current } = await open({ start: down });
    await start();
    await wait(3600);
    expect(payments.overdueIn(await current())).toEqual([]);
    await wait(3601);
    expect(payments.overdueIn(await current())).toEqual([
      expect.stringContaining('still unresolved'),
    ]);
    const closed = await payments.close(await current());
    expect([closed.attempt.state, payments.overdueIn(closed)]).toEqual(['failed', []]);
  });

  it('closes an open attempt at the provider', async () => {
    const { start, payments, card } = await open({ start: saying('redirect'), cancel: declined });
    await payments.close(await start());
    expect(card.cancel.mock.calls).toMatchObject([[{ attemptId: 'pay', reference: 'ref' }]]);
  });

  it('logs a check that fails, and makes it again later', async () => {
    const { start, wait, card, logger, state } = await open({
      start: saying('pending'),
      lookUp: paid,
    });
    await start();
    card.lookUp.mockResolvedValueOnce({ status: 'nonsense' });
    await wait(60);
    expect(logger.entries).toMatchObject([{ level: 'error' }]);
    await wait(60);
    expect(await state()).toBe('paid');
  });

  it("records money that the merchant received, and forgets the shopper's address", async () => {
    const { start, payments, attempt, order, told } = await open({ start: saying('due') });
    await start();
    await payments.withRecord('order', (record) => payments.addReceipt(record, usd(300)));
    await payments.forgetPayer(attempt);
    expect([told, (await payments.recordOf(order)).attempt.request.email]).toEqual([
      ['due', 'received 300'],
      '',
    ]);
    expect(await payments.recordsOf([{ id: 'other' }])).toEqual([
      { order: { id: 'other' }, parts: [], refunds: [], disputes: [] },
    ]);
  });

  it('calls no provider inside a transaction', async () => {
    const { start, database } = await open({ start: paid });
    await expect(database.transaction(start)).rejects.toThrow('inside a transaction');
  });

  it("refuses notifications that it cannot trust, and passes over another shop's", async () => {
    const { payments, card, told, logger } = await open({});
    const codeOf = (...given) =>
      payments.notify(...given).then(
        () => 'taken',
        ({ code }) => code,
      );
    card.readNotification.mockImplementationOnce(down);
    expect([
      await codeOf('card', {}),
      await codeOf('other', {}),
      await codeOf('card', { kind: 'rejected', reason: 'No signature.' }),
      await codeOf('card', { kind: 'ignored' }),
      await codeOf('card', { kind: 'news', attemptId: 'theirs', outcome: paid() }),
    ]).toEqual([
      'payment-unavailable',
      'unknown-payment-method',
      'invalid-notification',
      'taken',
      'taken',
    ]);
    expect([told, logger.entries.length]).toEqual([[], 3]);
  });
});
