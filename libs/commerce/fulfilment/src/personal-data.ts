import type { Database } from '@mortise/database';
import type { PersonalData } from '@mortise/personal-data';
import { createDeliveryStore } from './delivery-store.js';

/** Erasure blanks what could name a shopper or lead to their door. The units and dates stay. */
export function createDeliveryData({ database }: { readonly database: Database }): PersonalData {
  const store = createDeliveryStore(database);
  return {
    name: 'deliveries',
    async erase({ references = [] }) {
      for (const delivery of await store.ofSales(references)) {
        await store.update(
          delivery.kind === 'return'
            ? { ...delivery, reason: '' }
            : { ...delivery, trackingNumber: '', trackingUrl: '' },
        );
      }
    },
  };
}
