import { isDeepStrictEqual } from 'node:util';
import { stockTakenBy, type Basket, type BasketLine, type Baskets } from '@mortise/basket';
import { MortiseError } from '@mortise/modules';
import type { ShoppingNeeds } from '../needs.js';
import { shortagesOfLines, withCurrentParts } from './parts.js';

/** What became of a customer's baskets when they were made one. */
export interface GatheredBasket {
  readonly id: string;
  /** Whether units came from another basket. */
  readonly hasGrown: boolean;
  /** Whether units were left out, for lack of stock or because of a basket's limits. */
  readonly isCut: boolean;
}

/** A customer in one of their sessions. */
export interface BasketOwner {
  readonly customerId: string;
  readonly sessionId?: string | undefined;
}

type Joined = Omit<GatheredBasket, 'id'> & { readonly basket: Basket };

/**
 * Joins a customer's open baskets and removes all but one, which the caller must store in the same
 * transaction. Others see the removed holds until that commits, so no unit is free in between.
 */
export async function gather(
  needs: ShoppingNeeds,
  { customerId, sessionId }: BasketOwner,
  brought: string | undefined,
): Promise<Joined | undefined> {
  const { baskets, database } = needs;
  await database.lock(`baskets of ${customerId}`);
  const kept = (baskets.remove && (await baskets.keptFor?.(customerId))) ?? [];
  const ids = [...new Set([...(brought ? [brought] : []), ...kept.map(({ id }) => id)])];
  const locked = new Map<string, Basket | undefined>();
  for (const id of ids.toSorted()) locked.set(id, await baskets.lockIfKept(id));
  const [first, ...others] = ids
    .flatMap((id) => locked.get(id) ?? [])
    .filter((one) => one.status === 'open')
    .filter((one) => (one.customerId ?? one.formerCustomerId ?? customerId) === customerId);
  if (!first) return undefined;

  let basket: Basket = {
    ...baskets.withDetails(first, { customerId, sessionId }),
    keptFor: customerId,
    couponCode: [first, ...others].find(({ couponCode }) => couponCode)?.couponCode ?? null,
    typed: [first, ...others].find(({ typed }) => typed)?.typed,
  };
  if (others.length === 0) return { basket, hasGrown: false, isCut: false };

  let isOverLimit = false;
  for (const other of others) {
    await baskets.remove?.(other.id);
    for (const line of other.lines) {
      const joined = withAtLeast(baskets, basket, line);
      isOverLimit ||= !joined;
      basket = joined ?? basket;
    }
  }
  const stocked = await withinStock(needs, await withCurrentParts(basket, needs.inventory));
  return {
    basket: stocked,
    hasGrown: stocked.lines.some((line) => line.quantity > unitsLike(line, first)),
    isCut: isOverLimit || basket.lines.some((line) => line.quantity > unitsLike(line, stocked)),
  };
}

function unitsLike({ variantId, fields }: BasketLine, { lines }: Basket): number {
  const same = lines.find(
    (one) => one.variantId === variantId && isDeepStrictEqual(one.fields, fields),
  );
  return same?.quantity ?? 0;
}

/** Whoever picks the same thing on two devices wants it once, so the larger quantity counts. Undefined if a limit forbids it. */
function withAtLeast(baskets: Baskets, basket: Basket, line: BasketLine): Basket | undefined {
  if (line.quantity <= unitsLike(line, basket)) return basket;
  try {
    return baskets.withQuantity(basket, line);
  } catch (error) {
    if (MortiseError.is(error) && error.kind === 'invalid') return undefined;
    throw error;
  }
}

/** Cuts the lines down to what can be held, the last first. The stock stays locked until the transaction ends. */
function withinStock({ inventory }: ShoppingNeeds, basket: Basket): Promise<Basket> {
  const demands = stockTakenBy(basket.lines).map((units) => ({ optional: true, ...units }));
  return inventory.claim({ claimant: basket.id, demands }, (ofStock) => {
    let [lines, short] = [basket.lines, ofStock];
    for (const line of basket.lines.toReversed()) {
      const own = shortagesOfLines(lines, short).find((one) => one.variantId === line.variantId);
      if (!own) continue;
      const cut = Math.min(line.quantity, own.missing);
      const freed = stockTakenBy([{ ...line, quantity: cut }]);
      lines = lines.map((one) => (one === line ? { ...one, quantity: one.quantity - cut } : one));
      lines = lines.filter(({ quantity }) => quantity > 0);
      // Lines may share stock, so what one gives up can be enough for the next.
      short = short
        .map((one) => {
          const units = freed.find(({ variantId }) => variantId === one.variantId)?.quantity ?? 0;
          return { ...one, wanted: one.wanted - units, missing: one.missing - units };
        })
        .filter(({ missing }) => missing > 0);
    }
    return Promise.resolve({ ...basket, lines });
  });
}
