import { defineEvent, type EventType } from '@mortise/events';
import { MortiseError } from '@mortise/modules';
import type { LineUnits } from '@mortise/sale';

/** How a shopper follows a parcel. Each part may be empty. */
export interface Tracking {
  readonly carrier: string;
  readonly trackingNumber: string;
  readonly trackingUrl: string;
}

interface Delivery {
  readonly id: string;
  readonly saleId: string;
  readonly at: Date;
  readonly lines: readonly LineUnits[];
  /** The id of the place of stock, if one was named. */
  readonly place?: string;
}

/** Goods that have gone out. */
export interface Shipment extends Delivery, Tracking {
  readonly kind: 'shipment';
}

/** Goods that have come back. */
export interface Return extends Delivery {
  readonly kind: 'return';
  readonly restocked: boolean;
  readonly reason: string;
}

/** Some or all of a sale has been sent. */
export const SaleShipped: EventType<
  'sale.shipped',
  {
    readonly sale: { readonly id: string; readonly number: string };
    readonly shipment: Tracking & Pick<Shipment, 'id' | 'lines'>;
  }
> = defineEvent('sale.shipped');

export function trackingOf(given: {
  readonly [Key in keyof Tracking]?: string | undefined;
}): Tracking {
  const tidy = (text = ''): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  const trackingUrl = tidy(given.trackingUrl);
  // It becomes a link on the shopper's page.
  if (trackingUrl !== '' && !(/^https?:\/\//i.test(trackingUrl) && URL.canParse(trackingUrl))) {
    throw new MortiseError(
      'invalid',
      'invalid-request',
      'A tracking address must start with http:// or https://.',
    );
  }
  return { carrier: tidy(given.carrier), trackingNumber: tidy(given.trackingNumber), trackingUrl };
}
