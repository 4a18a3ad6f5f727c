import type { Purchase } from '@mortise/checkout';
import { formatMoney, subtract } from '@mortise/money';
import type { Sale } from '@mortise/sale';
import type { VNode } from 'preact';
import { countryName } from './countries.js';
import { Layout, type Frame } from './layout.js';
import { Row, Summary } from './summary.js';

const dates = new Intl.DateTimeFormat('en-US', { dateStyle: 'long', timeZone: 'UTC' });

export function SalePage({ frame, ...purchase }: Purchase & { readonly frame: Frame }): VNode {
  const { sale } = purchase;
  const { name, line1, line2, city, region, postalCode, country } = sale.shippingAddress;
  const town = [city, region, postalCode].filter(Boolean).join(' ');
  return (
    <Layout frame={frame} title={`Order ${sale.number}`}>
      <h1>{headline(sale)}</h1>
      <div class="columns">
        <div>
          <p>
            Order <strong>{sale.number}</strong>, for {sale.email}. Keep this page's address to see
            it again.
          </p>
          <h2>Payment</h2>
          <PaymentNote {...purchase} />
          {purchase.refunds
            .filter(({ state }) => state !== 'failed')
            .map(({ amount, state }) => (
              <p>
                {formatMoney(amount)}{' '}
                {state === 'succeeded' ? 'has been refunded.' : 'is being refunded.'}
              </p>
            ))}
          <h2>Delivery address</h2>
          <address>
            {[name, line1, line2, town, countryName(country)].filter(Boolean).map((line) => (
              <div>{line}</div>
            ))}
          </address>
        </div>
        <Summary priced={sale} withLines />
      </div>
    </Layout>
  );
}

function headline({ state, paid }: Sale): string {
  if (state.status === 'completed') return 'Thank you for your order';
  if (state.status === 'awaiting-payment') return 'Waiting for your payment';
  if (state.cause === 'merchant') return 'This order was cancelled';
  return paid.amount > 0
    ? 'Your payment came after this order was closed'
    : 'The payment was not completed';
}

function PaymentNote({ sale, payment }: Purchase): VNode {
  if (sale.state.status === 'awaiting-payment') {
    if (payment?.state === 'pending' || payment?.state === 'capturing')
      return <p>Your payment is being processed. Your items are held for you.</p>;
    return (
      <form class="actions" method="post" action={`/sales/${sale.id}/give-up`}>
        <a class="button" href={payment?.redirectUrl ?? `/sales/${sale.id}/return`}>
          {payment?.redirectUrl ? 'Continue to payment' : 'Try the payment again'}
        </a>
        <button class="quiet">Cancel the payment</button>
      </form>
    );
  }
  if (
    sale.state.status === 'cancelled' &&
    sale.state.cause === 'unpaid' &&
    sale.paid.amount === 0
  ) {
    return (
      <p>
        {payment?.state === 'unresolved' &&
          'We could not reach the payment provider. If it has taken money, your order will go ahead or be refunded. '}
        Your basket is kept. <a href="/checkout">Try again or pay another way</a>.
      </p>
    );
  }
  if (sale.state.status === 'cancelled' || sale.paymentStatus !== 'due') {
    return (
      <p>{sale.paid.amount > 0 ? `${formatMoney(sale.paid)} paid.` : 'There is nothing to pay.'}</p>
    );
  }
  return (
    <>
      <p>{payment?.instructions}</p>
      <dl class="facts">
        <Row label="Amount due" value={formatMoney(subtract(sale.totals.total, sale.paid))} />
        {payment?.reference && <Row label="Payment reference" value={payment.reference} />}
        {payment?.dueAt && <Row label="Due by" value={dates.format(payment.dueAt)} />}
      </dl>
    </>
  );
}
