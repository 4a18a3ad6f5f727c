import { isDeepStrictEqual } from 'node:util';
import { lineIdOf, type BasketLine } from '@mortise/basket';
import type { Money } from '@mortise/money';
import type { PricedBasket } from './priced-basket.js';

/** What a move to another market did to a basket. */
export interface MarketChanges {
  /** The lines whose unit price differs. */
  readonly lines: readonly {
    readonly id: string;
    readonly variantId: string;
    readonly name: string | null;
    /** Null if the old market did not sell it, or is gone. */
    readonly before: Money | null;
    /** Null if the new market does not sell it. It is then among the basket's `withdrawn`. */
    readonly after: Money | null;
  }[];
  /** The discounts that the basket had, and has no longer. */
  readonly lostDiscounts: readonly { readonly id: string; readonly label: string }[];
  /** The code of a coupon that has stopped giving anything. The basket keeps it, and says why. */
  readonly lostCoupon: string | null;
}

/** A basket in its new market. */
export interface MovedBasket extends PricedBasket {
  readonly changes: MarketChanges;
}

/** There is no `before` if the old market is gone. */
export function changesBetween(
  before: PricedBasket | undefined,
  after: PricedBasket,
): MarketChanges {
  const lines = [...after.lines, ...after.withdrawn].map((line) => ({
    id: lineIdOf(line),
    variantId: line.variantId,
    name:
      'variantName' in line && line.variantName ? `${line.name} (${line.variantName})` : line.name,
    before: unitPriceIn(before, line),
    after: unitPriceIn(after, line),
  }));
  const lost = before?.discounts.filter(({ id }) => !after.discounts.some((one) => one.id === id));
  return {
    lines: lines.filter((line) => !before || !isDeepStrictEqual(line.before, line.after)),
    lostDiscounts: lost?.map(({ id, label }) => ({ id, label })) ?? [],
    lostCoupon: after.coupon?.problem && !before?.coupon?.problem ? after.coupon.code : null,
  };
}

function unitPriceIn(
  basket: PricedBasket | undefined,
  line: Pick<BasketLine, 'id' | 'variantId'>,
): Money | null {
  return basket?.lines.find((one) => lineIdOf(one) === lineIdOf(line))?.unitPrice ?? null;
}
