import { stockTakenBy, type Basket, type Baskets } from '@mortise/basket';
import { randomId } from '@mortise/database';
import type { Shortage } from '@mortise/inventory';
import { MortiseError } from '@mortise/modules';
import type { FeeCalculator } from '@mortise/pricing';
import { reachOfSale, stockReferenceOf, whereShort } from '../allocation.js';
import type { SalesNeeds } from '../needs.js';
import type { Sale } from '../sale.js';
import {
  contentsOf,
  insufficientStock,
  toPrice,
  type Contents,
} from '../shopping/basket-contents.js';
import { objectionsTo } from '../shopping/basket-rule.js';
import { shortagesOfLines, withCurrentParts } from '../shopping/parts.js';
import type { HoldStore } from '../store/hold-store.js';
import type { SaleStore } from '../store/sale-store.js';
import { agreedTerms } from './agreed-terms.js';
import { localeOf, parseContact, type ContactInput } from './contact.js';

/** What a shopper gives to turn a basket into a sale. */
export interface SaleRequest extends ContactInput {
  readonly basketId: string;
  /** The first that can deliver, if left out. */
  readonly shippingMethod?: string | undefined;
  /** The app supplies this, and never the shopper. With none there are no fees. */
  readonly feesFor?: FeeCalculator | undefined;
  /** The total that the shopper was shown, in minor units. Any other is refused with `total-changed`. */
  readonly expectedTotal?: number | undefined;
  /** The currency that the shopper was shown, which is guarded likewise. A basket that is moved may keep its total's number. If left out, the one in which the basket was last changed. */
  readonly expectedCurrency?: string | undefined;
}

/** Turns a basket into a sale that awaits payment, in one transaction. A repeat gets the same sale. */
export function freeze(
  needs: SalesNeeds,
  stores: { readonly sales: SaleStore; readonly holds: HoldStore },
  request: SaleRequest,
): Promise<{ sale: Sale; isNew: boolean }> {
  const { database, clock, baskets, inventory } = needs;
  return database.transaction(async () => {
    // Simultaneous submits queue here, and all but the first find the basket closed.
    const stored = await baskets.lock(request.basketId);
    const earlier = stored.status === 'closed' && (await stores.sales.ofBasket(stored.id));
    if (earlier) return { sale: earlier, isNew: false };
    const basket = await withCurrentParts(stored, inventory);

    const contact = parseContact(request, needs.checkoutFields);
    const contents = await contentsOf(basket, needs, contact.locale);
    requireSellable(basket, contents);
    const terms = await agreedTerms(needs, toPrice(basket, contents), {
      email: contact.email,
      destination: contact.shippingAddress,
      shippingMethod: request.shippingMethod,
      feesFor: request.feesFor,
      expectedTotal: request.expectedTotal,
      expectedCurrency: request.expectedCurrency,
      shownDiscounts: basket.shownDiscounts,
      shownCurrency: basket.shownCurrency,
    });
    const proposed = { id: basket.id, destination: contact.shippingAddress, ...terms };
    requireNoObjection(await objectionsTo(proposed, needs.basketRules));

    // The demands are optional so that inventory reports shortages, and we decide which of them refuse the sale.
    const demands = stockTakenBy(basket.lines).map((units) => ({ optional: true, ...units }));
    const reach = reachOfSale({ shippingAddress: contact.shippingAddress, ...terms });
    return inventory.claim({ claimant: basket.id, demands, reach }, async (shortages) => {
      const refused = await despiteOtherBaskets(shortages, basket, baskets);
      if (refused.length > 0)
        throw insufficientStock(
          shortagesOfLines(basket.lines, refused),
          contents,
          whereShort(refused, reach),
        );

      // The hold passes from the basket to the sale.
      await baskets.close(basket);
      const placed = {
        id: randomId('sale'),
        basketId: basket.id,
        placedAt: clock.now(),
        ...localeOf(contents.locale ?? request.guessedLocale),
        ...contact,
      };
      const sale = await stores.sales.insert(placed, terms);
      const units = stockTakenBy(terms.lines);
      await inventory.allocate?.(units, stockReferenceOf(sale), reach);
      await stores.holds.add(sale.id, units);
      return { sale, isNew: true };
    });
  });
}

function requireSellable(basket: Basket, { withdrawn }: Contents): void {
  if (basket.lines.length === 0)
    throw new MortiseError('conflict', 'basket-empty', 'The basket is empty.');
  if (withdrawn.length === 0) return;
  const names = [...new Set(withdrawn.map(({ name }) => name ?? 'An item'))].join(', ');
  const variantIds = withdrawn.map(({ variantId }) => variantId);
  const how = withdrawn.every(({ fault }) => fault) ? ' with these details' : '';
  const message = `${names}: no longer for sale${how}. Remove it from the basket.`;
  throw new MortiseError('conflict', 'variant-withdrawn', message, { variantIds });
}

function requireNoObjection(objections: readonly string[]): void {
  if (objections.length === 0) return;
  throw new MortiseError('conflict', 'basket-refused', objections.join(' '), { objections });
}

/**
 * The shortages that remain if other baskets give way. When stock is lowered below what baskets
 * hold, each is short because of the others, and nobody could buy what is left. So a basket with a
 * live hold competes only with sales, and the first to check out wins. No basket's giving way
 * brings goods within reach.
 */
async function despiteOtherBaskets(
  shortages: readonly Shortage[],
  basket: Basket,
  baskets: Baskets,
): Promise<readonly Shortage[]> {
  if (shortages.length === 0) return shortages;
  const unheld = stockTakenBy(basket.lines.filter((line) => !baskets.isHeld(line)));
  const held = shortages
    .map(({ variantId }) => variantId)
    .filter((id) => !unheld.some(({ variantId }) => variantId === id));
  const inOtherBaskets = await baskets.heldUnits(held, basket.id);
  return shortages.filter(
    ({ variantId, missing, isOutOfReach = false }) =>
      isOutOfReach || missing > (inOtherBaskets.get(variantId) ?? 0),
  );
}
