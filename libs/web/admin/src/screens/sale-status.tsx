import { outstandingOf, owedOf, type Sale } from '@mortise/sale';
import type { View } from '@mortise/web-kit';
import type { VNode } from 'preact';

interface SaleStatusProps {
  readonly sale: Sale;
  readonly flags?: readonly string[] | undefined;
}

/** What is still to do comes first, and then what is done. */
function statusesOf(sale: Sale, flags: readonly string[]): string[] {
  const { state, paymentStatus, deliveryStatus } = sale;
  const isCompleted = state.status === 'completed';
  const isDue = isCompleted && outstandingOf(sale) > 0;
  const hasGoodsLeft = isCompleted && ['unshipped', 'partly-shipped'].includes(deliveryStatus);
  const isUntouched = isCompleted && sale.paid.amount === 0 && sale.credited.amount > 0;
  return [
    isDue && 'to-be-paid',
    hasGoodsLeft && (sale.dispatchHolds?.length ? 'on-hold' : 'to-be-shipped'),
    owedOf(sale) > 0 && 'to-be-paid-back',
    ...flags,
    !isCompleted && state.status,
    paymentStatus === 'paid' && isCompleted && (isUntouched ? 'nothing-to-pay' : 'paid'),
    paymentStatus.endsWith('refunded') && paymentStatus,
    ['shipped', 'partly-shipped'].includes(deliveryStatus) && deliveryStatus,
  ].filter((status) => status !== false);
}

export function SaleStatus({ sale, flags = [] }: SaleStatusProps, { t }: View): VNode {
  return (
    <span class="statuses">
      {statusesOf(sale, flags).map((status, index) => (
        <>
          {index > 0 && ' '}
          <span class={`badge ${status}`}>{t(status.replaceAll('-', ' '))}</span>
        </>
      ))}
    </span>
  );
}
