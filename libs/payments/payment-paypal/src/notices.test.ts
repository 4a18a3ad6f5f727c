import { money } from '@mortise/money';
import { expect, it } from 'vitest';
import { approved, captured } from './paypal.fixture.js';

const dollars = (value) => ({ currency_code: 'USD', value });

it('reads a reversal as a lost dispute, and never as a refund', async () => {
  const { provider, notices, read, outcome, clock } = await captured();
  const dispute = { status: 'lost', amount: money(2500, 'USD') };
  const news = { kind: 'news', attemptId: 'pay_1', outcome };
  provider.reverse('pay_1');
  expect(await notices()).toEqual([
    { ...news, dispute: { ...dispute, asOf: clock.now(), reversal: expect.any(String) } },
  ]);
  const asCapture = { id: outcome.reference, status: 'REVERSED', amount: dollars('25.00') };
  expect(await read('PAYMENT.CAPTURE.REVERSED', asCapture)).toEqual({
    ...news,
    dispute: { ...dispute, reversal: asCapture.id },
  });
});

it('follows a case from its inquiry to its end', async () => {
  const { provider, notices, outcome, clock } = await captured();
  for (const state of ['inquiry', 'open', 'won']) provider.dispute('pay_1', state, 1000);
  const common = {
    reference: `PP-${provider.payments[0].dispute.id}`,
    ...{ amount: money(1000, 'USD'), reason: 'UNAUTHORISED', mayBeRefunded: true },
  };
  const [asOf, respondBy] = [clock.now(), new Date(clock.now().getTime() + 7 * 86_400_000)];
  expect(await notices()).toEqual(
    [
      { ...common, status: 'open', inquiry: true, respondBy },
      { ...common, status: 'open', inquiry: false, respondBy, asOf },
      { ...common, status: 'won', inquiry: false, asOf },
    ].map((dispute) => ({ kind: 'news', attemptId: 'pay_1', outcome, dispute })),
  );
});

it('knows who has the money after each outcome, and how much', async () => {
  const { read, outcome } = await captured();
  const after = async (dispute_outcome) => {
    const { dispute } = await read('CUSTOMER.DISPUTE.RESOLVED', {
      ...{ dispute_id: 'PP-D-1', dispute_amount: dollars('25.00'), dispute_outcome },
      disputed_transactions: [{ seller_transaction_id: outcome.reference }],
    });
    return `${dispute.status} ${dispute.amount.amount}`;
  };
  for (const outcome_code of [
    'RESOLVED_SELLER_FAVOUR',
    'CANCELED_BY_BUYER',
    'DENIED',
    'RESOLVED_WITH_PAYOUT',
  ])
    expect(await after({ outcome_code, amount_refunded: dollars('5.00') })).toBe('won 2500');
  for (const outcome_code of ['RESOLVED_BUYER_FAVOUR', 'ACCEPTED', 'YET_UNKNOWN'])
    expect(await after({ outcome_code })).toBe('lost 2500');
  expect(await after({ outcome_code: 'ACCEPTED', amount_refunded: dollars('5.00') })).toBe(
    'lost 500',
  );
});

it.each([
  [
    'CUSTOMER.DISPUTE.CREATED',
    { dispute_id: 'PP-D-1', disputed_transactions: [{ seller_transaction_id: 'OTHER' }] },
  ],
  ['CUSTOMER.DISPUTE.CREATED', { dispute_id: 'PP-D-1' }],
  [
    'PAYMENT.CAPTURE.COMPLETED',
    { id: 'OLD', state: 'completed', amount: { total: '1.00', currency: 'USD' } },
  ],
  [
    'PAYMENT.CAPTURE.REFUNDED',
    { id: 'OLD', state: 'completed', amount: { total: '1.00', currency: 'USD' } },
  ],
])("passes over %s for another program's payment", async (type, resource) => {
  const { read } = await captured();
  expect(await read(type, resource)).toEqual({ kind: 'ignored' });
});

it('lets no declined capture end an order that can still be paid', async () => {
  const { read, payment } = await approved();
  const capture = {
    ...{ id: 'FIRST', status: 'DECLINED', custom_id: 'pay_1', amount: dollars('25.00') },
    supplementary_data: { related_ids: { order_id: payment.reference } },
  };
  expect(await read('PAYMENT.CAPTURE.DECLINED', capture)).toEqual({ kind: 'ignored' });
});

it('leaves a case open that was closed undecided, for another to replace', async () => {
  const { read, outcome } = await captured();
  const { dispute } = await read('CUSTOMER.DISPUTE.RESOLVED', {
    ...{ dispute_id: 'PP-D-1', dispute_outcome: { outcome_code: 'NONE' } },
    disputed_transactions: [{ seller_transaction_id: outcome.reference }],
  });
  expect(dispute).toMatchObject({ status: 'open', isReplaced: true });
});
