import { MortiseError } from '@mortise/modules';

/** The most units of one variant that can be counted, moved or claimed. */
export const MAX_UNITS = 999_999_999;

/** What is recorded about one variant. */
export interface Stock {
  readonly variantId: string;
  readonly onHand: number;
  /** Sold and not yet shipped. */
  readonly committed: number;
  /** An untracked variant never runs out. */
  readonly tracked: boolean;
  /** Whether it may be sold when none is available. */
  readonly backorder: boolean;
}

/** New figures for a variant. What is left out stays as it is. */
export type StockCount = Pick<Stock, 'variantId'> & Partial<Omit<Stock, 'committed'>>;

/** A number of units of a variant. */
export interface Units {
  readonly variantId: string;
  readonly quantity: number;
}

/** Units that a sale has, under the reference that it moves stock with. */
export interface Holding extends Units {
  readonly reference: string;
}

/** Why stock changed. */
export type MovementKind =
  'count' | 'adjustment' | 'commitment' | 'release' | 'shipment' | 'return';

/** One line of the ledger. A variant's movements add up to its stock. */
export interface Movement {
  readonly variantId: string;
  readonly kind: MovementKind;
  readonly onHandChange: number;
  readonly committedChange: number;
  /** What caused it, such as a sale or an import. */
  readonly reference: string;
  readonly at: Date;
}

/** A variant that was never counted has nothing to sell, which is the safe reading. */
export function noStock(variantId: string): Stock {
  return { variantId, onHand: 0, committed: 0, tracked: true, backorder: false };
}

export function requireUnits(what: string, value: number, least: number): void {
  if (Number.isInteger(value) && value >= least && value <= MAX_UNITS) return;
  const message = `${what} must be a whole number from ${least} to ${MAX_UNITS}, not ${value}.`;
  throw new MortiseError('invalid', 'invalid-quantity', message);
}
