import { stockTakenBy } from '@mortise/basket';
import type { Inventory, Units, Whereabouts } from '@mortise/inventory';
import { MortiseError } from '@mortise/modules';
import { reachOfSale, stockReferenceOf } from '../allocation.js';
import type { Sale, SaleUnits } from '../sale.js';
import { stockOf } from './line-units.js';
import { isRefundedInFull } from './sale-money.js';
import { saleUnitsOf, unitAccountOf } from './sale-units.js';
import { afterMove, type Move, type Transfer } from './unit-account.js';

/** Makes a move on a locked sale, with the stock that goes with it. The caller stores the result. */
export async function moveUnits(
  inventory: Inventory,
  sale: Sale,
  move: Move,
  at?: Whereabouts,
): Promise<Partial<SaleUnits>> {
  if (move.kind === 'ship' && (sale.state.status !== 'completed' || isRefundedInFull(sale))) {
    const cause = sale.state.status === 'completed' ? 'refunded in full' : sale.state.status;
    const message = `Sale ${sale.number} is ${cause}, so nothing can be shipped.`;
    throw new MortiseError('conflict', 'units-unavailable', message);
  }
  if (move.kind === 'ship' && sale.dispatchHolds?.length) {
    const message = `Sale ${sale.number} is on hold (${sale.dispatchHolds.join(', ')}), so nothing can be shipped.`;
    throw new MortiseError('conflict', 'dispatch-held', message, { holds: sale.dispatchHolds });
  }
  // A sale that awaits payment only holds its units, so it has none to put back.
  const isHeld = sale.state.status === 'awaiting-payment';
  if (isHeld && (move.kind === 'restock' || move.kind === 'refund')) return {};
  const { account, transfers } = afterMove(unitAccountOf(sale), move, sale.lines);
  if (transfers.length === 0 && move.kind !== 'cancel') return {};
  // Only a completed sale has committed its units.
  if (sale.state.status === 'completed') await moveStock(inventory, sale, transfers, at);
  return saleUnitsOf(account);
}

async function moveStock(
  inventory: Inventory,
  sale: Sale,
  transfers: readonly Transfer[],
  at: Whereabouts | undefined,
): Promise<void> {
  const reference = stockReferenceOf(sale);
  const into = (state: Transfer['to']['state']): Transfer[] =>
    transfers.filter(({ from, to }) => to.state === state && from.state !== state);
  const [shipped, withdrawn] = [into('shipped'), into('withdrawn')];
  const writtenOff = withdrawn.filter(({ to }) => !to.restocked);
  const shelved = into('returned').filter(({ to }) => to.restocked);

  if (shipped.length + withdrawn.length + shelved.length === 0) return;

  await lockStock(inventory, sale, reference);
  if (shipped.length > 0) await inventory.ship(stockOf(sale, shipped), reference, at);
  const setAside = writtenOff.length > 0 ? await inventory.allocationsOf?.(reference) : [];
  if (withdrawn.length > 0) await inventory.release(stockOf(sale, withdrawn), reference);
  if (writtenOff.length > 0) await writeOff(inventory, sale, stockOf(sale, writtenOff), setAside);
  if (shelved.length > 0) await inventory.takeBack(stockOf(sale, shelved), reference, at);
}

/**
 * Inventory locks the rows of one call in a fixed order, but a transaction may make several moves.
 * An adjustment by nothing locks all of the sale's rows at once, and writes nothing to the ledger.
 */
async function lockStock(inventory: Inventory, { lines }: Sale, reference: string): Promise<void> {
  const rows = stockTakenBy(lines).map(({ variantId }) => ({ variantId, quantity: 0 }));
  if (rows.length > 1) await inventory.adjust(rows, reference);
}

/** A backordered or untracked unit may never have been on the shelf, so this takes only what is there. */
async function writeOff(
  inventory: Inventory,
  sale: Sale,
  units: readonly Units[],
  setAside: readonly Units[] = [],
): Promise<void> {
  const [reference, ids] = [stockReferenceOf(sale), units.map(({ variantId }) => variantId)];
  const stock = await inventory.availabilityOf(ids, reachOfSale(sale));
  const kept = (await inventory.allocationsOf?.(reference)) ?? [];
  const losses = units.map(({ variantId, quantity }) => {
    const one = stock.get(variantId);
    // If the variant has been given parts since it was sold, `backorder` speaks of those.
    const isBackorder = one?.ownBackorder ?? one?.backorder;
    // These units have just been released, so what others have committed is theirs.
    const spare = one?.tracked ? Math.max(0, one.onHand - (isBackorder ? one.committed : 0)) : 0;
    // Nothing is lost in a place that neither had these units nor could have served the sale.
    const freed = Math.max(0, countIn(setAside, variantId) - countIn(kept, variantId));
    const near = freed + (one?.reachable ?? Infinity);
    return { variantId, quantity: -Math.min(quantity, spare, near) };
  });
  await inventory.adjust(losses, `${reference}, written off`, { releasedBy: reference });
}

function countIn(units: readonly Units[], variantId: string): number {
  return units.reduce((all, one) => all + (one.variantId === variantId ? one.quantity : 0), 0);
}
