import { countryCodes, type AddressInput } from '@mortise/address';
import { Field, Select, type Input, type View } from '@mortise/web-core';
import type { VNode } from 'preact';

/** The fields in which staff type an address in any country. Read them with `addressIn`. */
export function AddressFields(
  { address }: { readonly address: AddressInput },
  { t, locale }: View,
): VNode {
  return (
    <>
      <Field name="name" label={t('Full name')} value={address.name} />
      <div class="fields">
        <Field name="line1" label={t('Street and number')} value={address.line1} />
        <Field name="line2" label={t('Second address line')} value={address.line2} />
      </div>
      <div class="fields">
        <Field name="postalCode" label={t('Postal code')} value={address.postalCode} />
        <Field name="city" label={t('Town or city')} value={address.city} />
      </div>
      <div class="fields">
        <Field name="region" label={t('State or region')} value={address.region} />
        <Select
          name="country"
          label={t('Country')}
          value={address.country}
          options={[['', t('Choose…')], ...countriesIn(locale)]}
        />
      </div>
    </>
  );
}

/** What was typed into `AddressFields`, not yet checked. */
export function addressIn(form: Input): AddressInput {
  const names = ['name', 'line1', 'line2', 'postalCode', 'city', 'region', 'country'];
  return Object.fromEntries(names.map((name) => [name, form.text(name)]));
}

function countriesIn(locale: string): (readonly [string, string])[] {
  const [names, order] = [
    new Intl.DisplayNames(locale, { type: 'region' }),
    new Intl.Collator(locale),
  ];
  return countryCodes
    .map((code) => [code, names.of(code) ?? code] as const)
    .sort((a, b) => order.compare(a[1], b[1]));
}
