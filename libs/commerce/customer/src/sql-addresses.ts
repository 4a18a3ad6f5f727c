import type { Address } from '@mortise/address';
import type { Database } from '@mortise/database';
import type { Generated } from 'kysely';
import type { AddressRepository } from './address-repository.js';

interface Tables {
  customer_addresses: {
    sequence: Generated<number>;
    id: string;
    customer_id: string;
    address: string;
  };
}

/** Keeps addresses in a database that has `customerSchema`. */
export function createSqlAddressRepository({
  database,
}: {
  readonly database: Database;
}): AddressRepository {
  const tables = database.tables<Tables>();
  return {
    async list(customerId) {
      const rows = await tables
        .selectFrom('customer_addresses')
        .selectAll()
        .where('customer_id', '=', customerId)
        .orderBy('sequence')
        .execute();
      // Only this file writes the column.
      return rows.map(({ id, address }) => ({ id, address: JSON.parse(address) as Address }));
    },

    async add(customerId, { id, address }) {
      await tables
        .insertInto('customer_addresses')
        .values({ id, customer_id: customerId, address: JSON.stringify(address) })
        .execute();
    },

    async replace(customerId, { id, address }) {
      const change = tables
        .updateTable('customer_addresses')
        .set({ address: JSON.stringify(address) });
      return (
        (await change.where('customer_id', '=', customerId).where('id', '=', id).executeTakeFirst())
          .numUpdatedRows > 0
      );
    },

    async remove(customerId, id) {
      const all = tables.deleteFrom('customer_addresses').where('customer_id', '=', customerId);
      await (id === undefined ? all : all.where('id', '=', id)).execute();
    },
  };
}
