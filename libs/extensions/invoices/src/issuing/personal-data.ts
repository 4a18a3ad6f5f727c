import type { Database } from '@mortise/database';
import type { Clock } from '@mortise/modules';
import type { PersonalData } from '@mortise/personal-data';
import type { Sales } from '@mortise/sale';
import { createDocumentStore } from './document-store.js';

interface PersonalDataNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly sales: Sales;
}

/** A person's invoices and credit notes. Tax law has a seller keep them, so erasure leaves them as they are. */
export function createPersonalData({ database, clock, sales }: PersonalDataNeeds): PersonalData {
  const store = createDocumentStore(database, clock);
  return {
    name: 'invoices',
    async exportFor({ customerId, email }) {
      const saleIds: string[] = [];
      for (const filter of [...(customerId ? [{ customerId }] : []), ...(email ? [{ email }] : [])])
        for await (const chunk of sales.allSales(filter))
          saleIds.push(...chunk.map(({ id }) => id));
      return store.ofSales(saleIds);
    },
    erase: () => Promise.resolve(),
  };
}
