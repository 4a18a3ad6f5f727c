import { addressLines, countryCodes, type Address, type AddressInput } from '@mortise/address';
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

/** The billing address's controls are named under this, as checkout names their faults. */
export const BILLING = 'billingAddress';

export function addressIn(
  form: Pick<Input, 'text'>,
  under?: typeof BILLING,
): Record<keyof Address, string> {
  const text = (name: string): string => form.text(under ? `${under}.${name}` : name);
  return {
    name: text('name'),
    line1: text('line1'),
    line2: text('line2'),
    city: text('city'),
    region: regionIn(text),
    postalCode: text('postalCode'),
    country: text('country'),
  };
}

interface AddressFieldsProps {
  readonly address: AddressInput;
  readonly under?: typeof BILLING;
  readonly regionProblem?: string | undefined;
  /** Those to offer, if not all. The address's own is offered too, so that it is not changed unseen. */
  readonly countries?: readonly string[] | undefined;
}

export function AddressFields(
  { address, under, regionProblem, countries }: AddressFieldsProps,
  { t, locale }: View,
): VNode {
  // The section tells the browser's autofill which of the two addresses this is.
  const [prefix, section] = under ? [`${under}.`, 'billing '] : ['', ''];
  const country = address.country ?? '';
  const offered = countriesIn(locale).filter(
    ([code]) => !countries || code === country || countries.includes(code),
  );
  const place = [
    <Field
      name={`${prefix}city`}
      label={t('Town or city')}
      value={address.city}
      autocomplete={`${section}address-level2`}
      required
    />,
    <Field
      name={`${prefix}postalCode`}
      label={t('Postal code')}
      value={address.postalCode}
      autocomplete={`${section}postal-code`}
    />,
  ];
  const isCodeFirst = writesCodeFirst(country);
  return (
    <>
      <Select
        name={`${prefix}country`}
        label={t('Country')}
        value={country}
        options={
          offered.some(([code]) => code === country) ? offered : [['', t('Choose…')], ...offered]
        }
        autocomplete={`${section}country`}
        required
      />
      <Field
        name={`${prefix}name`}
        label={t('Full name')}
        value={address.name}
        autocomplete={`${section}name`}
        required
      />
      <Field
        name={`${prefix}line1`}
        label={t('Street and number')}
        value={address.line1}
        autocomplete={`${section}address-line1`}
        required
      />
      <Field
        name={`${prefix}line2`}
        label={t('Flat, floor or company (optional)')}
        value={address.line2}
        autocomplete={`${section}address-line2`}
      />
      <div class="fields place" data-live={`${prefix}place`} data-key={String(isCodeFirst)}>
        {isCodeFirst ? place.toReversed() : place}
      </div>
      <div data-live={`${prefix}region`}>
        <RegionField
          prefix={prefix}
          section={section}
          country={country}
          region={address.region ?? ''}
          problem={regionProblem}
        />
      </div>
    </>
  );
}

function writesCodeFirst(country: string): boolean {
  const sample = { name: '', line1: '', city: '[city]', postalCode: '[code]', country };
  return /\[code\].*\[city\]/.test(addressLines(sample, 'en').join());
}
