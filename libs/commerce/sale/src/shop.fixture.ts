import { basketModule } from '@mortise/basket';
import { Events } from '@mortise/events';
import { Inventory, inventoryModule } from '@mortise/inventory';
import { standIn, startModule } from '@mortise/module-testkit';
import { defaultFor } from '@mortise/modules';
import { money } from '@mortise/money';
import * as pricing from '@mortise/pricing';
import { ProductRepository } from '@mortise/product';
import { buyer } from '@mortise/testing';
import { Offers, Sales, Shopping, saleModule } from './index.js';

export const line = (variantId, quantity) => ({ variantId, quantity });
export const usd = (amount) => money(amount, 'USD');

/** One product at 10.00 for each id. */
export function productsOf(ids) {
  const variants = new Map(
    ids.map((id) => {
      const product = { handle: id, name: id.toUpperCase(), published: true, imageUrl: null };
      const details = {
        sku: null,
        optionValues: [],
        specialPrices: [],
        compareAtPrice: null,
        requiresShipping: true,
      };
      return [id, { id, price: usd(1000), product, ...details }];
    }),
  );
  const productOf = (variant) => variant && { ...variant.product, variants: [variant] };
  return {
    variants,
    findVariants: async () => variants,
    findProduct: async (handle) => productOf(variants.get(handle)),
    listProducts: async () => ({
      items: [...variants.values()].map(productOf),
      nextCursor: 'next',
    }),
  };
}

/** Sale with real baskets and stock, and a product for each entry of `stock`. */
export async function openShop(url, stock, basket = {}, discounts = pricing.noDiscount, more = []) {
  const [products, published] = [productsOf(Object.keys(stock)), []];
  const shop = await startModule(saleModule, {
    url,
    beside: [inventoryModule, basketModule],
    settings: { basket },
    defaults: [defaultFor(pricing.TaxCalculator, pricing.noTax, 'no tax')],
    standIns: [
      standIn(ProductRepository, products),
      standIn(Events, { publish: async ({ name }) => void published.push(name) }),
      standIn(pricing.BuyerDirectory, {
        buyerOf: async (customerId) => ({ customerId, groups: [] }),
      }),
      standIn(pricing.DiscountCalculator, discounts),
      standIn(pricing.ShippingMethod, pricing.freeStandardDelivery),
      ...more,
    ],
    wanted: { inventory: Inventory, offers: Offers, shopping: Shopping, sales: Sales },
  });
  const { inventory, shopping, sales } = shop;
  const setStock = (figures) =>
    inventory.count(
      Object.entries(figures).map(([variantId, onHand]) => ({ variantId, onHand })),
      'test',
    );
  await setStock(stock);
  const freeze = async ({ id }, more) =>
    (await sales.freeze({ ...buyer, basketId: id, ...more })).sale;

  return {
    ...{ ...shop, variants: products.variants, published, setStock, freeze },
    stockOf: async (id) => (await inventory.availabilityOf([id])).get(id),
    /** A completed sale, paid unless `isPaid` is false. */
    async sell(lines, { isPaid = true, opener, ...more } = {}) {
      const { id, totals } = await freeze(await shopping.openBasket(lines, opener), more);
      return sales.complete(id, isPaid ? totals.total : undefined);
    },
  };
}
