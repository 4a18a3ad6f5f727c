import type { Purchase } from '@mortise/checkout';
import { outstandingOf } from '@mortise/sale';
import { Fact, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';

/** Whether an order stands, and the shopper has still to send money for it. */
export function isDue({ sale }: Pick<Purchase, 'sale'>): boolean {
  return sale.state.status === 'completed' && outstandingOf(sale) > 0;
}

/** What is due, by when, and how to pay it. */
export function PaymentDue({ sale, payment }: Purchase, { t, money, day }: View): VNode {
  return (
    <>
      <dl class="due">
        <Fact label={t('Amount due')}>{money(outstandingOf(sale))}</Fact>
        {payment?.dueAt && <Fact label={t('Due by')}>{day(payment.dueAt)}</Fact>}
        {payment?.reference && <Fact label={t('Payment reference')}>{payment.reference}</Fact>}
      </dl>
      {payment?.instructions && (
        <p class="instructions">
          {t(payment.instructions) === payment.instructions
            ? payment.instructions
                .split('\n')
                .map((line) => t(line))
                .join('\n')
            : t(payment.instructions)}
        </p>
      )}
    </>
  );
}
