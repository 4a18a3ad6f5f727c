import { money } from '@mortise/money';
import { expect, it } from 'vitest';
import { started } from './stripe.fixture.js';

async function paid() {
  const shop = await started();
  shop.provider.pay(shop.url);
  shop.provider.takeEvents();
  return {
    ...shop,
    read: (event) => shop.method.readNotification(shop.provider.signed(JSON.stringify(event))),
  };
}

it('reads a dispute with its payment, and never as a refund', async () => {
  const { provider, notices, clock } = await paid();
  provider.dispute('pay_1', 'open', 1000);
  const dispute = {
    reference: provider.payments[0].dispute.id,
    ...{ status: 'open', inquiry: false, amount: money(1000, 'USD'), reason: 'fraudulent' },
    respondBy: new Date(clock.now().getTime() + 7 * 86_400_000),
  };
  const news = {
    ...{ kind: 'news', attemptId: 'pay_1' },
    outcome: {
      status: 'paid',
      reference: expect.stringMatching(/^pi_/),
      amount: money(2500, 'USD'),
    },
  };
  expect(await notices()).toEqual([
    { ...news, dispute },
    { ...news, dispute: { ...dispute, asOf: clock.now() } },
  ]);
});

it('knows every status of a dispute, and takes a new one for open', async () => {
  const { provider, read } = await paid();
  provider.dispute('pay_1', 'inquiry');
  const event = JSON.parse(provider.takeEvents()[0]);
  const meanings = {
    ...{
      warning_needs_response: 'inquiry',
      warning_under_review: 'inquiry',
      warning_closed: 'won',
    },
    ...{ needs_response: 'open', under_review: 'open', won: 'won', lost: 'lost', prevented: 'won' },
    ...{ appeal_needs_response: 'open', appeal_under_review: 'open', yet_unknown: 'open' },
  };
  for (const [status, meaning] of Object.entries(meanings)) {
    Object.assign(event.data.object, { status, evidence_details: { due_by: 0 } });
    const { dispute } = await read(event);
    const shown = dispute.status === 'open' && dispute.inquiry ? 'inquiry' : dispute.status;
    expect([status, shown, dispute.respondBy]).toEqual([status, meaning, undefined]);
  }
});

it.each([
  [
    'a dispute of a charge with no payment',
    'charge.dispute.created',
    { object: 'dispute', payment_intent: null },
  ],
  [
    'a dispute of a payment that Stripe does not know',
    'charge.dispute.created',
    { object: 'dispute', payment_intent: 'pi_other' },
  ],
  [
    "another program's session",
    'checkout.session.completed',
    { object: 'checkout.session', payment_status: 'paid', currency: null },
  ],
  ['an object of another kind', 'issuing_dispute.created', { object: 'issuing.dispute' }],
])('passes over %s', async (_, type, object) => {
  const { read } = await paid();
  expect(await read({ object: 'event', type, data: { object } })).toEqual({ kind: 'ignored' });
});

it('acknowledges a genuine thin event and logs the cure, and names the cure for one that it cannot verify', async () => {
  const { read, logger, method } = await paid();
  const thin = {
    object: 'v2.core.event',
    type: 'v1.checkout.session.completed',
    related_object: { id: 'cs_1' },
  };
  expect(await read(thin)).toEqual({ kind: 'ignored' });
  expect(logger.entries).toMatchObject([
    { level: 'error', message: expect.stringContaining('Snapshot') },
  ]);
  const body = Buffer.from(JSON.stringify(thin));
  expect(
    await method.readNotification({ body, headers: { 'stripe-signature': 't=1,v1=0' } }),
  ).toEqual({
    kind: 'rejected',
    reason: expect.stringMatching(/signature.*Snapshot/),
  });
});

it('takes a prevented dispute for lost if its funds were withdrawn', async () => {
  const { provider, read } = await paid();
  provider.dispute('pay_1', 'open');
  const event = JSON.parse(provider.takeEvents()[0]);
  const after = async (case_type, amounts) => {
    Object.assign(event.data.object, {
      status: 'prevented',
      payment_method_details: { type: 'card', card: { case_type } },
      balance_transactions: amounts.map((amount) => ({ amount })),
    });
    return (await read(event)).dispute.status;
  };
  expect(await after('resolution', [-2500])).toBe('lost');
  expect(await after('resolution', [])).toBe('lost');
  expect(await after('chargeback', [-2500])).toBe('lost');
  expect(await after('resolution', [-2500, 2500])).toBe('won');
  expect(await after('block', [])).toBe('won');
});
