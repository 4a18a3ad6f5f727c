import { lineIdOf, type Basket, type BasketLine, type Line } from '@mortise/basket';
import { MortiseError, oneService, type Service } from '@mortise/modules';
import { quoteFor, type DeliveryChoice } from '@mortise/pricing';
import { marketNamed } from '@mortise/product';
import type { ShoppingNeeds } from '../needs.js';
import { claimAndHold } from './basket-claim.js';
import { contentsOf, insufficientStock, toPrice } from './basket-contents.js';
import { isStranded } from './basket-market.js';
import { gather, type BasketOwner, type GatheredBasket } from './gather.js';
import { changesBetween, type MovedBasket } from './market-changes.js';
import { withCurrentParts } from './parts.js';
import { priceBasket, viewOf, type PricedBasket } from './priced-basket.js';

/** Who opens a basket. The app vouches for the client, the customer and the session: never take them from the shopper. */
export interface BasketOpener {
  /** Counts towards the limit on holds. */
  readonly client?: string | undefined;
  readonly customerId?: string | undefined;
  /** The session in which the customer is signed in. The basket is theirs only while that lasts. */
  readonly sessionId?: string | undefined;
  /** The id of a market, or the default one if left out. Any other is refused with `unknown-market`. */
  readonly market?: string | undefined;
  /** The language for its lines' names, as a BCP 47 tag. The market's, if left out. */
  readonly locale?: string | undefined;
}

/** Baskets as shoppers use them: priced, and holding stock. A refused change changes nothing. A basket whose market is gone throws `market-closed` until it is moved. */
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
  /** Moves the basket to a market with its hold, and says what that changed. A `locale` replaces its language, which is all that changes within one market. */
  setMarket?(basketId: string, marketId: string, locale?: string): Promise<MovedBasket>;
  /**
   * Makes one basket of those that are kept for a customer and the one that they have `brought`, which keeps its id and its market.
   * It passes over a basket that is closed or another customer's, and gives undefined if that leaves none.
   */
  gatherBaskets?(owner: BasketOwner, brought?: string): Promise<GatheredBasket | undefined>;
}

/** The service through which pages and routes change baskets. */
export const Shopping: Service<Shopping, 'one'> = oneService('Shopping');

/** Brings baskets, products and stock together, since none of them knows the others. */
export function createShopping(needs: ShoppingNeeds): Shopping {
  const { database, baskets } = needs;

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
      const where = basket.market === undefined ? '' : ` in the market "${basket.market}"`;
      const message = `There is no variant "${unknown.variantId}" for sale${where}.`;
      throw new MortiseError('not-found', 'variant-not-found', message);
    }
    const quote = await quoteFor(needs, toPrice(basket, contents));
    const shown = {
      ...basket,
      shownDiscounts: quote.discountIds,
      shownCurrency: contents.currency,
    };
    const stored = await claimAndHold(needs, shown, contents.sellable, (shortages) => {
      // Refuse only what the shopper has just asked for. Otherwise a sold-out line would block every change.
      const wanted = basket.lines.filter((one) => asked.has(lineIdOf(one)) && !baskets.isHeld(one));
      const refused = shortages.filter(({ variantId }) =>
        wanted.some((line) => line.variantId === variantId),
      );
      if (refused.length > 0) throw insufficientStock(refused, contents);
    });
    return viewOf(needs, stored, contents, quote);
  }

  function change<Result>(
    basketId: string,
    work: (basket: Basket) => Promise<Result>,
  ): Promise<Result> {
    return database.transaction(async () => work(await baskets.lock(basketId)));
  }

  return {
    async openBasket(lines, { client, customerId = null, sessionId, locale, ...opener } = {}) {
      const market = (await marketNamed(opener.market, needs.markets))?.id;
      const basket = { ...baskets.draft(lines, client), customerId, sessionId, market, locale };
      return database.transaction(() => priceAndHold(basket, []));
    },

    getBasket: async (basketId, choice) => priceBasket(needs, await baskets.get(basketId), choice),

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

    setMarket: (basketId, marketId, locale) =>
      change(basketId, async (basket) => {
        const market = (await marketNamed(marketId, needs.markets))?.id;
        const moved = baskets.withDetails(basket, { market, locale: locale ?? basket.locale });
        const before = (await isStranded(basket, needs))
          ? undefined
          : await priceBasket(needs, basket, { locale });
        const isAsShown = before?.currency === (basket.shownCurrency ?? before?.currency);
        if (before && market === basket.market && isAsShown) {
          if (moved.locale !== basket.locale) await baskets.hold(moved, new Set());
          return { ...before, changes: changesBetween(before, before) };
        }
        const after = await priceAndHold(moved);
        return { ...after, changes: changesBetween(before, after) };
      }),

    gatherBaskets: (owner, brought) =>
      database.transaction(async () => {
        const gathered = await gather(needs, owner, brought);
        if (!gathered) return undefined;
        const { basket, ...outcome } = gathered;
        // A basket that has no prices must not keep its shopper from signing in.
        if (await isStranded(basket, needs)) await baskets.hold(basket, new Set());
        else await priceAndHold(basket);
        return { id: basket.id, ...outcome };
      }),
  };
}
