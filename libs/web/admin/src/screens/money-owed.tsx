import { awaitingMerchantOf, type Purchase } from '@mortise/checkout';
import { owedOf } from '@mortise/sale';
import { Form, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { MethodName } from './method-name.js';
import { keptOfMethod } from './money-kept.js';
import { amountOf } from './sale-amount.js';

interface MoneyOwedProps {
  readonly purchase: Purchase;
  readonly version: string;
  readonly mayRefund: boolean;
  readonly methodName: MethodName;
}

/** The money that waits for the merchant, with what they can do about it. */
export function MoneyOwedPanel(
  { purchase, version, mayRefund, methodName }: MoneyOwedProps,
  { money, t }: View,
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
      <h2>{t('You owe the shopper {amount}', { amount: money(amountOf(sale, owed)) })}</h2>
      <p>
        {isByHand
          ? t('Make the transfer, and then confirm it.')
          : t('No refund of this money is on its way.')}{' '}
        {t('The shopper is told once it has gone.')}
      </p>
      {mayRefund && (
        <div class="actions">
          {!isByHand &&
            button(
              'pay',
              reachesParts
                ? t('Refund it to what paid')
                : t('Refund it by {method}', { method: methodName(payment?.method ?? '') }),
            )}
          {button('confirm', t('I have sent it myself'))}
          {button('waive', t('Do not pay it'), 'danger')}
        </div>
      )}
    </section>
  );
}
