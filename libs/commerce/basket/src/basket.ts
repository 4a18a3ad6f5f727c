import { isDeepStrictEqual } from 'node:util';
import { randomId } from '@mortise/database';
import { tidyFields, type FieldValues } from '@mortise/fields';
import { MortiseError } from '@mortise/modules';
import { lineIdOf, type BasketLine, type Line } from './line.js';
import type { BasketSettings } from './settings.js';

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
  /** The customer who finds it on any device. It gives no rights. */
  readonly keptFor?: string | undefined;
  /** What the shopper has typed towards an order. Basket only carries it, and erasure finds it by its `email`. */
  readonly typed?: FieldValues | undefined;
  /** The id of its market, which basket only carries. Absent for the default one. */
  readonly market?: string | undefined;
  /** The language that its shopper chose, which basket only carries. */
  readonly locale?: string | undefined;
  readonly couponCode: string | null;
  /** Basket only carries these ids. Sale notes here which discounts the shopper last saw. */
  readonly shownDiscounts: readonly string[];
  /** Likewise the currency in which it was priced at its last change. */
  readonly shownCurrency?: string | undefined;
  readonly lines: readonly BasketLine[];
  /** The latest hold, which may have lapsed. */
  readonly hold: { readonly since: Date; readonly until: Date } | null;
}

/** Sets one line, where 0 removes it. A line keeps its hold only if it does not grow. */
export function withQuantity(basket: Basket, line: Line, limits: BasketSettings): Basket {
  const { quantity } = line;
  requireOpen(basket);
  requireQuantity(quantity, 0, limits);

  const old = lineMeantBy(line, basket);
  if (quantity === 0) return { ...basket, lines: basket.lines.filter((one) => one !== old) };
  if (old && quantity <= old.quantity) return replacing(basket, old, { ...old, quantity });

  requireRoom(basket, old?.variantId ?? line.variantId, quantity - (old?.quantity ?? 0), limits);
  if (old) return replacing(basket, old, { ...old, quantity, heldUntil: null });
  if (basket.lines.length >= limits.maxLines) {
    const message = `A basket can have at most ${limits.maxLines} lines.`;
    throw new MortiseError('invalid', 'too-many-lines', message);
  }
  return { ...basket, lines: [...basket.lines, newLine(line)] };
}

/** Adds units to the line that has the same variant and fields, or makes that line. */
export function withUnits(basket: Basket, line: Line, limits: BasketSettings): Basket {
  requireQuantity(line.quantity, 1, limits);
  const already = lineMeantBy(line, basket)?.quantity ?? 0;
  return withQuantity(basket, { ...line, quantity: already + line.quantity }, limits);
}

function lineMeantBy({ variantId, ...line }: Line, { lines }: Basket): BasketLine | undefined {
  const fields = tidyFields(line.fields);
  if (Object.keys(fields).length === 0) return lines.find((one) => lineIdOf(one) === variantId);
  return lines.find((one) => one.variantId === variantId && isDeepStrictEqual(one.fields, fields));
}

function newLine({ variantId, quantity, ...line }: Line): BasketLine {
  const fields = tidyFields(line.fields);
  // The id is random and no hash of the fields, because it outlives their erasure.
  const named = Object.keys(fields).length > 0 && { id: randomId('line'), fields };
  return { variantId, quantity, heldUntil: null, ...named };
}

function replacing(basket: Basket, old: BasketLine, changed: BasketLine): Basket {
  return { ...basket, lines: basket.lines.map((one) => (one === old ? changed : one)) };
}

/** The limit is on a variant, so that more lines are no way around it. */
function requireRoom(
  basket: Basket,
  variantId: string,
  more: number,
  limits: BasketSettings,
): void {
  const already = basket.lines.filter((line) => line.variantId === variantId);
  if (already.reduce((all, { quantity }) => all + quantity, more) <= limits.maxUnitsPerLine) return;
  const message = `A basket can have at most ${limits.maxUnitsPerLine} units of one variant.`;
  throw new MortiseError('invalid', 'invalid-quantity', message);
}

/** What a basket has besides its lines. */
export type BasketDetails = Partial<
  Pick<Basket, 'customerId' | 'sessionId' | 'couponCode' | 'market' | 'locale'>
>;

export function withDetails(basket: Basket, details: BasketDetails): Basket {
  requireOpen(basket);
  if (details.customerId === undefined) return { ...basket, ...details };
  // A new owner inherits nothing from the old one's session, and nothing that another customer typed.
  const owner = basket.customerId ?? basket.formerCustomerId ?? details.customerId;
  const personal = owner !== details.customerId && { keptFor: undefined, typed: undefined };
  return { ...basket, sessionId: undefined, formerCustomerId: undefined, ...personal, ...details };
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
