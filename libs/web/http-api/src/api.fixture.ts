import { ApiKeys, Roles, accessModule } from '@mortise/access';
import { basketModule } from '@mortise/basket';
import { catalogModule } from '@mortise/catalog';
import { checkoutModule } from '@mortise/checkout';
import { customerModule, sqlAddresses } from '@mortise/customer';
import { fulfilmentModule } from '@mortise/fulfilment';
import { inventoryModule } from '@mortise/inventory';
import { ok, serveShop } from '@mortise/module-testkit';
import { saleModule } from '@mortise/sale';
import { apiAt, buyer } from '@mortise/testing';
import { webKitModule } from '@mortise/web-kit';
import { httpApiModule } from './index.js';

const needed = [inventoryModule, basketModule, saleModule, webKitModule, accessModule];
export const password = 'a long password';

/** The API with a key for the role `admin`, and a mug that costs 10.00. */
export async function openApi({
  optional = [customerModule, fulfilmentModule],
  checkout = checkoutModule,
  ...options
} = {}) {
  const shop = await serveShop(httpApiModule, {
    ...options,
    beside: [...needed, checkout, catalogModule, ...optional],
    defaults: [sqlAddresses],
    wanted: { keys: ApiKeys, roles: Roles, ...options.wanted },
  });
  const { api, address, keys } = shop;
  const as = (token) => apiAt(address, { authorization: `Bearer ${token}` });
  return {
    ...{ ...shop, as, admin: as(await keys.create('admin', 'Till')) },
    mug: await shop.product('mug', 1000),
    basket: (lines, client = api) => ok(client.post('/api/baskets', { lines })),
    pay: ({ id }, more, headers) =>
      api.post(
        `/api/baskets/${id}/checkout`,
        { ...buyer, paymentMethod: 'card', ...more },
        headers,
      ),

    /** A client that is signed in as a new customer. */
    async register(email = buyer.email, more) {
      const registration = { email, password, name: 'Test Shopper', ...more };
      const { token, customer } = await ok(api.post('/api/customers', registration));
      return { ...as(token), id: customer.id };
    },
  };
}
