import type { Database } from '@mortise/database';
import {
  noOngoingSales,
  type Commitments,
  type Holding,
  type OngoingSalesCalculator,
  type Stock,
  type StockChange,
} from '@mortise/inventory';
import { oneService, type Clock, type Service } from '@mortise/modules';
import type { StockLocation } from './location.js';
import { catchUp, isBehind } from './spread/catch-up.js';
import type { Spread } from './spread/spread.js';
import { createLedgerStore, type LedgerStore } from './store/ledger-store.js';
import { createLocationStore, type LocationStore } from './store/location-store.js';
import { createSpreadStore, type SpreadStore } from './store/spread-store.js';

/** The sale that is about to be allocated, or the change that is about to be made. */
type Cause = Pick<StockChange, 'reference'> & Partial<Pick<StockChange, 'kind'>>;

/** This library's records. */
export interface Books {
  readonly locations: LocationStore;
  readonly spreads: SpreadStore;
  readonly ledger: LedgerStore;
  /** The variants' spreads, caught up with `stock` in memory. */
  open(
    stock: readonly Stock[],
    locations: readonly StockLocation[],
    cause?: Cause,
  ): Promise<Spread[]>;
  /**
   * Opens the spreads and does `work` on them, at little cost for each committed sale besides that
   * of `cause`. If it turns out to concern those, `work` is done again on spreads that name them all.
   */
  skim(
    stock: readonly Stock[],
    locations: readonly StockLocation[],
    cause?: Cause,
    work?: (spreads: readonly Spread[]) => Promise<void>,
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

  /** An app that sells nothing cannot tell which of a shop's unpaid sales have ended, so it lets none lapse. */
  function unpaidIn(spread: Spread, unpaid: readonly Holding[]): readonly Holding[] {
    const { variantId } = spread.stock;
    if (ongoingSales !== noOngoingSales) return unpaid.filter((one) => one.variantId === variantId);
    return spread.shares.flatMap(({ isCommitted, reference, quantity }) =>
      isCommitted ? [] : { variantId, reference, quantity },
    );
  }

  const unpaidOf = async (stock: readonly Stock[]): Promise<readonly Holding[]> =>
    (await ongoingSales.awaitingPayment?.(stock.map(({ variantId }) => variantId))) ?? [];

  const open: Books['open'] = async (stock, locations, cause) => {
    const [opened, unpaid] = await Promise.all([spreads.read(stock, locations), unpaidOf(stock)]);
    for (const spread of opened) {
      const { variantId, committed } = spread.stock;
      catchUp(spread, {
        awaitingPayment: unpaidIn(spread, unpaid),
        ...(isInDoubt(spread, cause) && {
          committed: committed > 0 ? await commitments.of(variantId) : [],
        }),
        completing: completingIn(cause),
      });
    }
    return opened;
  };

  /** Undefined if catching up takes the names of the committed sales. */
  async function openFolded(
    stock: readonly Stock[],
    locations: readonly StockLocation[],
    cause?: Cause,
  ): Promise<Spread[] | undefined> {
    const [opened, unpaid] = await Promise.all([
      spreads.readFolded(stock, locations, cause?.reference),
      unpaidOf(stock),
    ]);
    for (const spread of opened) {
      const awaitingPayment = unpaidIn(spread, unpaid);
      // An unpaid sale with no share may have been paid between the two readings, and be folded.
      const known = new Set([cause?.reference, ...spread.shares.map((one) => one.reference)]);
      if (isInDoubt(spread, cause) || awaitingPayment.some((one) => !known.has(one.reference)))
        return undefined;
      catchUp(spread, { awaitingPayment, completing: completingIn(cause) });
    }
    return opened;
  }

  return {
    locations: createLocationStore(database, clock),
    spreads,
    ledger,
    open,

    async skim(stock, locations, cause, work) {
      const folded = await openFolded(stock, locations, cause);
      const isSound = (): boolean => folded?.some((one) => spreads.needsUnfolding(one)) === false;
      if (folded && isSound()) {
        await work?.(folded).catch((error: unknown) => {
          if (isSound()) throw error;
        });
        if (isSound()) return folded;
      }
      const opened = await open(stock, locations, cause);
      await work?.(opened);
      return opened;
    },

    async close(opened) {
      await spreads.write(opened);
      await ledger.write(opened, clock.now());
    },
  };
}

/** Unseen changes can cancel out. They then show when a sale turns up that has no share. */
function isInDoubt(spread: Spread, cause?: Cause): boolean {
  const isLeaving = cause?.kind === 'shipment' || cause?.kind === 'release';
  return isBehind(spread) || (isLeaving && !spread.find(cause.reference)?.isCommitted);
}

function completingIn(cause?: Cause): string | undefined {
  return cause?.kind === 'commitment' ? cause.reference : undefined;
}
