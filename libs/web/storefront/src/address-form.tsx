import { countryCodes, type Address, type AddressInput } from '@mortise/address';
import { Field, Select, type Input, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { RegionField, regionIn } from './region-field.js';

const countriesByLocale = new Map<string, (readonly [string, string])[]>();

function countriesIn(locale: string): (readonly [string, string])[] {
  const known = countriesByLocale.get(locale);
  if (known) return known;
  const names = new Intl.DisplayNames(locale, { type: 'region' });
  const countries = countryCodes
    .map((code) => [code, names.of(code) ?? code] as const)
    .sort(([, a], [, b]) => a.localeCompare(b, locale));
  countriesByLocale.set(locale, countries);
  return countries;
}

/** The country that an empty form starts with. */
export function likelyCountry({ locale }: View): string | undefined {
  return new Intl.Locale(locale).region;
}

export function addressIn(form: Input): Record<keyof Address, string> {
  return {
    name: form.text('name'),
    line1: form.text('line1'),
    line2: form.text('line2'),
    city: form.text('city'),
    region: regionIn(form),
    postalCode: form.text('postalCode'),
    country: form.text('country'),
  };
}

export function AddressFields(
  {
    address,
    regionProblem,
  }: { readonly address: AddressInput; readonly regionProblem?: string | undefined },
  { t, locale }: View,
): VNode {
  return (
    <>
      <Field name="name" label={t('Full name')} value={address.name} autocomplete="name" required />
      <Field
        name="line1"
        label={t('Street and number')}
        value={address.line1}
        autocomplete="address-line1"
        required
      />
      <Field
        name="line2"
        label={t('Flat, floor or company (optional)')}
        value={address.line2}
        autocomplete="address-line2"
      />
      <div class="fields">
        <Field
          name="city"
          label={t('Town or city')}
          value={address.city}
          autocomplete="address-level2"
          required
        />
        <Field
          name="postalCode"
          label={t('Postal code')}
          value={address.postalCode}
          autocomplete="postal-code"
        />
      </div>
      <div class="fields">
        <Select
          name="country"
          label={t('Country')}
          value={address.country}
          options={[['', t('Choose…')], ...countriesIn(locale)]}
          autocomplete="country"
          required
        />
        <RegionField
          country={address.country ?? ''}
          region={address.region ?? ''}
          problem={regionProblem}
        />
      </div>
    </>
  );
}
