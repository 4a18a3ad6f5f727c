import type { Dispute, Payment, Refund } from '../books.js';
import type { Reply } from '../provider.js';

interface Amount {
  readonly currency_code: string;
  readonly value: string;
}

const isWhole = (currency: string): boolean => ['HUF', 'JPY', 'TWD'].includes(currency);

export function unitsOf({ currency_code, value }: Amount): number | undefined {
  return (isWhole(currency_code) ? /^\d+$/ : /^\d+\.\d\d$/).test(value)
    ? Number(value.replace('.', ''))
    : undefined;
}

function amountJson(units: number, currency_code: string): Amount {
  return {
    currency_code,
    value: isWhole(currency_code) ? String(units) : (units / 100).toFixed(2),
  };
}

export function orderJson(payment: Payment, url: string): object {
  const { id, state, attemptId, amount, currency } = payment;
  const isCaptured = state !== 'open' && state !== 'approved';
  return {
    id,
    intent: 'CAPTURE',
    // Completed even if its capture is pending or declined.
    status: isCaptured ? 'COMPLETED' : state === 'open' ? 'PAYER_ACTION_REQUIRED' : 'APPROVED',
    purchase_units: [
      {
        custom_id: attemptId,
        amount: amountJson(amount, currency),
        ...(isCaptured && { payments: { captures: [captureJson(payment)] } }),
      },
    ],
    links: [
      { rel: 'self', method: 'GET', href: `${url}/v2/checkout/orders/${id}` },
      ...(state === 'open'
        ? [{ rel: 'payer-action', method: 'GET', href: `${url}/pay/${id}` }]
        : []),
    ],
  };
}

export function captureJson({ id, state, attemptId, amount, currency, refunds }: Payment): object {
  const returned = refunds.reduce(
    (all, refund) => all + (refund.state === 'succeeded' ? refund.amount : 0),
    0,
  );
  const whenPaid =
    returned === 0 ? 'COMPLETED' : returned < amount ? 'PARTIALLY_REFUNDED' : 'REFUNDED';
  return {
    id: `C${id}`,
    status: state === 'succeeded' ? whenPaid : state === 'pending' ? 'PENDING' : 'DECLINED',
    ...(state === 'pending' && { status_details: { reason: 'ECHECK' } }),
    amount: amountJson(amount, currency),
    custom_id: attemptId,
    supplementary_data: { related_ids: { order_id: id } },
  };
}

export function refundJson(
  payment: Payment,
  { id, state, amount, label }: Refund,
  url: string,
): object {
  return {
    id,
    status: state === 'succeeded' ? 'COMPLETED' : state === 'failed' ? 'FAILED' : 'PENDING',
    amount: amountJson(amount, payment.currency),
    // A refund with no id of its own shows its capture's.
    custom_id: label ?? payment.attemptId,
    links: [{ rel: 'up', method: 'GET', href: `${url}/v2/payments/captures/C${payment.id}` }],
  };
}

/** Money that PayPal has taken back is told of in the shape of a refund, with a minus sign. */
export function reversalJson(payment: Payment, id: string, units: number, url: string): object {
  const refund = { id, amount: -units, state: 'succeeded', label: undefined } as const;
  return refundJson(payment, refund, url);
}

const outcomeCodes: Partial<Record<Dispute['state'], string>> = {
  dropped: 'CANCELED_BY_BUYER',
  won: 'RESOLVED_SELLER_FAVOUR',
  lost: 'RESOLVED_BUYER_FAVOUR',
};

export function disputeJson(payment: Payment, dispute: Dispute, now: number): object {
  const { id, state, amount, openedAt } = dispute;
  const outcome_code = outcomeCodes[state];
  return {
    dispute_id: `PP-${id}`,
    create_time: new Date(openedAt).toISOString(),
    update_time: new Date(now).toISOString(),
    disputed_transactions: [{ seller_transaction_id: `C${payment.id}` }],
    reason: 'UNAUTHORISED',
    status: outcome_code ? 'RESOLVED' : 'WAITING_FOR_SELLER_RESPONSE',
    dispute_life_cycle_stage: state === 'inquiry' || state === 'dropped' ? 'INQUIRY' : 'CHARGEBACK',
    dispute_amount: amountJson(amount, payment.currency),
    ...(outcome_code
      ? { dispute_outcome: { outcome_code } }
      : { seller_response_due_date: new Date(openedAt + 7 * 86_400_000).toISOString() }),
  };
}

const errorNames = {
  400: 'INVALID_REQUEST',
  401: 'AUTHENTICATION_FAILURE',
  403: 'NOT_AUTHORIZED',
  404: 'RESOURCE_NOT_FOUND',
  422: 'UNPROCESSABLE_ENTITY',
};

export function errorReply(status: keyof typeof errorNames, issue?: string, field?: string): Reply {
  return {
    status,
    answer: {
      name: errorNames[status],
      debug_id: 'fake',
      ...(issue && { details: [{ issue, ...(field && { field }) }] }),
    },
  };
}
