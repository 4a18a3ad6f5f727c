import { serveModule, standInHosts } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { PersonalData } from '@mortise/personal-data';
import { DiscountCalculator, noTax, quoteFor } from '@mortise/pricing';
import * as web from '@mortise/web-core';
import { Promotions, discountsModule } from './index.js';

const post = { optionsFor: async () => [{ id: 'post', label: 'Post', price: money(500, 'USD') }] };
const buyers = { buyerOf: async (customerId) => ({ customerId, groups: [], isTaxExempt: false }) };

/** One unit of a product. */
export const line = (handle, price, categories = []) => ({
  quantity: 1,
  variant: {
    id: handle,
    price: money(price, 'USD'),
    specialPrices: [],
    optionValues: [],
    requiresShipping: true,
    product: { handle, categories },
  },
});

/** The module with these promotions, called as pricing and sale call it. Delivery costs 5.00. */
export async function discountsWith(url, ...given) {
  const shop = await serveModule(discountsModule, {
    url,
    beside: [web.webCoreModule, standInHosts(web)],
    wanted: {
      discounts: DiscountCalculator,
      promotions: Promotions,
      personalData: PersonalData,
      menu: web.MenuEntry,
      screens: web.AdminScreens,
    },
  });
  const { clock, discounts, promotions } = shop;
  for (const promotion of given) await promotions.save(promotion);
  const needs = {
    money: { currency: 'USD' },
    clock,
    buyers,
    discounts,
    tax: noTax,
    shippingMethods: [post],
  };

  async function quote(
    couponCode,
    { id = 'basket', lines = [line('mug', 1000)], email, customerId = null } = {},
  ) {
    const { priced, ...rest } = await quoteFor(
      needs,
      { id, lines, couponCode, customerId },
      { email },
    );
    return {
      ...rest,
      shares: priced.lines.map(({ discount }) => discount.amount),
      labels: priced.discounts.map(({ label }) => label),
      total: priced.totals.total.amount,
    };
  }

  return {
    ...shop,
    quote,
    problemOf: async (code, basket) => (await quote(code, basket)).couponProblem,
    /** Redeems every promotion for a basket, and resolves to whether that was allowed. */
    async redeem({ id, email = `${id}@example.com`, customerId = null }) {
      const discountIds = (await promotions.list()).map((promotion) => promotion.id);
      return discounts.redeem({ basketId: id, discountIds, email, customerId });
    },
    uses: async () => (await promotions.list()).map(({ uses }) => uses),
  };
}
