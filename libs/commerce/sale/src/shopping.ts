import type { Basket, Baskets, Line } from '@mortise/basket';
import type { Database } from '@mortise/database';
import type { Inventory } from '@mortise/inventory';
import { MortiseError, oneService, type Service } from '@mortise/modules';
import type { ProductRepository } from '@mortise/product';
import { claimAndHold } from './basket-claim.js';
import { contentsOf, insufficientStock, type Contents } from './basket-contents.js';
import {
  price,
  type Priced,
  type PricedLine,
  type PricingNeeds,
  type ShippingOption,
} from './pricing.js';

/** A basket at today's prices. */
export interface PricedBasket extends Priced {
  readonly id: string;
  readonly status: Basket['status'];
  readonly lines: readonly (PricedLine & { readonly held: boolean })[];
  /** Lines that are no longer for sale. They are not priced, and must go before checkout. */
  readonly withdrawn: readonly (Line & { readonly name: string | null })[];
  readonly shippingOptions: readonly ShippingOption[];
  /** Null while nothing is held. */
  readonly heldUntil: Date | null;
}

/** Baskets as shoppers use them: priced, and holding stock. A refused change changes nothing. */
export interface Shopping {
  /** Opens a basket with all of the lines or not at all. `client` counts towards the limit on holds. */
  openBasket(lines: readonly Line[], client?: string): Promise<PricedBasket>;
  getBasket(basketId: string): Promise<PricedBasket>;
  /** Sets a line, where 0 removes it, and claims the other lines again as far as stock allows. */
  setQuantity(basketId: string, line: Line): Promise<PricedBasket>;
  /** As `setQuantity`, on top of what the basket has. */
  addUnits(basketId: string, line: Line): Promise<PricedBasket>;
}

/** The service through which pages and routes change baskets. */
export const Shopping: Service<Shopping, 'one'> = oneService('Shopping');

/** What `createShopping` and `createSales` need to price baskets and claim their stock. */
export interface ShoppingNeeds extends PricingNeeds {
  readonly database: Database;
  readonly products: ProductRepository;
  readonly inventory: Inventory;
  readonly baskets: Baskets;
}

/** Brings baskets, products and stock together, since none of them knows the others. */
export function createShopping(needs: ShoppingNeeds): Shopping {
  const { database, products, baskets } = needs;

  async function priced(basket: Basket, { sellable, withdrawn }: Contents): Promise<PricedBasket> {
    const quote = await price(needs, { basketId: basket.id, lines: sellable });
    const held = new Set(basket.lines.filter((line) => baskets.isHeld(line)).map(idOf));
    return {
      ...quote.priced,
      id: basket.id,
      status: basket.status,
      lines: quote.priced.lines.map((line) => ({ ...line, held: held.has(line.variantId) })),
      withdrawn: withdrawn.map(({ variantId, quantity, name }) => ({ variantId, quantity, name })),
      shippingOptions: quote.shippingOptions,
      heldUntil: held.size > 0 ? (basket.hold?.until ?? null) : null,
    };
  }

  async function store(basket: Basket, changed: readonly Line[]): Promise<PricedBasket> {
    const asked = new Set(changed.map(idOf));
    const contents = await contentsOf(basket, products);
    const unknown = contents.withdrawn.find(({ variantId }) => asked.has(variantId));
    if (unknown) {
      const message = `There is no variant "${unknown.variantId}" for sale.`;
      throw new MortiseError('not-found', 'variant-not-found', message);
    }
    const stored = await claimAndHold(needs, basket, contents.sellable, (shortages) => {
      // Only what was asked for can be refused, or one sold-out line would block removing another.
      const unheld = new Set(basket.lines.filter((line) => !baskets.isHeld(line)).map(idOf));
      const refused = shortages.filter(({ variantId: id }) => asked.has(id) && unheld.has(id));
      if (refused.length > 0) throw insufficientStock(refused, contents);
    });
    return priced(stored, contents);
  }

  return {
    async openBasket(lines, client) {
      const basket = baskets.draft(lines, client);
      return database.transaction(() => store(basket, lines));
    },

    async getBasket(basketId) {
      const basket = await baskets.get(basketId);
      return priced(basket, await contentsOf(basket, products));
    },

    setQuantity: (basketId, line) =>
      database.transaction(async () =>
        store(baskets.withQuantity(await baskets.lock(basketId), line), [line]),
      ),

    addUnits: (basketId, line) =>
      database.transaction(async () =>
        store(baskets.withUnits(await baskets.lock(basketId), line), [line]),
      ),
  };
}

function idOf({ variantId }: Line): string {
  return variantId;
}
