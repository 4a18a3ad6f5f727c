import type { Purchase } from '@mortise/checkout';
import type { Shipment } from '@mortise/fulfilment';
import { outstandingOf } from '@mortise/sale';
import { FilledFields, Form, PostalAddress, Totals, unitsText, type View } from '@mortise/web-kit';
import type { ComponentChildren, VNode } from 'preact';
import { OrderedLines } from './ordered-lines.js';
import { PaymentDue, isDue } from './payment-due.js';
import { PartPayments, Refunds } from './sale-money.js';

/** A sale's page. */
export interface SaleProps extends Purchase {
  readonly shipments: readonly Shipment[];
  readonly slot: ComponentChildren;
}

export function Sale({ shipments, slot, ...purchase }: SaleProps, view: View): VNode {
  const { t, day } = view;
  const { sale, payment, refunds, disputes } = purchase;
  return (
    <>
      <h1>{headline(purchase, view)}</h1>
      <div class="columns sale">
        <div>
          <p>
            <strong>{t('Order {number}', { number: sale.number })}</strong> · {day(sale.placedAt)} ·{' '}
            {sale.email}
          </p>
          <section class={`panel ${toneOf(purchase)}`}>
            <h2>{isDue(purchase) ? t('How to pay') : t('Payment')}</h2>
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
          </section>
          {shipments.length > 0 && (
            <section class="panel">
              <h2>{t('Shipments')}</h2>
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
            </section>
          )}
          <div class="panel halves">
            <div>
              <h2>{t('Delivery address')}</h2>
              <PostalAddress address={sale.shippingAddress} />
            </div>
            {sale.billingAddress && (
              <div>
                <h2>{t('Billing address')}</h2>
                <PostalAddress address={sale.billingAddress} />
              </div>
            )}
            {Object.keys(sale.fields ?? {}).length > 0 && (
              <div>
                <h2>{t('Further details')}</h2>
                <FilledFields of={sale} />
              </div>
            )}
          </div>
          {slot}
          <p class="muted">{t('Keep the address of this page to see it again.')}</p>
        </div>
        <section class="summary" aria-label={t('Summary')}>
          <OrderedLines lines={sale.lines} />
          <Totals priced={sale} />
        </section>
      </div>
    </>
  );
}

function headline({ sale, payment }: Purchase, { t, money }: View): string {
  const { state, paid, deliveryStatus } = sale;
  if (isDue({ sale }))
    return t('Thank you. {amount} is still to pay', { amount: money(outstandingOf(sale)) });
  if (state.status === 'completed')
    return deliveryStatus === 'shipped'
      ? t('Your order is on its way')
      : t('Thank you for your order');
  if (state.status === 'awaiting-payment')
    return payment?.state === 'pending' || payment?.state === 'capturing'
      ? t('Waiting for the payment provider')
      : t('Waiting for your payment');
  if (state.cause === 'merchant') return t('This order was cancelled');
  return paid.amount > 0
    ? t('Your payment came after this order was closed')
    : t('The payment was not completed');
}

function PaymentNote(purchase: Purchase, { t, money }: View): VNode {
  const { sale, payment } = purchase;
  const { state, paid } = sale;
  if (state.status === 'awaiting-payment') {
    if (payment?.state === 'pending' || payment?.state === 'capturing')
      return <p>{t('Your payment is being processed. Your items are held for you.')}</p>;
    return (
      <>
        <p>
          {t('This order is not placed until {amount} is paid.', {
            amount: money(outstandingOf(sale)),
          })}
        </p>
        <Form class="actions" action={`/sales/${sale.id}/give-up`}>
          <a class="button" href={payment?.redirectUrl ?? `/sales/${sale.id}/return`}>
            {payment?.redirectUrl ? t('Continue to payment') : t('Try the payment again')}
          </a>
          <button class="quiet">{t('Cancel the payment')}</button>
        </Form>
      </>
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
  if (isDue(purchase)) return <PaymentDue {...purchase} />;
  return (
    <p>
      {paid.amount > 0
        ? t('{amount} paid.', { amount: money(paid) })
        : t('There is nothing to pay.')}
    </p>
  );
}

function toneOf({ sale }: Purchase): string {
  if (isDue({ sale }) || sale.state.status === 'awaiting-payment') return 'open';
  return sale.state.status === 'cancelled' ? 'stopped' : 'settled';
}
