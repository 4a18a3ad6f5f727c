import { basketModule } from '@mortise/basket';
import { catalogModule } from '@mortise/catalog';
import { checkoutModule } from '@mortise/checkout';
import { customerModule, sqlAddresses } from '@mortise/customer';
import { fulfilmentModule } from '@mortise/fulfilment';
import { inventoryModule } from '@mortise/inventory';
import { serveShop, visitorAt } from '@mortise/module-testkit';
import { saleModule } from '@mortise/sale';
import { buyer } from '@mortise/testing';
import { webKitModule } from '@mortise/web-kit';
import { storefrontModule } from './index.js';

const needed = [inventoryModule, basketModule, saleModule, checkoutModule, webKitModule];

/** What a shopper types at checkout. */
export const details = { email: buyer.email, ...buyer.shippingAddress };

/** An empty shop, and a guest in it. */
export async function openStorefront({
  optional = [catalogModule, customerModule, fulfilmentModule],
  ...options
} = {}) {
  const shop = await serveShop(storefrontModule, {
    ...options,
    beside: [...needed, ...optional],
    defaults: [sqlAddresses],
  });
  return { ...shop, shopper: visitorAt(shop.address) };
}
