import { createHash } from 'node:crypto';
import type { Checkout, Purchase } from '@mortise/checkout';
import { randomId, type Database } from '@mortise/database';
import type { Events } from '@mortise/events';
import { oneService, type Clock, type Service } from '@mortise/modules';
import {
  unitAccountOf,
  unitsMeantBy,
  unshippedUnitsOf,
  type LineUnits,
  type Sale,
  type Sales,
} from '@mortise/sale';
import { createDeliveryStore } from './delivery-store.js';
import { SaleShipped, trackingOf, type Return, type Shipment } from './delivery.js';

/** What to send. */
export interface ShipmentOrder {
  readonly saleId: string;
  /** All that is left, if left out. */
  readonly lines?: readonly LineUnits[] | undefined;
  /** The id of the place that it leaves. Where the units are allocated, if left out. */
  readonly place?: string | undefined;
  readonly carrier?: string | undefined;
  readonly trackingNumber?: string | undefined;
  readonly trackingUrl?: string | undefined;
}

/** What has come back, and what to do about it. */
export interface ReturnOrder {
  readonly saleId: string;
  readonly lines: readonly LineUnits[];
  readonly restock: boolean;
  /** The id of the place that restocks them. The one that they left, if left out. */
  readonly place?: string | undefined;
  /** Pays back what the lines cost, with their share of discount and tax. */
  readonly refund: boolean;
  readonly refundShipping?: boolean | undefined;
  readonly reason?: string | undefined;
  /** A repeat with the same key is the same return. */
  readonly key?: string | undefined;
}

/** A sale's shipments and returns, oldest first. */
export interface Deliveries {
  readonly shipments: readonly Shipment[];
  readonly returns: readonly Return[];
}

/** What happens to a sale's goods. `cancelRest` and `receiveReturn` may call a provider, so not inside a transaction. */
export interface Fulfilment {
  /** Records a shipment and takes it off the shelf, or throws `units-unavailable` or `dispatch-held`. */
  ship(order: ShipmentOrder): Promise<Shipment>;
  /** Frees what has not shipped and pays it back, with shipping if nothing was sent. A repeat only sends what is still owed. */
  cancelRest(saleId: string): Promise<Purchase>;
  /** Records a return with its stock and its refund, all or none. */
  receiveReturn(order: ReturnOrder): Promise<Return>;
  deliveriesOf(saleId: string): Promise<Deliveries>;
}

/** The service through which pages and routes ship and take back. */
export const Fulfilment: Service<Fulfilment, 'one'> = oneService('Fulfilment');

/** What `createFulfilment` needs. */
export interface FulfilmentNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly events: Events;
  readonly sales: Sales;
  readonly checkout: Checkout;
}

/** Makes the fulfilment on a database that has `fulfilmentSchema`. */
export function createFulfilment({
  database,
  clock,
  events,
  sales,
  checkout,
}: FulfilmentNeeds): Fulfilment {
  const store = createDeliveryStore(database);

  async function deliveriesOf(saleId: string): Promise<Deliveries> {
    const all = await store.ofSales([saleId]);
    return {
      shipments: all.filter((one) => one.kind === 'shipment'),
      returns: all.filter((one) => one.kind === 'return'),
    };
  }

  return {
    deliveriesOf,

    ship: (order) =>
      database.transaction(async () => {
        const { saleId, place } = order;
        const sale = await sales.lock(saleId);
        const unshipped = unshippedUnitsOf(sale);
        const parcel = {
          id: randomId('shipment'),
          lines: order.lines ? unitsMeantBy(sale, order.lines, [unshipped]) : unshipped,
          ...trackingOf(order),
        };
        await sales.ship(saleId, parcel.lines, { place });
        const shipment: Shipment = {
          kind: 'shipment',
          saleId,
          at: clock.now(),
          ...parcel,
          ...(place !== undefined && { place }),
        };
        await store.add(shipment);
        await events.publish(SaleShipped, {
          sale: { id: saleId, number: sale.number },
          shipment: parcel,
        });
        return shipment;
      }),

    cancelRest: (saleId) => checkout.refund({ saleId, rest: true, sent: false }),

    async receiveReturn({
      saleId,
      lines,
      restock,
      place,
      refund,
      refundShipping,
      reason = '',
      key,
    }) {
      const id =
        key === undefined
          ? randomId('return')
          : `return_${createHash('sha256').update(`${saleId}\n${key}`).digest('hex').slice(0, 32)}`;
      const order = {
        saleId,
        shipping: refundShipping,
        shipped: true,
        sent: false,
        key: id,
      };
      const { received, units } = await database.transaction(async () => {
        const sale = await sales.lock(saleId);
        const earlier = (await deliveriesOf(saleId)).returns.find((one) => one.id === id);
        const units = unitsMeantBy(
          sale,
          lines,
          earlier ? [earlier.lines] : returnable(sale, refund),
        );
        if (earlier) return { received: earlier, units };
        await sales.takeBack(saleId, units, restock, { place });
        if (refund) await checkout.requestRefund({ ...order, lines: units });
        const record: Return = {
          kind: 'return',
          id,
          saleId,
          at: clock.now(),
          lines: units,
          restocked: restock,
          reason,
          ...(restock && place !== undefined && { place }),
        };
        await store.add(record);
        return { received: record, units };
      });
      if (refund) await checkout.refund({ ...order, lines: units });
      return received;
    },
  };
}

/** A return with a refund is first of units that have not been paid back, and one without is first of those that have. */
function returnable(sale: Sale, refund: boolean): LineUnits[][] {
  return [!refund, refund].map((paidBack) =>
    unitAccountOf(sale).filter((one) => one.state === 'shipped' && one.paidBack === paidBack),
  );
}
