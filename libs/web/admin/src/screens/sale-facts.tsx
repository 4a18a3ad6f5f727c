import type { Purchase } from '@mortise/checkout';
import { outstandingOf, owedOf, type Sale } from '@mortise/sale';
import { Fact, FilledFields, PostalAddress, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';

/** What has paid for a sale, and what has gone back. */
export function PaymentFacts(
  { sale, payment, partPayments = [] }: Purchase,
  { money }: View,
): VNode {
  const hasParts = partPayments.length > 0;
  const due = sale.state.status === 'cancelled' ? 0 : outstandingOf(sale);
  return (
    <dl>
      {partPayments.map(({ label, amount, returned, sentByHand }) => (
        <Fact label={label}>
          {money(amount)}
          {returned.amount > 0 && `, of which ${money(returned)} has gone back`}
          {sentByHand &&
            `${returned.amount > 0 ? ' and' : ', of which'} ${money(sentByHand)} was sent by hand`}
        </Fact>
      ))}
      {hasParts && payment && <Fact label="The rest by">{payment.method}</Fact>}
      <Fact label={hasParts ? 'Paid in all' : `Paid${payment ? ` (${payment.method})` : ''}`}>
        {money(sale.paid)}
      </Fact>
      {due > 0 && payment?.state === 'due' && <Fact label="To collect">{money(due)}</Fact>}
      {sale.refunded.amount > 0 && <Fact label="Refunded">{money(sale.refunded)}</Fact>}
      {owedOf(sale) > 0 && <Fact label="Still to go back">{money(owedOf(sale))}</Fact>}
      {sale.credited.amount > 0 && (
        <Fact label="Taken off the invoice">{money(sale.credited)}</Fact>
      )}
      {payment?.reference && <Fact label="Reference">{payment.reference}</Fact>}
      {payment?.input?.map(({ label, value }) => (
        <Fact label={label}>
          <bdi>{value}</bdi>
        </Fact>
      ))}
    </dl>
  );
}

/** Who bought, and all that they typed at checkout. */
export function BuyerPanel({
  sale,
  hasAccounts,
}: {
  readonly sale: Sale;
  readonly hasAccounts: boolean;
}): VNode {
  return (
    <section class="panel">
      <h2>Buyer</h2>
      <p>
        {sale.buyer && hasAccounts ? (
          <a href={`/admin/customers/${sale.buyer.customerId}`}>{sale.email}</a>
        ) : (
          sale.email || 'Erased'
        )}
      </p>
      {sale.billingAddress && <h3>Delivery address</h3>}
      <PostalAddress address={sale.shippingAddress} />
      {sale.billingAddress && (
        <>
          <h3>Billing address</h3>
          <PostalAddress address={sale.billingAddress} />
        </>
      )}
      {sale.fields && <h3>From checkout</h3>}
      <FilledFields of={sale} />
    </section>
  );
}
