import { addressLines } from '@mortise/address';
import type { Checkout, Purchase, Refund } from '@mortise/checkout';
import type { Deliveries } from '@mortise/fulfilment';
import { unitsText, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { MethodName } from './method-name.js';

interface TimelineProps extends Purchase {
  readonly receipts: Awaited<ReturnType<Checkout['receiptsOf']>>;
  readonly deliveries: Deliveries | undefined;
  readonly methodName: MethodName;
}

function refundText(
  { amount, credit, state, byHand, failure, to = [] }: Refund,
  methodName: MethodName,
  { t, money }: View,
): string {
  const progress = {
    requested: byHand ? t('waiting for your transfer') : t('requested'),
    pending: t('pending'),
    succeeded: t('succeeded'),
    failed: t('failed'),
  }[state];
  const shareText = (share: (typeof to)[number]): string => {
    const amount = money(share.amount);
    if (share.byHand) return t('{amount} by hand.', { amount });
    return share.label === undefined
      ? t('{amount} by {method}.', { amount, method: methodName(share.method) })
      : t('{amount} to {label}.', { amount, label: t(share.label) });
  };
  return [
    amount.amount > 0 && t('Refund of {amount}: {progress}.', { amount: money(amount), progress }),
    ...to.map(shareText),
    credit.amount > 0 && t('{amount} taken off the amount due.', { amount: money(credit) }),
    failure,
  ]
    .filter(Boolean)
    .join(' ');
}

export function Timeline(
  { sale, refunds, disputes = [], receipts, deliveries, methodName }: TimelineProps,
  view: View,
): VNode {
  const { t, money, moment, locale } = view;
  const { state } = sale;
  const steps = [
    { at: sale.placedAt, text: t('Placed.') },
    ...receipts.map(({ at, amount }) => ({
      at,
      text: t('{amount} received.', { amount: money(amount) }),
    })),
    ...(state.status === 'completed' ? [{ at: state.completedAt, text: t('Confirmed.') }] : []),
    ...(sale.formerAddresses ?? []).map(({ address, until }) => ({
      at: until,
      text: t('Delivery address corrected. It was: {address}', {
        address: addressLines(address, locale).join(', '),
      }),
    })),
    ...(deliveries?.shipments ?? []).map(({ at, lines, carrier, trackingNumber }) => ({
      at,
      text: `${t('Shipped {units}.', { units: unitsText(sale, lines) })} ${carrier} ${trackingNumber}`,
    })),
    ...(deliveries?.returns ?? []).map(({ at, lines, restocked, reason }) => {
      const units = unitsText(sale, lines);
      const text = restocked
        ? t('Took back {units}, and restocked.', { units })
        : t('Took back {units}.', { units });
      return { at, text: `${text} ${reason}` };
    }),
    ...(state.status === 'cancelled'
      ? [
          {
            at: state.cancelledAt,
            text: state.cause === 'unpaid' ? t('Closed unpaid.') : t('Cancelled.'),
          },
        ]
      : []),
    ...refunds.map((refund) => ({
      at: refund.requestedAt,
      text: refundText(refund, methodName, view),
    })),
    ...disputes.flatMap(({ amount, status, openedAt, closedAt }) => [
      { at: openedAt, text: t('{amount} disputed.', { amount: money(amount) }) },
      ...(closedAt
        ? [{ at: closedAt, text: status === 'won' ? t('Dispute won.') : t('Dispute lost.') }]
        : []),
    ]),
  ];
  return (
    <section class="panel">
      <h2>{t('Timeline')}</h2>
      <ol class="timeline">
        {steps
          .sort((a, b) => a.at.getTime() - b.at.getTime())
          .map(({ at, text }) => (
            <li>
              {text}
              <time class="muted" dateTime={at.toISOString()}>
                {moment(at)}
              </time>
            </li>
          ))}
      </ol>
    </section>
  );
}
