import { lineIdOf, type Basket, type BasketLine, type Line } from '@mortise/basket';
import { MortiseError, oneService, type Service } from '@mortise/modules';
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
import { claimAndHold } from './basket-claim.js';
import { contentsOf, insufficientStock, type Contents } from './basket-contents.js';
import { objectionsTo } from './basket-rule.js';
import { gather, type BasketOwner, type GatheredBasket } from './gather.js';
import { withCurrentParts } from './parts.js';

/** A basket at today's prices. */
export interface PricedBasket extends Priced {
  readonly id: string;
  readonly status: Basket['status'];
  readonly lines: readonly (PricedLine & { readonly held: boolean })[];
  /** Lines that are no longer for sale. They are not priced, and must go before checkout. */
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

/** Who opens a basket. The app vouches for these: never take them from the shopper. */
export interface BasketOpener {
  /** Counts towards the limit on holds. */
  readonly client?: string | undefined;
  readonly customerId?: string | undefined;
  /** The session in which the customer is signed in. The basket is theirs only while that lasts. */
  readonly sessionId?: string | undefined;
}

/** Baskets as shoppers use them: priced, and holding stock. A refused change changes nothing. */
export interface Shopping {
  /** Opens a basket with all of the lines or not at all. */
  openBasket(lines: readonly Line[], opener?: BasketOpener): Promise<PricedBasket>;
  /** With a choice of delivery, its total is what checkout would ask. */
  getBasket(basketId: string, choice?: DeliveryChoice): Promise<PricedBasket>;
  /** Sets the line with this variant and these fields, or with this id. 0 removes it. It claims the other lines again as far as stock allows. */
  setQuantity(basketId: string, line: Line): Promise<PricedBasket>;
  /** As `setQuantity`, on top of what the basket has. */
  addUnits(basketId: string, line: Line): Promise<PricedBasket>;
  /** Sets the coupon, or throws `invalid-coupon` if it would give nothing. A blank code removes it. */
  setCoupon(basketId: string, code: string): Promise<PricedBasket>;
  /** Makes the basket a customer's, or with null a guest's. With a `sessionId` it is theirs while that session lasts. */
  setCustomer(
    basketId: string,
    customerId: string | null,
    sessionId?: string,
  ): Promise<PricedBasket>;
  /**
   * Makes one basket of those that are kept for a customer and the one that they have `brought`, which keeps its id.
   * It passes over a basket that is closed or another customer's, and gives undefined if that leaves none.
   */
  gatherBaskets?(owner: BasketOwner, brought?: string): Promise<GatheredBasket | undefined>;
}

/** The service through which pages and routes change baskets. */
export const Shopping: Service<Shopping, 'one'> = oneService('Shopping');

/** Brings baskets, products and stock together, since none of them knows the others. */
export function createShopping(needs: ShoppingNeeds): Shopping {
  const { database, baskets } = needs;

  async function view(
    basket: Basket,
    { withdrawn }: Contents,
    quote: Quote,
    destination?: Destination,
  ): Promise<PricedBasket> {
    const proposed = { id: basket.id, destination, ...quote.priced };
    const objections = await objectionsTo(proposed, needs.basketRules);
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
        basket.couponCode === null
          ? null
          : { code: basket.couponCode, problem: quote.couponProblem },
      shippingOptions: quote.shippingOptions,
      heldUntil: held.size > 0 ? (basket.hold?.until ?? null) : null,
      ...(objections.length > 0 && { objections }),
    };
  }

  /** The shopper has just asked for the lines that are not among those `before`. */
  async function priceAndHold(
    changed: Basket,
    before: readonly BasketLine[] = changed.lines,
  ): Promise<PricedBasket> {
    const untouched = new Set(before);
    const asked = new Set(changed.lines.filter((line) => !untouched.has(line)).map(lineIdOf));
    const basket = await withCurrentParts(changed, needs.inventory);
    const contents = await contentsOf(basket, needs);
    const unknown = contents.withdrawn.find((line) => asked.has(lineIdOf(line)));
    if (unknown?.fault) throw unknown.fault;
    if (unknown) {
      const message = `There is no variant "${unknown.variantId}" for sale.`;
      throw new MortiseError('not-found', 'variant-not-found', message);
    }
    const quote = await quoteFor(needs, { ...basket, lines: contents.sellable });
    const shown = { ...basket, shownDiscounts: quote.discountIds };
    const stored = await claimAndHold(needs, shown, contents.sellable, (shortages) => {
      // Refuse only what the shopper has just asked for. Otherwise a sold-out line would block every change.
      const wanted = basket.lines.filter((one) => asked.has(lineIdOf(one)) && !baskets.isHeld(one));
      const refused = shortages.filter(({ variantId }) =>
        wanted.some((line) => line.variantId === variantId),
      );
      if (refused.length > 0) throw insufficientStock(refused, contents);
    });
    return view(stored, contents, quote);
  }

  function change(
    basketId: string,
    work: (basket: Basket) => Promise<PricedBasket>,
  ): Promise<PricedBasket> {
    return database.transaction(async () => work(await baskets.lock(basketId)));
  }

  return {
    async openBasket(lines, { client, customerId = null, sessionId } = {}) {
      const basket = { ...baskets.draft(lines, client), customerId, sessionId };
      return database.transaction(() => priceAndHold(basket, []));
    },

    async getBasket(basketId, choice) {
      const basket = await withCurrentParts(await baskets.get(basketId), needs.inventory);
      const contents = await contentsOf(basket, needs);
      const quote = await quoteFor(needs, { ...basket, lines: contents.sellable }, choice);
      return view(basket, contents, quote, choice?.destination);
    },

    setQuantity: (basketId, line) =>
      change(basketId, (basket) => priceAndHold(baskets.withQuantity(basket, line), basket.lines)),

    addUnits: (basketId, line) =>
      change(basketId, (basket) => priceAndHold(baskets.withUnits(basket, line), basket.lines)),

    setCoupon: (basketId, code) =>
      change(basketId, async (basket) => {
        const stored = await priceAndHold(
          baskets.withDetails(basket, { couponCode: code.trim() || null }),
        );
        const problem = stored.coupon?.problem;
        if (problem) throw new MortiseError('invalid', 'invalid-coupon', problem);
        return stored;
      }),

    setCustomer: (basketId, customerId, sessionId) =>
      change(basketId, (basket) =>
        priceAndHold(baskets.withDetails(basket, { customerId, sessionId })),
      ),

    gatherBaskets: (owner, brought) =>
      database.transaction(async () => {
        const gathered = await gather(needs, owner, brought);
        if (!gathered) return undefined;
        const { basket, ...outcome } = gathered;
        return { id: (await priceAndHold(basket)).id, ...outcome };
      }),
  };
}
