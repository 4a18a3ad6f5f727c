import type { Purchase } from '@mortise/checkout';
import type { Shipment } from '@mortise/fulfilment';
import { outstandingOf } from '@mortise/sale';
import {
  Fact,
  FilledFields,
  Form,
  PostalAddress,
  Totals,
  unitsText,
  type Translate,
  type View,
} from '@mortise/web-kit';
import type { ComponentChildren, VNode } from 'preact';
import { PartPayments, Refunds } from './sale-money.js';

/** A sale's page. */
export interface SaleProps extends Purchase {
  readonly shipments: readonly Shipment[];
  readonly slot: ComponentChildren;
}

export function Sale({ shipments, slot, ...purchase }: SaleProps, { t, day }: View): VNode {
  const { sale, payment, refunds, disputes } = purchase;
  return (
    <>
      <h1>{headline(sale, t)}</h1>
      <div class="columns">
        <div>
          <p>
            <strong>{t('Order {number}', { number: sale.number })}</strong> · {day(sale.placedAt)} ·{' '}
            {sale.email}
          </p>
          <p class="muted">{t('Keep the address of this page to see it again.')}</p>
          <h2>{t('Payment')}</h2>
          {payment?.isSentBack && (
            <p>
              {t(
                'Your payment did not go through. Continue to choose another way to pay. Your items are still held.',
              )}
            </p>
          )}
          <PaymentNote {...purchase} />
          <PartPayments parts={purchase.partPayments ?? []} />
          {disputes?.some(({ status }) => status !== 'won') && (
            <p>{t('This payment has been disputed. Please contact us.')}</p>
          )}
          <Refunds refunds={refunds} />
          {shipments.length > 0 && <h2>{t('Shipments')}</h2>}
          {shipments.map(({ at, lines, carrier, trackingNumber, trackingUrl }) => (
            <p>
              {t('Sent on {day}:', { day: day(at) })} {unitsText(sale, lines)}
              <br />
              {carrier} {trackingNumber}{' '}
              {trackingUrl && (
                <a href={trackingUrl} rel="noreferrer">
                  {t('Track the parcel')}
                </a>
              )}
            </p>
          ))}
          <h2>{t('Delivery address')}</h2>
          <PostalAddress address={sale.shippingAddress} />
          {sale.billingAddress && (
            <>
              <h2>{t('Billing address')}</h2>
              <PostalAddress address={sale.billingAddress} />
            </>
          )}
          {Object.keys(sale.fields ?? {}).length > 0 && <h2>{t('Further details')}</h2>}
          <FilledFields of={sale} />
          {slot}
        </div>
        <section class="summary" aria-label={t('Summary')}>
          <Totals priced={sale} withLines />
        </section>
      </div>
    </>
  );
}

function headline({ state, paid, deliveryStatus }: Purchase['sale'], t: Translate): string {
  if (state.status === 'completed')
    return deliveryStatus === 'shipped'
      ? t('Your order is on its way')
      : t('Thank you for your order');
  if (state.status === 'awaiting-payment') return t('Waiting for your payment');
  if (state.cause === 'merchant') return t('This order was cancelled');
  return paid.amount > 0
    ? t('Your payment came after this order was closed')
    : t('The payment was not completed');
}

function PaymentNote({ sale, payment }: Purchase, { t, money, day }: View): VNode {
  const { state, paid } = sale;
  if (state.status === 'awaiting-payment') {
    if (payment?.state === 'pending' || payment?.state === 'capturing')
      return <p>{t('Your payment is being processed. Your items are held for you.')}</p>;
    return (
      <Form class="actions" action={`/sales/${sale.id}/give-up`}>
        <a class="button" href={payment?.redirectUrl ?? `/sales/${sale.id}/return`}>
          {payment?.redirectUrl ? t('Continue to payment') : t('Try the payment again')}
        </a>
        <button class="quiet">{t('Cancel the payment')}</button>
      </Form>
    );
  }
  if (state.status === 'cancelled' && state.cause === 'unpaid' && paid.amount === 0) {
    return (
      <p>
        {payment?.state === 'unresolved' &&
          t(
            'We could not reach the payment provider. If it has taken money, your order will go ahead or be refunded.',
          )}{' '}
        {t('Your basket is kept.')} <a href="/checkout">{t('Try again or pay another way')}</a>
      </p>
    );
  }
  if (state.status === 'cancelled' || sale.paymentStatus !== 'due') {
    return (
      <p>
        {paid.amount > 0
          ? t('{amount} paid.', { amount: money(paid) })
          : t('There is nothing to pay.')}
      </p>
    );
  }
  return (
    <>
      <p>{t(payment?.instructions ?? '')}</p>
      <dl class="facts">
        <Fact label={t('Amount due')}>{money(outstandingOf(sale))}</Fact>
        {payment?.reference && <Fact label={t('Payment reference')}>{payment.reference}</Fact>}
        {payment?.dueAt && <Fact label={t('Due by')}>{day(payment.dueAt)}</Fact>}
      </dl>
    </>
  );
}
