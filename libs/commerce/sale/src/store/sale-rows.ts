import type { Address } from '@mortise/address';
import { money } from '@mortise/money';
import type { Priced } from '@mortise/pricing';
import type { Generated, Selectable } from 'kysely';
import { outstandingOf, owedOf, paymentStatusOf } from '../account/sale-money.js';
import { deliveryStatusOf } from '../account/sale-units.js';
import type { SaleState } from '../sale-state.js';
import type { Sale, SaleUnits } from '../sale.js';
import { searchTextOf } from './search-text.js';

/** Sale numbers start at 1001, so that they are all about as long. */
export const NUMBER_OFFSET = 1000;

const NEVER = -1;

/** The columns that change after a sale is placed. */
interface ProgressColumns {
  email: string;
  email_key: string;
  shipping_address: string;
  paid: number;
  refunded: number;
  credited: number;
  owed: number;
  units: string;
  status: SaleState['status'];
  cancel_cause: 'unpaid' | 'merchant' | null;
  status_at: number;
  /** When a cancelled sale had completed, or `NEVER`. Null for other sales, and where it was not recorded. */
  had_completed_at: number | null;
  /** These two are derived, for the merchant's lists of work. */
  to_ship: number;
  to_collect: number;
  /** Null in a sale of an earlier release, until the first search. */
  search_text: string | null;
}

export interface SaleTable extends ProgressColumns {
  sequence: Generated<number>;
  id: string;
  basket_id: string;
  customer_id: string | null;
  /** `Priced` as JSON: a frozen document, only ever read whole. */
  terms: string;
  /** `SaleDetails` as JSON, or null if there are none. */
  details: string | null;
  currency: string;
  total: number;
  placed_at: number;
}

export type SaleDetails = Pick<
  Sale,
  'billingAddress' | 'fields' | 'fieldLabels' | 'locale' | 'formerAddresses'
>;

export function detailsColumn({
  billingAddress,
  fields,
  fieldLabels,
  locale,
  formerAddresses,
}: SaleDetails): string | null {
  const json = JSON.stringify({ billingAddress, fields, fieldLabels, locale, formerAddresses });
  return json === '{}' ? null : json;
}

function detailsOf(json: string): SaleDetails {
  // Only `detailsColumn` writes it.
  const details = JSON.parse(json) as SaleDetails;
  const formerAddresses = details.formerAddresses?.map(({ address, until }) => ({
    address,
    until: new Date(until),
  }));
  return formerAddresses ? { ...details, formerAddresses } : details;
}

export type StoredSale = Omit<Sale, 'number' | 'paymentStatus' | 'deliveryStatus'>;

export function withStatuses<S extends StoredSale>(
  sale: S,
): S & Pick<Sale, 'paymentStatus' | 'deliveryStatus'> {
  return Object.assign({}, sale, {
    paymentStatus: paymentStatusOf(sale),
    deliveryStatus: deliveryStatusOf(sale),
  });
}

export function progressColumns(sale: StoredSale): ProgressColumns {
  const { state, shipped, released, returned, account, dispatchHolds } = sale;
  const isCompleted = state.status === 'completed';
  const since = isCompleted
    ? state.completedAt
    : state.status === 'cancelled'
      ? state.cancelledAt
      : sale.placedAt;
  return {
    email: sale.email,
    email_key: sale.email.toLowerCase(),
    shipping_address: JSON.stringify(sale.shippingAddress),
    paid: sale.paid.amount,
    refunded: sale.refunded.amount,
    credited: sale.credited.amount,
    owed: owedOf(sale),
    units: JSON.stringify({ shipped, released, returned, account, dispatchHolds }),
    status: state.status,
    cancel_cause: state.status === 'cancelled' ? state.cause : null,
    status_at: since.getTime(),
    had_completed_at:
      state.status === 'cancelled' && state.completedAt !== undefined
        ? (state.completedAt?.getTime() ?? NEVER)
        : null,
    to_ship: Number(
      isCompleted &&
        !dispatchHolds?.length &&
        ['unshipped', 'partly-shipped'].includes(deliveryStatusOf(sale)),
    ),
    to_collect: Number(isCompleted && outstandingOf(sale) > 0),
    search_text: searchTextOf(sale),
  };
}

function stateOf(row: Selectable<SaleTable>): SaleState {
  const { status, cancel_cause, status_at, had_completed_at: at } = row;
  switch (status) {
    case 'awaiting-payment':
      return { status };
    case 'completed':
      return { status, completedAt: new Date(status_at) };
    case 'cancelled':
      return {
        status,
        cancelledAt: new Date(status_at),
        cause: cancel_cause ?? 'merchant',
        ...(at !== null && { completedAt: at === NEVER ? null : new Date(at) }),
      };
  }
}

export function saleOf(row: Selectable<SaleTable>): Sale {
  return withStatuses({
    id: row.id,
    // Only this library writes the JSON columns.
    ...(JSON.parse(row.terms) as Priced),
    ...(JSON.parse(row.units) as SaleUnits & Pick<Sale, 'dispatchHolds'>),
    ...(row.details !== null && detailsOf(row.details)),
    shippingAddress: JSON.parse(row.shipping_address) as Address,
    number: String(row.sequence + NUMBER_OFFSET),
    basketId: row.basket_id,
    email: row.email,
    placedAt: new Date(row.placed_at),
    state: stateOf(row),
    paid: money(row.paid, row.currency),
    refunded: money(row.refunded, row.currency),
    credited: money(row.credited, row.currency),
    owed: money(row.owed, row.currency),
  });
}
