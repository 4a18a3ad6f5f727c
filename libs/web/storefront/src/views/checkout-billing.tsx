import type { AddressInput } from '@mortise/address';
import type { View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { AddressFields, BILLING } from '../address-form.js';

/** The billing address, which may be in any country, or the button that asks for one. */
export function Billing(
  { address, hasFocus }: { readonly address: AddressInput | undefined; readonly hasFocus: boolean },
  { t }: View,
): VNode {
  const button = (value: 'show' | 'remove', label: string): VNode => (
    <button class="plain" name="billing" value={value} formNoValidate>
      {label}
    </button>
  );
  return (
    <fieldset tabIndex={-1} autofocus={hasFocus}>
      <legend>{t('Billing address')}</legend>
      {address && <AddressFields address={address} under={BILLING} />}
      <div class="actions">
        {address ? (
          <>
            <span data-unscripted>{button('show', t('List this country’s regions'))}</span>
            {button('remove', t('Bill to the delivery address'))}
          </>
        ) : (
          <>
            <span class="muted">{t('The same as for delivery.')}</span>
            {button('show', t('Bill to another address'))}
          </>
        )}
      </div>
    </fieldset>
  );
}
