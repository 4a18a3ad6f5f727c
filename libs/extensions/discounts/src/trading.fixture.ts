import { basketModule } from '@mortise/basket';
import { catalogModule } from '@mortise/catalog';
import { checkoutModule } from '@mortise/checkout';
import {
  CustomerSignIn,
  Customers,
  Privacy,
  customerModule,
  sqlAddresses,
} from '@mortise/customer';
import { Database } from '@mortise/database';
import { inventoryModule } from '@mortise/inventory';
import { serveShop, standInHosts } from '@mortise/module-testkit';
import { DiscountCalculator } from '@mortise/pricing';
import { saleModule } from '@mortise/sale';
import { buyer } from '@mortise/testing';
import * as web from '@mortise/web-core';
import { Promotions, discountsModule } from './index.js';

const commerce = [
  catalogModule,
  inventoryModule,
  basketModule,
  saleModule,
  checkoutModule,
  customerModule,
];

/** The module in a shop that has a catalogue, customers and a checkout. */
export async function tradingShop(url) {
  const shop = await serveShop(discountsModule, {
    url,
    beside: [web.webCoreModule, standInHosts(web), ...commerce],
    defaults: [sqlAddresses],
    wanted: {
      ...{ database: Database, promotions: Promotions, discounts: DiscountCalculator },
      ...{ signIn: CustomerSignIn, customers: Customers, privacy: Privacy },
    },
  });
  return {
    ...shop,
    /** The total of the sale, or the error's code, message and details. */
    pay: ({ id }, more) =>
      shop.checkout
        .submit({
          ...{ ...buyer, basketId: id, paymentMethod: 'card', ...more },
          returnUrls: () => ({ returnUrl: '/', cancelUrl: '/' }),
        })
        .then(
          ({ sale }) => sale.totals.total.amount,
          ({ code, message, details }) => ({ code, message, ...details }),
        ),
  };
}
