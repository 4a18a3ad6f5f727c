import { parseAddress, parseEmail, type AddressInput } from '@mortise/address';
import type { Basket, Baskets } from '@mortise/basket';
import type { Shortage } from '@mortise/inventory';
import { MortiseError } from '@mortise/modules';
import type { Priced } from '@mortise/pricing';
import type { ShoppingNeeds } from '../needs.js';
import type { Sale } from '../sale.js';
import { contentsOf, insufficientStock } from '../shopping/basket-contents.js';
import { agreedTerms } from './agreed-terms.js';

/** What a shopper gives to turn a basket into a sale. */
export interface SaleRequest {
  readonly basketId: string;
  readonly email: string;
  readonly shippingAddress: AddressInput;
  /** The first that can deliver, if left out. */
  readonly shippingMethod?: string | undefined;
  /** The total that the shopper was shown, in minor units. Any other is refused with `total-changed`. */
  readonly expectedTotal?: number | undefined;
}

type Contact = Pick<Sale, 'email' | 'shippingAddress'>;

/** Prices a locked, open basket for the last time, claims its stock, and has `record` store the sale. */
export async function freeze(
  needs: ShoppingNeeds,
  basket: Basket,
  request: SaleRequest,
  record: (contact: Contact, terms: Priced) => Promise<Sale>,
): Promise<Sale> {
  const email = parseEmail(request.email);
  const contact = { email, shippingAddress: parseAddress(request.shippingAddress) };
  if (basket.lines.length === 0) {
    throw new MortiseError('conflict', 'basket-empty', 'The basket is empty.');
  }
  const contents = await contentsOf(basket, needs.products);
  if (contents.withdrawn.length > 0) {
    const names = contents.withdrawn.map(({ name }) => name ?? 'An item').join(', ');
    const variantIds = contents.withdrawn.map(({ variantId }) => variantId);
    const message = `${names}: no longer for sale. Remove it from the basket.`;
    throw new MortiseError('conflict', 'variant-withdrawn', message, { variantIds });
  }

  const terms = await agreedTerms(
    needs,
    { ...basket, lines: contents.sellable },
    {
      email,
      destination: contact.shippingAddress,
      shippingMethod: request.shippingMethod,
      expectedTotal: request.expectedTotal,
      shownDiscounts: basket.shownDiscounts,
    },
  );

  const demands = basket.lines.map((line) => ({ optional: true, ...line }));
  return needs.inventory.claim({ claimant: basket.id, demands }, async (shortages) => {
    const refused = await despiteOtherBaskets(shortages, basket, needs.baskets);
    if (refused.length > 0) throw insufficientStock(refused, contents);
    await needs.baskets.close(basket);
    return record(contact, terms);
  });
}

/**
 * The shortages that remain if other baskets give way. When stock is lowered below what baskets
 * hold, each is short because of the others, and nobody could buy what is left. So a basket with a
 * live hold competes only with sales, and the first to check out wins.
 */
async function despiteOtherBaskets(
  shortages: readonly Shortage[],
  basket: Basket,
  baskets: Baskets,
): Promise<readonly Shortage[]> {
  if (shortages.length === 0) return shortages;
  const held = basket.lines.filter((line) => baskets.isHeld(line)).map((line) => line.variantId);
  const inOtherBaskets = await baskets.heldUnits(held, basket.id);
  return shortages.filter(
    ({ variantId, missing }) => missing > (inOtherBaskets.get(variantId) ?? 0),
  );
}
