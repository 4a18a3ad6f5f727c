import type { Purchase } from '@mortise/checkout';
import type { CustomerDetails, SavedAddress } from '@mortise/customer';
import type { Sale, SalePage } from '@mortise/sale';
import {
  Field,
  Form,
  LineNotes,
  Pager,
  PostalAddress,
  unitsText,
  type Translate,
  type View,
} from '@mortise/web-kit';
import type { ComponentChildren, VNode } from 'preact';
import { PaymentDue, isDue } from './payment-due.js';

interface AccountProps {
  readonly details: CustomerDetails;
  readonly canVerify: boolean;
  readonly sales: SalePage;
  /** Those of `sales` that wait for money, with their payments. */
  readonly unpaid: readonly Purchase[];
  readonly addresses: readonly SavedAddress[];
  readonly slot: ComponentChildren;
}

export function Account(
  { details, canVerify, sales, unpaid, addresses, slot }: AccountProps,
  { t, money, day }: View,
): VNode {
  return (
    <>
      <div class="page-title">
        <h1>{t('Account')}</h1>
        <Form action="/account/sign-out">
          <button class="plain">{t('Sign out')}</button>
        </Form>
      </div>
      <div class="columns account">
        <div>
          {unpaid.map((purchase) => (
            <Unpaid {...purchase} />
          ))}
          <h2>{t('Your orders')}</h2>
          {sales.items.length === 0 && <p class="muted">{t('You have not ordered yet.')}</p>}
          <ul class="rows">
            {sales.items.map((sale) => (
              <li>
                <span>
                  <a href={`/sales/${sale.id}`}>{t('Order {number}', { number: sale.number })}</a>{' '}
                  <span class="muted">{day(sale.placedAt)}</span>
                </span>
                <span>
                  <span class={isUnpaid(sale) ? 'badge open' : 'badge'}>{statusOf(sale, t)}</span>{' '}
                  <span class="price">{money(sale.totals.total)}</span>
                </span>
                <NotedLines sale={sale} />
              </li>
            ))}
          </ul>
          <Pager nextCursor={sales.nextCursor} />
          <h2>{t('Your addresses')}</h2>
          <ul class="rows">
            {addresses.map(({ id, address }) => (
              <li>
                <PostalAddress address={address} />
                <a href={`/account/addresses/${id}`}>{t('Change')}</a>
              </li>
            ))}
          </ul>
          <p>
            <a href="/account/addresses/new">{t('Add an address')}</a>
          </p>
          {slot}
        </div>
        <section class="summary" aria-label={t('Your details')}>
          <strong>{details.email}</strong>
          {canVerify && <a href="/account/verify">{t('Confirm your e-mail address')}</a>}
          <Form action="/account">
            <Field
              name="name"
              label={t('Full name')}
              value={details.name}
              autocomplete="name"
              required
            />
            <Field
              name="company"
              label={t('Company (optional)')}
              value={details.company}
              autocomplete="organization"
            />
            <Field name="taxId" label={t('Tax number (optional)')} value={details.taxId} />
            <button class="quiet">{t('Save')}</button>
          </Form>
          <a href="/account/password">{t('Choose a new password')}</a>
          <a href="/account/export">{t('Download my data')}</a>
          <a href="/account/erase">{t('Delete my account')}</a>
        </section>
      </div>
    </>
  );
}

/** Whether a sale waits for the shopper's money, or for its provider's word. */
export function isUnpaid(sale: Sale): boolean {
  return sale.state.status === 'awaiting-payment' || isDue({ sale });
}

function Unpaid(purchase: Purchase, { t }: View): VNode {
  const { id, number } = purchase.sale;
  return (
    <section class="panel open">
      <h2>
        <a href={`/sales/${id}`}>{t('Order {number} is not paid yet', { number })}</a>
      </h2>
      {isDue(purchase) ? (
        <PaymentDue {...purchase} />
      ) : (
        <p>
          {t(
            'The payment provider has not confirmed a payment. Open the order to see what is left to do.',
          )}
        </p>
      )}
    </section>
  );
}

/** The lines whose name alone does not say what was bought. */
function NotedLines({ sale }: { readonly sale: Sale }): VNode {
  return (
    <>
      {sale.lines
        .filter(({ fields, parts }) => fields ?? parts)
        .map((line) => (
          <div class="noted">
            {unitsText({ ...sale, lines: [line] }, [line])}
            <LineNotes line={line} />
          </div>
        ))}
    </>
  );
}

function statusOf(sale: Sale, t: Translate): string {
  const { state, paymentStatus, deliveryStatus } = sale;
  if (state.status === 'cancelled')
    return state.cause === 'unpaid' ? t('Payment not completed') : t('Cancelled');
  if (state.status === 'awaiting-payment') return t('Awaiting payment');
  if (isDue({ sale })) return t('Payment due');
  if (paymentStatus === 'refunded') return t('Refunded');
  return deliveryStatus === 'shipped' ? t('Shipped') : t('Paid');
}
