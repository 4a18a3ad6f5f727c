import type { AuditCheck } from '@mortise/modules';
import { createDeliveryStore } from './delivery-store.js';
import type { FulfilmentNeeds } from './fulfilment.js';

export function createShipmentAudit({
  database,
  sales,
}: Pick<FulfilmentNeeds, 'database' | 'sales'>): AuditCheck {
  const unitsIn = (lines: readonly { quantity: number }[]): number =>
    lines.reduce((all, { quantity }) => all + quantity, 0);
  return {
    name: 'shipments against sales',
    async *discrepancies() {
      for await (const chunk of sales.allSales()) {
        const deliveries = await createDeliveryStore(database).ofSales(chunk.map(({ id }) => id));
        for (const { id, number, shipped } of chunk) {
          const sent = unitsIn(
            deliveries.flatMap(({ kind, saleId, lines }) =>
              kind === 'shipment' && saleId === id ? lines : [],
            ),
          );
          if (sent !== unitsIn(shipped))
            yield `Sale ${number} counts ${unitsIn(shipped)} units as shipped, but its shipments have ${sent}.`;
        }
      }
    },
  };
}
