import type { Database } from '@mortise/database';
import type { Commitments, OngoingSalesCalculator, Stock, StockChange } from '@mortise/inventory';
import { oneService, type Clock, type Service } from '@mortise/modules';
import type { StockLocation } from './location.js';
import { catchUp, isBehind } from './spread/catch-up.js';
import type { Spread } from './spread/spread.js';
import { createLedgerStore, type LedgerStore } from './store/ledger-store.js';
import { createLocationStore, type LocationStore } from './store/location-store.js';
import { createSpreadStore, type SpreadStore } from './store/spread-store.js';

/** This library's records. */
export interface Books {
  readonly locations: LocationStore;
  readonly spreads: SpreadStore;
  readonly ledger: LedgerStore;
  /** The variants' spreads, caught up with `stock` in memory. `cause` is the change that is about to be made. */
  open(
    stock: readonly Stock[],
    locations: readonly StockLocation[],
    cause?: Pick<StockChange, 'kind' | 'reference'>,
  ): Promise<Spread[]>;
  /** Stores what was opened under inventory's locks. */
  close(spreads: readonly Spread[]): Promise<void>;
}

/** The service through which inventory's callback, which starts before inventory, shares the records with what starts after. */
export const Books: Service<Books, 'one'> = oneService('StockLocationBooks');

interface BooksNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly ongoingSales: OngoingSalesCalculator;
  readonly commitments: Commitments;
}

export function createBooks({ database, clock, ongoingSales, commitments }: BooksNeeds): Books {
  const [spreads, ledger] = [createSpreadStore(database), createLedgerStore(database)];
  return {
    locations: createLocationStore(database, clock),
    spreads,
    ledger,

    async open(stock, locations, cause) {
      const [opened, unpaid = []] = await Promise.all([
        spreads.read(stock, locations),
        ongoingSales.awaitingPayment?.(stock.map(({ variantId }) => variantId)),
      ]);
      const isLeaving = cause?.kind === 'shipment' || cause?.kind === 'release';
      for (const spread of opened) {
        const { variantId, committed } = spread.stock;
        // Unseen changes can cancel out. They then show when a sale turns up that has no share.
        const isInDoubt =
          isBehind(spread) || (isLeaving && !spread.find(cause.reference)?.isCommitted);
        catchUp(spread, {
          awaitingPayment: unpaid.filter((one) => one.variantId === variantId),
          ...(isInDoubt && { committed: committed > 0 ? await commitments.of(variantId) : [] }),
          ...(cause?.kind === 'commitment' && { completing: cause.reference }),
        });
      }
      return opened;
    },

    async close(opened) {
      await spreads.write(opened);
      await ledger.write(opened, clock.now());
    },
  };
}
