import { BasketSettings, basketSchema, createBaskets } from '@mortise/basket';
import { connect } from '@mortise/database/connect';
import { createInventory, inventorySchema } from '@mortise/inventory';
import { money } from '@mortise/money';
import { buyer, closeAfter, manualClock } from '@mortise/testing';
import * as sale from './index.js';

export const line = (variantId, quantity) => ({ variantId, quantity });

/** Sale on plain factories, with one product at 10.00 for each entry of `stock`. */
export async function openShop(url, stock, settings) {
  const [statements, published] = [[], []];
  const schemas = [inventorySchema, basketSchema, sale.saleSchema];
  const database = closeAfter(
    await connect(url, schemas, { onStatement: (sql) => statements.push(sql) }),
  );
  const variants = new Map(
    Object.keys(stock).map((id) => {
      const product = { handle: id, name: id.toUpperCase(), published: true, imageUrl: null };
      return [
        id,
        {
          id,
          sku: null,
          optionValues: [],
          price: money(1000, 'USD'),
          specialPrices: [],
          requiresShipping: true,
          product,
        },
      ];
    }),
  );
  const clock = manualClock();
  const baskets = createBaskets({
    database,
    clock,
    settings: { ...BasketSettings.defaults, ...settings },
  });
  const ongoingSales = sale.createOngoingSalesCalculator({ database, baskets });
  const inventory = createInventory({ database, clock, ongoingSales, adjusters: [] });
  const needs = {
    ...{ database, clock, baskets, inventory },
    products: { findVariants: async () => variants },
    events: { publish: async ({ name }) => void published.push(name) },
    money: { currency: 'USD' },
    buyers: sale.guestsOnly,
    discounts: sale.noDiscount,
    tax: sale.noTax,
    shippingMethods: [sale.freeStandardDelivery],
  };
  const sales = sale.createSales(needs);
  const setStock = (figures) =>
    inventory.count(
      Object.entries(figures).map(([variantId, onHand]) => ({ variantId, onHand })),
      'test',
    );
  await setStock(stock);

  return {
    ...{ clock, variants, statements, published, sales, setStock },
    shopping: sale.createShopping(needs),
    stockOf: async (id) => (await inventory.availabilityOf([id])).get(id),
    freeze: async ({ id }, more) => (await sales.freeze({ ...buyer, basketId: id, ...more })).sale,
  };
}
