import { addressLines, type Address } from '@mortise/address';
import type { View } from '@mortise/web-core';
import type { VNode } from 'preact';

/** An address as on a parcel, in its country's layout. */
export function PostalAddress({ address }: { readonly address: Address }, { locale }: View): VNode {
  return (
    <address>
      {addressLines(address, locale).map((line) => (
        <div>{line}</div>
      ))}
    </address>
  );
}
