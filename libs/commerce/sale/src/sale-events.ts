import type { Address } from '@mortise/address';
import { defineEvent, type EventType } from '@mortise/events';
import type { FieldValues } from '@mortise/fields';
import type { LinePart, Totals } from '@mortise/pricing';
import { DEFAULT_MARKET } from '@mortise/product';
import type { LineUnits } from './account/line-units.js';
import type { PaymentStatus, SaleState } from './sale-state.js';
import type { Sale } from './sale.js';

/** A sale as it stood when an event happened. Amounts are minor units of `currency`. */
export interface SaleSnapshot {
  readonly id: string;
  readonly number: string;
  readonly status: SaleState['status'];
  readonly paymentStatus: PaymentStatus;
  readonly email: string;
  /** The customer whose sale it is. A guest's sale has none, and nor has one that is erased. */
  readonly customerId?: string;
  readonly shippingAddress: Address;
  readonly billingAddress?: Address;
  /** What the shopper typed into the checkout's fields, if anything. */
  readonly fields?: FieldValues;
  readonly shippingMethod: string | null;
  readonly currency: string;
  /** The id of the market, which is `default` for the default one. An event from before there were markets has none. */
  readonly market?: string;
  readonly lines: readonly {
    /** Only a line with fields has one. The others go by `variantId`. */
    readonly id?: string;
    readonly fields?: FieldValues;
    /** The stock that one unit takes, if that is not its own variant's. */
    readonly parts?: readonly LinePart[];
    readonly variantId: string;
    readonly sku: string | null;
    readonly name: string;
    readonly variantName: string;
    readonly quantity: number;
    readonly unitPrice: number;
    readonly total: number;
  }[];
  readonly totals: { readonly [Part in keyof Totals]: number };
  readonly paid: number;
  readonly refunded: number;
}

/** A sale's units are committed. Its payment may still be due. */
export const SaleCompleted: EventType<'sale.completed', { readonly sale: SaleSnapshot }> =
  defineEvent('sale.completed');

/** A completed sale has been paid in full, at once or later, or in part with the rest credited. */
export const SalePaid: EventType<'sale.paid', { readonly sale: SaleSnapshot }> =
  defineEvent('sale.paid');

/** `amount` has arrived for a completed sale on which money was due. `outstanding` is left. */
export const SalePaymentReceived: EventType<
  'sale.payment-received',
  { readonly sale: SaleSnapshot; readonly amount: number; readonly outstanding: number }
> = defineEvent('sale.payment-received');

/** The merchant has corrected the delivery address of a sale of which nothing has shipped. */
export const SaleAddressCorrected: EventType<
  'sale.address-corrected',
  { readonly sale: SaleSnapshot }
> = defineEvent('sale.address-corrected');

/** The merchant has cancelled a completed sale. */
export const SaleCancelled: EventType<'sale.cancelled', { readonly sale: SaleSnapshot }> =
  defineEvent('sale.cancelled');

/** The merchant has cancelled what was left of a partly shipped sale, which stays completed. */
export const SalePartlyCancelled: EventType<
  'sale.partly-cancelled',
  { readonly sale: SaleSnapshot; readonly lines: readonly LineUnits[] }
> = defineEvent('sale.partly-cancelled');

/** `amount` has been taken off what the shopper has to pay for a completed sale. `outstanding` is left. */
export const SaleCredited: EventType<
  'sale.credited',
  { readonly sale: SaleSnapshot; readonly amount: number; readonly outstanding: number }
> = defineEvent('sale.credited');

/** `amount` has been paid back. A refund that is reopened and succeeds again repeats its `refundId`. */
export const SaleRefunded: EventType<
  'sale.refunded',
  { readonly sale: SaleSnapshot; readonly amount: number; readonly refundId?: string }
> = defineEvent('sale.refunded');

export function snapshotOf(sale: Sale): SaleSnapshot {
  const { subtotal, discount, shipping, fees, tax, total } = sale.totals;
  return {
    id: sale.id,
    number: sale.number,
    status: sale.state.status,
    paymentStatus: sale.paymentStatus,
    email: sale.email,
    shippingAddress: sale.shippingAddress,
    shippingMethod: sale.shipping?.id ?? null,
    currency: sale.currency,
    market: sale.market ?? DEFAULT_MARKET,
    lines: sale.lines.map(({ variantId, sku, name, variantName, quantity, ...line }) => ({
      variantId,
      sku,
      name,
      variantName,
      quantity,
      unitPrice: line.unitPrice.amount,
      total: line.total.amount,
      ...(line.id && { id: line.id }),
      ...(line.fields && { fields: line.fields }),
      ...(line.parts && { parts: line.parts }),
    })),
    totals: {
      subtotal: subtotal.amount,
      discount: discount.amount,
      shipping: shipping.amount,
      tax: tax.amount,
      total: total.amount,
      ...(fees && { fees: fees.amount }),
    },
    paid: sale.paid.amount,
    refunded: sale.refunded.amount,
    ...(sale.buyer && sale.email !== '' && { customerId: sale.buyer.customerId }),
    ...(sale.billingAddress && { billingAddress: sale.billingAddress }),
    ...(sale.fields && { fields: sale.fields }),
  };
}
