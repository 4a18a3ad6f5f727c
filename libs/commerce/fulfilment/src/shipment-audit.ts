import type { Refund } from '@mortise/checkout';
import type { AuditCheck } from '@mortise/modules';
import { soldUnitsOf, unitsWithout, type LineUnits, type Sale } from '@mortise/sale';
import { createDeliveryStore } from './delivery-store.js';
import type { Return, Shipment } from './delivery.js';
import type { FulfilmentNeeds } from './fulfilment.js';

/** Nothing but a return mends a wrong shipment, so the audit stops reporting one after this long. */
const REPORTED_MS = 90 * 24 * 60 * 60 * 1000;

export function createShipmentAudit({
  database,
  clock,
  sales,
  checkout,
}: Omit<FulfilmentNeeds, 'events'>): AuditCheck {
  return {
    name: 'shipments against sales',
    async *discrepancies() {
      const since = new Date(clock.now().getTime() - REPORTED_MS);
      for await (const chunk of sales.allSales()) {
        const deliveries = await createDeliveryStore(database).ofSales(chunk.map(({ id }) => id));
        for (const { sale, refunds } of await checkout.withPayments(chunk)) {
          const own = deliveries.filter(({ saleId }) => saleId === sale.id);
          const shipments = own.filter((one) => one.kind === 'shipment');
          const returns = own.filter((one) => one.kind === 'return');
          yield* miscounts(sale, shipments, returns);
          if (!shipments.some(({ at }) => at > since)) continue;
          const paidBack = refunds.filter(({ state }) => state !== 'failed');
          const wrong = unitsWithout(
            shippedAfterRefund(sale, shipments, paidBack),
            linesOf(returns),
          );
          for (const units of wrong)
            yield `Sale ${sale.number} shipped ${textOf(units)} that had been refunded. Get the goods or the money back, and count the stock.`;
        }
      }
    },
  };
}

function* miscounts(
  sale: Sale,
  shipments: readonly Shipment[],
  returns: readonly Return[],
): Generator<string> {
  const [shipped, sent] = [countOf(sale.shipped), countOf(linesOf(shipments))];
  if (shipped !== sent)
    yield `Sale ${sale.number} counts ${shipped} units as shipped, but its shipments have ${sent}.`;
  else
    for (const units of unitsWithout(linesOf(shipments), sale.shipped))
      yield `Sale ${sale.number} has shipments of ${textOf(units)} that it does not count as shipped.`;
  // A refund that restocks shipped units makes no return, so a sale may count more than these.
  const [returned, received] = [countOf(sale.returned), countOf(linesOf(returns))];
  if (returned < received)
    yield `Sale ${sale.number} counts ${returned} units as returned, but its returns have ${received}.`;
}

/** If a sale has refunded more units than it has shipped so far, the others must never be shipped. */
function shippedAfterRefund(
  sale: Sale,
  shipments: readonly Shipment[],
  refunds: readonly Refund[],
): LineUnits[] {
  const sold = soldUnitsOf(sale);
  let worst: LineUnits[] = [];
  for (const [index, { requestedAt }] of refunds.entries()) {
    const soFar = refunds.slice(0, index + 1);
    const back = soFar.reduce((all, { amount, credit }) => all + amount.amount + credit.amount, 0);
    const named = larger(
      linesOf(soFar),
      soFar.flatMap(({ restock }) => restock),
    );
    // One unit may be named twice: restocked with an amount, and then refunded by its line.
    const unnamed = unitsWithout(sold, named);
    const isInFull = back > 0 && back >= sale.totals.total.amount;
    const refunded = isInFull ? sold : unitsWithout(sold, unnamed);
    const gone = linesOf(shipments.filter(({ at }) => at <= requestedAt));
    const mayShip = unitsWithout(sold, unitsWithout(refunded, gone));
    worst = larger(worst, unitsWithout(linesOf(shipments), mayShip));
  }
  return worst;
}

/** For each line, the larger of its two quantities. */
function larger(some: readonly LineUnits[], others: readonly LineUnits[]): LineUnits[] {
  return unitsWithout([...some, ...unitsWithout(others, some)], []);
}

function linesOf(entries: readonly { readonly lines: readonly LineUnits[] }[]): LineUnits[] {
  return entries.flatMap(({ lines }) => lines);
}

function countOf(units: readonly LineUnits[]): number {
  return units.reduce((all, { quantity }) => all + quantity, 0);
}

function textOf({ variantId, lineId, quantity }: LineUnits): string {
  return `${quantity} of ${lineId ? `line ${lineId}` : `variant ${variantId}`}`;
}
