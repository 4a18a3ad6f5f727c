import { connect } from '@mortise/database/connect';
import { money } from '@mortise/money';
import { closeAfter, manualClock, recordingLogger } from '@mortise/testing';
import { vi } from 'vitest';
import { createPayments, paidBy, paymentSchema } from './index.js';

export const usd = (amount) => money(amount, 'USD');
export const paid = () => ({ status: 'paid', reference: 'ref', amount: usd(1000) });
export const saying = (status) => () => ({ status, reference: 'ref', url: 'https://pay.example' });
export const declined = () => ({ status: 'failed', cause: 'declined' });
export const down = () => Promise.reject(new Error('socket hang up'));

/** Payment with one order of 10.00 around it and no sale. `told` lists what the callback has heard. Each part method pays first. */
export async function openOrder(url, calls, partMethods = []) {
  const [clock, logger, told] = [manualClock(), recordingLogger(), []];
  const database = closeAfter(await connect(url, [paymentSchema]));
  const order = { id: 'order', number: '7', status: 'awaiting-payment' };
  const hear = (news, status = order.status) => (told.push(news), Object.assign(order, { status }));
  const orders = {
    lock: async (id) => (await database.lock(id), order),
    statusOf: ({ status }) => status,
    paymentReceived: async (_, { amount }) =>
      hear(`received ${amount}`, order.status === 'cancelled' ? 'cancelled' : 'completed'),
    paymentDue: async () => hear('due', 'completed'),
    paymentFailed: async () => hear('failed', 'cancelled'),
    partsReleased: async (_, { amount }) => hear(`released ${amount}`),
    splitTerms: ({ terms }, { amount }) => ({ kept: terms, moved: { note: `of ${amount}` } }),
    termsOf: (_, { amount }) => ({ note: `of ${amount}` }),
    refundChanged: async (_, { state }) => hear(`refund ${state}`),
    disputeChanged: async (_, { status, amount }, hasMoved) =>
      hear(`dispute ${hasMoved ? status : `of ${amount.amount}`}`),
  };
  // A notification is passed to the method as the notice that it means.
  const spies = Object.entries({ readNotification: (notice) => notice, ...calls }).map(
    ([name, answer]) => [name, vi.fn(async (...given) => answer(...given))],
  );
  const card = { id: 'card', ...Object.fromEntries(spies) };
  const settings = { paymentWindowSeconds: 1800, providerTimeoutSeconds: 20 };
  const payments = createPayments({
    database,
    clock,
    logger,
    orders,
    settings,
    paymentMethods: [card],
    partMethods,
  });
  const sources = partMethods.map(({ id }) => ({ method: id, account: id, label: id }));
  const parts = await database.transaction(() =>
    payments.takeParts(order, sources, usd(1000), { customerId: null }),
  );
  const request = {
    ...(parts.length > 0 && { order: { partPayments: usd(paidBy(parts)) } }),
    attemptId: 'pay',
    amount: usd(1000 - paidBy(parts)),
    email: 'a@example.com',
    createdAt: clock.now(),
  };
  const attempt = await database.transaction(() => payments.addAttempt(order, 'card', request));
  const current = () => payments.current('order');

  return {
    ...{ database, clock, logger, told, order, card, payments, attempt, current },
    start: () => payments.start(attempt),
    state: async () => (await current()).attempt.state,
    notify: (outcome, refund) =>
      payments.notify('card', { kind: 'news', attemptId: 'pay', outcome, refund }),
    dispute: (dispute) =>
      payments.notify('card', {
        ...{ kind: 'news', attemptId: 'pay', outcome: paid() },
        dispute: { reference: 'case', amount: usd(1000), ...dispute },
      }),
    wait: (seconds) => (clock.advance(seconds), payments.reconcile()),
  };
}
