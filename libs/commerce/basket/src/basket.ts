import { MortiseError } from '@mortise/modules';
import type { BasketSettings } from './settings.js';

/** A number of units of a variant. */
export interface Line {
  readonly variantId: string;
  readonly quantity: number;
}

/** A line in a basket. It is held while `heldUntil` is in the future. */
export interface BasketLine extends Line {
  readonly heldUntil: Date | null;
}

/** What a shopper means to buy. Whoever knows the id may change it. */
export interface Basket {
  readonly id: string;
  /** A closed basket has been checked out: it holds nothing and cannot be changed. */
  readonly status: 'open' | 'closed';
  /** Who opened it, for the limit on holds. Null is not limited. */
  readonly client: string | null;
  /** Null for a guest, and once the session of `sessionId` has ended. */
  readonly customerId: string | null;
  /** The session that made it a customer's. With none it is theirs for good. */
  readonly sessionId?: string | undefined;
  /** Whose it was until that session ended. It gives no rights. */
  readonly formerCustomerId?: string | undefined;
  readonly couponCode: string | null;
  /** Basket only carries these ids. Sale notes here which discounts the shopper last saw. */
  readonly shownDiscounts: readonly string[];
  readonly lines: readonly BasketLine[];
  /** The latest hold, which may have lapsed. */
  readonly hold: { readonly since: Date; readonly until: Date } | null;
}

/** Sets one line, where 0 removes it. A line keeps its hold only if it does not grow. */
export function withQuantity(basket: Basket, line: Line, limits: BasketSettings): Basket {
  const { variantId, quantity } = line;
  requireOpen(basket);
  requireQuantity(quantity, 0, limits);

  const old = basket.lines.find((one) => one.variantId === variantId);
  if (quantity === 0) return { ...basket, lines: basket.lines.filter((one) => one !== old) };
  if (old) {
    const changed = { ...line, heldUntil: quantity <= old.quantity ? old.heldUntil : null };
    return { ...basket, lines: basket.lines.map((one) => (one === old ? changed : one)) };
  }
  if (basket.lines.length >= limits.maxLines) {
    const message = `A basket can have at most ${limits.maxLines} lines.`;
    throw new MortiseError('invalid', 'too-many-lines', message);
  }
  return { ...basket, lines: [...basket.lines, { ...line, heldUntil: null }] };
}

/** Adds units to whatever the basket has of the variant. */
export function withUnits(basket: Basket, line: Line, limits: BasketSettings): Basket {
  const { variantId, quantity } = line;
  requireQuantity(quantity, 1, limits);
  const already = basket.lines.find((one) => one.variantId === variantId)?.quantity ?? 0;
  return withQuantity(basket, { variantId, quantity: already + quantity }, limits);
}

/** What a basket has besides its lines. */
export type BasketDetails = Partial<Pick<Basket, 'customerId' | 'sessionId' | 'couponCode'>>;

export function withDetails(basket: Basket, details: BasketDetails): Basket {
  requireOpen(basket);
  if (details.customerId === undefined) return { ...basket, ...details };
  // A new owner inherits nothing from the old one's session.
  return { ...basket, sessionId: undefined, formerCustomerId: undefined, ...details };
}

function requireOpen({ status }: Basket): void {
  if (status === 'open') return;
  const message = 'This basket has been checked out and cannot be changed. Start a new one.';
  throw new MortiseError('conflict', 'basket-closed', message);
}

function requireQuantity(quantity: number, least: number, limits: BasketSettings): void {
  const most = limits.maxUnitsPerLine;
  if (Number.isInteger(quantity) && quantity >= least && quantity <= most) return;
  const message = `A quantity must be a whole number from ${least} to ${most}.`;
  throw new MortiseError('invalid', 'invalid-quantity', message);
}
