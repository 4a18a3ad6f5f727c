import type { Checkout, Purchase, Refund } from '@mortise/checkout';
import type { Deliveries } from '@mortise/fulfilment';
import { unitsText, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';

interface TimelineProps extends Purchase {
  readonly receipts: Awaited<ReturnType<Checkout['receiptsOf']>>;
  readonly deliveries: Deliveries | undefined;
}

function destinationOf({ method, label, byHand }: NonNullable<Refund['to']>[number]): string {
  if (byHand) return 'by hand';
  return label === undefined ? `by ${method}` : `to ${label}`;
}

export function Timeline(
  { sale, refunds, disputes = [], receipts, deliveries }: TimelineProps,
  { money, moment }: View,
): VNode {
  const { state } = sale;
  const refundText = ({
    amount,
    credit,
    state: progress,
    byHand,
    failure,
    to = [],
  }: Refund): string =>
    [
      amount.amount > 0 &&
        `Refund of ${money(amount)}: ${byHand && progress === 'requested' ? 'waiting for your transfer' : progress}.`,
      ...to.map((share) => `${money(share.amount)} ${destinationOf(share)}.`),
      credit.amount > 0 && `${money(credit)} taken off the invoice.`,
      failure,
    ]
      .filter(Boolean)
      .join(' ');
  const steps = [
    { at: sale.placedAt, text: 'Placed.' },
    ...receipts.map(({ at, amount }) => ({ at, text: `${money(amount)} received.` })),
    ...(state.status === 'completed' ? [{ at: state.completedAt, text: 'Completed.' }] : []),
    ...(deliveries?.shipments ?? []).map(({ at, lines, carrier, trackingNumber }) => ({
      at,
      text: `Shipped ${unitsText(sale, lines)}. ${carrier} ${trackingNumber}`,
    })),
    ...(deliveries?.returns ?? []).map(({ at, lines, restocked, reason }) => ({
      at,
      text: `Took back ${unitsText(sale, lines)}${restocked ? ', and restocked' : ''}. ${reason}`,
    })),
    ...(state.status === 'cancelled'
      ? [
          {
            at: state.cancelledAt,
            text: state.cause === 'unpaid' ? 'Closed unpaid.' : 'Cancelled.',
          },
        ]
      : []),
    ...refunds.map((refund) => ({ at: refund.requestedAt, text: refundText(refund) })),
    ...disputes.flatMap(({ amount, status, openedAt, closedAt }) => [
      { at: openedAt, text: `${money(amount)} disputed.` },
      ...(closedAt ? [{ at: closedAt, text: `Dispute ${status}.` }] : []),
    ]),
  ];
  return (
    <section class="panel">
      <h2>Timeline</h2>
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
