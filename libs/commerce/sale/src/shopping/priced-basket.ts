import { lineIdOf, type Basket, type BasketLine } from '@mortise/basket';
import {
  quoteFor,
  type DeliveryChoice,
  type Destination,
  type Priced,
  type PricedLine,
  type Quote,
  type ShippingOption,
} from '@mortise/pricing';
import type { ShoppingNeeds } from '../needs.js';
import { contentsOf, toPrice, type Contents } from './basket-contents.js';
import { objectionsTo } from './basket-rule.js';
import { withCurrentParts } from './parts.js';

/** A basket at today's prices. */
export interface PricedBasket extends Priced {
  readonly id: string;
  readonly status: Basket['status'];
  readonly lines: readonly (PricedLine & { readonly held: boolean })[];
  /** Lines that are no longer for sale, or not in its market. They are not priced, and must go before checkout. */
  readonly withdrawn: readonly (Pick<BasketLine, 'id' | 'variantId' | 'quantity' | 'fields'> & {
    readonly name: string | null;
    /** What is wrong with its fields, if that is the cause. */
    readonly problem?: string;
  })[];
  /** `problem` says why the coupon gives nothing at present. */
  readonly coupon: { readonly code: string; readonly problem: string | null } | null;
  readonly shippingOptions: readonly ShippingOption[];
  /** Why it cannot be checked out as it is, in the words of each `BasketRule` that objects. Absent if none does. */
  readonly objections?: readonly string[];
  /** Null while nothing is held. */
  readonly heldUntil: Date | null;
}

/** Prices a basket, and changes nothing. */
export async function priceBasket(
  needs: ShoppingNeeds,
  stored: Basket,
  choice?: DeliveryChoice,
): Promise<PricedBasket> {
  const basket = await withCurrentParts(stored, needs.inventory);
  const contents = await contentsOf(basket, needs, choice?.locale);
  const quote = await quoteFor(needs, toPrice(basket, contents), choice);
  return viewOf(needs, basket, contents, quote, choice?.destination);
}

export async function viewOf(
  { baskets, basketRules }: ShoppingNeeds,
  basket: Basket,
  { withdrawn }: Contents,
  quote: Quote,
  destination?: Destination,
): Promise<PricedBasket> {
  const proposed = { id: basket.id, destination, ...quote.priced };
  const objections = await objectionsTo(proposed, basketRules);
  const held = new Set(basket.lines.filter((line) => baskets.isHeld(line)).map(lineIdOf));
  return {
    id: basket.id,
    ...quote.priced,
    status: basket.status,
    lines: quote.priced.lines.map((line) => ({ held: held.has(lineIdOf(line)), ...line })),
    withdrawn: withdrawn.map(({ id, variantId, quantity, fields, name, fault }) => ({
      variantId,
      quantity,
      name,
      ...(id && { id, fields }),
      ...(fault && { problem: fault.message }),
    })),
    coupon:
      basket.couponCode === null ? null : { code: basket.couponCode, problem: quote.couponProblem },
    shippingOptions: quote.shippingOptions,
    heldUntil: held.size > 0 ? (basket.hold?.until ?? null) : null,
    ...(objections.length > 0 && { objections }),
  };
}
