import { MortiseError } from '@mortise/modules';
import type { Sale } from '@mortise/sale';
import { AddressFields, Check, Form, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { amountOf } from './sale-amount.js';

export function AddressForm(
  { sale, version }: { readonly sale: Sale; readonly version: string },
  { t, address }: View,
): VNode {
  return (
    <details class="panel" open={address.endsWith('/address')}>
      <summary>{t('Correct the delivery address')}</summary>
      <Form action={`/admin/sales/${sale.id}/address`} hidden={{ version }}>
        <p class="muted">
          {t('Tax and delivery must stay the same. Invoices that have been issued do not change.')}
        </p>
        <AddressFields address={sale.shippingAddress} />
        {!sale.billingAddress && (
          <Check name="billingToo" label={t('Use it as the billing address too')} />
        )}
        <button>{t('Save the address')}</button>
      </Form>
    </details>
  );
}

/** Says what would change in the reader's language, which a translation of the code alone could not. */
export function withAmountsTranslated(error: unknown, sale: Sale, { t, money }: View): unknown {
  if (!MortiseError.is(error) || error.code !== 'address-changes-terms') return error;
  const { change, from, to } = error.details;
  if (typeof from !== 'number' || typeof to !== 'number') return error;
  const amounts = { from: money(amountOf(sale, from)), to: money(amountOf(sale, to)) };
  const message =
    change === 'tax'
      ? t(
          'At that address, tax would be {to} instead of {from}. Cancel the sale and place a new one.',
          amounts,
        )
      : t(
          'At that address, delivery would be {to} instead of {from}. Cancel the sale and place a new one.',
          amounts,
        );
  return new MortiseError('conflict', 'address-changes-terms', message, error.details);
}
