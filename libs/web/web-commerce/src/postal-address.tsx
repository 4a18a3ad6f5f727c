import type { Address } from '@mortise/address';
import type { View } from '@mortise/web-core';
import type { VNode } from 'preact';

/** An address as on a parcel. */
export function PostalAddress({ address }: { readonly address: Address }, { locale }: View): VNode {
  const { name, line1, line2, city, region, postalCode, country } = address;
  const town = [city, region, postalCode].filter(Boolean).join(' ');
  const countryName = country && new Intl.DisplayNames(locale, { type: 'region' }).of(country);
  return (
    <address>
      {[name, line1, line2, town, countryName].filter(Boolean).map((line) => (
        <div>{line}</div>
      ))}
    </address>
  );
}
