import type { Database, Schema } from '@mortise/database';
import type { AvailabilityAdjuster } from '@mortise/inventory';
import { MortiseError, oneService, type Clock, type Service } from '@mortise/modules';
import type { Generated } from 'kysely';

const DAY_MS = 24 * 60 * 60 * 1000;

interface Delivery {
  readonly id: number;
  readonly item: string;
  readonly quantity: number;
  /** As YYYY-MM-DD, which sorts as dates do. */
  readonly due: string;
}

/** Stock that has been ordered and has not come yet. */
export interface Deliveries extends AvailabilityAdjuster {
  expect(delivery: Omit<Delivery, 'id'>): Promise<Delivery>;
  list(): Promise<Delivery[]>;
  /** Removes a delivery and returns it. Of two callers, one gets it. */
  take(id: number): Promise<Delivery>;
}

export const Deliveries: Service<Deliveries, 'one'> = oneService('Deliveries');

export const warehouseSchema: Schema = {
  owner: 'warehouse',
  migrations: [
    {
      name: '0001-deliveries',
      statements: ({ key, serial }) => [
        `create table warehouse_deliveries (
          id ${serial},
          item ${key} not null,
          quantity bigint not null,
          due ${key} not null
        )`,
      ],
    },
  ],
};

interface DeliveriesNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly settings: { readonly horizonDays: number };
}

export function createDeliveries({ database, clock, settings }: DeliveriesNeeds): Deliveries {
  const tables = database.tables<{
    warehouse_deliveries: Omit<Delivery, 'id'> & { id: Generated<number> };
  }>();
  const dayIn = (days: number): string =>
    new Date(clock.now().getTime() + days * DAY_MS).toISOString().slice(0, 10);

  return {
    expect: (delivery) =>
      tables
        .insertInto('warehouse_deliveries')
        .values(delivery)
        .returningAll()
        .executeTakeFirstOrThrow(),

    list: () =>
      tables.selectFrom('warehouse_deliveries').selectAll().orderBy('due').orderBy('id').execute(),

    async take(id) {
      const query = tables.deleteFrom('warehouse_deliveries').where('id', '=', id).returningAll();
      const delivery = await query.executeTakeFirst();
      if (delivery) return delivery;
      throw new MortiseError('not-found', 'delivery-not-found', `No delivery ${id} is expected.`);
    },

    async adjustmentsFor(items) {
      const rows = await tables
        .selectFrom('warehouse_deliveries')
        .select(({ fn }) => ['item', fn.sum<number>('quantity').as('units')])
        .where(database.isOneOf('item', items))
        .where('due', '>=', dayIn(0))
        .where('due', '<=', dayIn(settings.horizonDays))
        .groupBy('item')
        .execute();
      return new Map(rows.map(({ item, units }) => [item, units]));
    },
  };
}
