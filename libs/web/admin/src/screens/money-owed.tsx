import { awaitingMerchantOf, type Purchase } from '@mortise/checkout';
import { owedOf } from '@mortise/sale';
import { Form, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { keptOfMethod } from './money-kept.js';

interface MoneyOwedProps {
  readonly purchase: Purchase;
  readonly version: string;
  readonly mayRefund: boolean;
}

/** The money that waits for the merchant, with what they can do about it. */
export function MoneyOwedPanel(
  { purchase, version, mayRefund }: MoneyOwedProps,
  { money }: View,
): VNode | null {
  const { sale, payment, partPayments, refunds } = purchase;
  const owed = awaitingMerchantOf(purchase);
  if (owed === 0) return null;
  const reachesParts = partPayments !== undefined && owedOf(sale) > keptOfMethod(purchase);
  const isByHand =
    !reachesParts &&
    (payment?.state !== 'paid' ||
      refunds.some(({ byHand, state }) => byHand && state === 'requested'));
  const button = (action: string, label: string, style?: string): VNode => (
    <Form action={`/admin/sales/${sale.id}/owed/${action}`} hidden={{ version }}>
      <button class={style}>{label}</button>
    </Form>
  );
  return (
    <section class="panel">
      <h2>You owe the shopper {money(owed)}</h2>
      <p>
        {isByHand
          ? 'Make the transfer, and then confirm it.'
          : 'No refund of this money is on its way.'}{' '}
        The shopper is told once it has gone.
      </p>
      {mayRefund && (
        <div class="actions">
          {!isByHand &&
            button(
              'pay',
              reachesParts ? 'Refund it to what paid' : `Refund it by ${payment?.method}`,
            )}
          {button('confirm', 'I have sent it myself')}
          {button('waive', 'Do not pay it', 'danger')}
        </div>
      )}
    </section>
  );
}
