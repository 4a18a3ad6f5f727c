import type { Database } from '@mortise/database';
import type { Generated } from 'kysely';
import type { Return, Shipment } from './delivery.js';

interface Tables {
  fulfilment_deliveries: {
    sequence: Generated<number>;
    id: string;
    sale_id: string;
    at: number;
    details: string;
  };
}

export interface DeliveryStore {
  add(delivery: Shipment | Return): Promise<void>;
  update(delivery: Shipment | Return): Promise<void>;
  /** Oldest first. */
  ofSales(saleIds: readonly string[]): Promise<(Shipment | Return)[]>;
}

export function createDeliveryStore(database: Database): DeliveryStore {
  const tables = database.tables<Tables>();
  return {
    async add({ id, saleId, at, ...details }) {
      await tables
        .insertInto('fulfilment_deliveries')
        .values({ id, sale_id: saleId, at: at.getTime(), details: JSON.stringify(details) })
        .execute();
    },

    async update({ id, saleId, at, ...details }) {
      await tables
        .updateTable('fulfilment_deliveries')
        .set({ sale_id: saleId, at: at.getTime(), details: JSON.stringify(details) })
        .where('id', '=', id)
        .execute();
    },

    async ofSales(saleIds) {
      const rows = await tables
        .selectFrom('fulfilment_deliveries')
        .selectAll()
        .where(database.isOneOf('sale_id', saleIds))
        .orderBy('sequence')
        .execute();
      // Only this file writes `details`, and it takes out just the three fields that are put back here.
      return rows.map(({ id, sale_id, at, details }) => ({
        ...(JSON.parse(details) as Shipment | Return),
        id,
        saleId: sale_id,
        at: new Date(at),
      }));
    },
  };
}
