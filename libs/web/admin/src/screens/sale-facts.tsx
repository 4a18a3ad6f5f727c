import type { Purchase } from '@mortise/checkout';
import { outstandingOf, owedOf, type Sale } from '@mortise/sale';
import { Fact, FilledFields, PostalAddress, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { MethodName } from './method-name.js';
import { amountOf } from './sale-amount.js';

/** What has paid for a sale, and what has gone back. */
export function PaymentFacts(
  { sale, payment, partPayments = [], methodName }: Purchase & { readonly methodName: MethodName },
  { money, day, t }: View,
): VNode {
  const hasParts = partPayments.length > 0;
  const due = sale.state.status === 'cancelled' ? 0 : outstandingOf(sale);
  return (
    <dl>
      {partPayments.map(({ label, amount, returned, sentByHand }) => (
        <Fact label={t(label)}>
          {money(amount)}
          {returned.amount > 0 &&
            t(', of which {amount} has gone back', { amount: money(returned) })}
          {sentByHand &&
            (returned.amount > 0
              ? t(' and {amount} was sent by hand', { amount: money(sentByHand) })
              : t(', of which {amount} was sent by hand', { amount: money(sentByHand) }))}
        </Fact>
      ))}
      {payment && (
        <Fact label={hasParts ? t('The rest by') : t('Payment method')}>
          {methodName(payment.method)}
        </Fact>
      )}
      <Fact label={hasParts ? t('Paid in all') : t('Paid')}>{money(sale.paid)}</Fact>
      {due > 0 && payment?.state === 'due' && (
        <Fact label={t('To collect')}>{money(amountOf(sale, due))}</Fact>
      )}
      {due > 0 && payment?.dueAt && <Fact label={t('Due by')}>{day(payment.dueAt)}</Fact>}
      {sale.refunded.amount > 0 && <Fact label={t('Refunded')}>{money(sale.refunded)}</Fact>}
      {owedOf(sale) > 0 && (
        <Fact label={t('Still to go back')}>{money(amountOf(sale, owedOf(sale)))}</Fact>
      )}
      {sale.credited.amount > 0 && (
        <Fact label={t('Taken off the amount due')}>{money(sale.credited)}</Fact>
      )}
      {payment?.reference && <Fact label={t('Reference')}>{payment.reference}</Fact>}
      {payment?.input?.map(({ label, value }) => (
        <Fact label={t(label)}>
          <bdi>{value}</bdi>
        </Fact>
      ))}
    </dl>
  );
}

/** Who bought, and all that they typed at checkout. */
export function BuyerPanel(
  {
    sale,
    hasAccounts,
  }: {
    readonly sale: Sale;
    readonly hasAccounts: boolean;
  },
  { t }: View,
): VNode {
  return (
    <section class="panel">
      <h2>{t('Buyer')}</h2>
      <p>
        {sale.buyer && hasAccounts ? (
          <a href={`/admin/customers/${sale.buyer.customerId}`}>{sale.email}</a>
        ) : (
          sale.email || t('Erased')
        )}
      </p>
      {sale.billingAddress && <h3>{t('Delivery address')}</h3>}
      <PostalAddress address={sale.shippingAddress} />
      {sale.billingAddress && (
        <>
          <h3>{t('Billing address')}</h3>
          <PostalAddress address={sale.billingAddress} />
        </>
      )}
      {sale.fields && <h3>{t('From checkout')}</h3>}
      <FilledFields of={sale} />
    </section>
  );
}
