import { basketModule } from '@mortise/basket';
import { catalogModule } from '@mortise/catalog';
import { checkoutModule } from '@mortise/checkout';
import { Fulfilment, fulfilmentModule } from '@mortise/fulfilment';
import { inventoryModule } from '@mortise/inventory';
import { serveShop, standIn, standInHosts } from '@mortise/module-testkit';
import { defaultFor, defineModule } from '@mortise/modules';
import { money } from '@mortise/money';
import { PickUpPlaces, ShippingMethod } from '@mortise/pricing';
import { Sales, saleModule } from '@mortise/sale';
import { buyer } from '@mortise/testing';
import * as web from '@mortise/web-kit';
import { PlacePicker, StockLocations, byPriority, stockLocationsModule } from './index.js';

const selling = [catalogModule, inventoryModule, basketModule, saleModule, checkoutModule];
const permissions = web.providePermissions({
  'stock.view': 'See stock',
  'stock.edit': 'Count stock',
});
const price = money(0, 'USD');
const post = {
  optionsFor: async () => [
    { id: 'post', label: 'Post', price },
    ...['east', 'west', 'kiosk'].map((place) => ({ id: place, label: place, price, place })),
  ],
};

export const addresses = {
  US: {
    name: 'Ada',
    line1: '1 Main St',
    city: 'Albany',
    region: 'NY',
    postalCode: '12207',
    country: 'US',
  },
  FR: { name: 'Ada', line1: '1 Rue Haute', city: 'Paris', postalCode: '75001', country: 'FR' },
};

/** A shop on the database at `url`, with the library or with it switched off. */
export async function startShop(url, { isOff = false, standIns = [] } = {}) {
  const shop = await serveShop(isOff ? defineModule({ name: 'nothing' }) : stockLocationsModule, {
    url,
    beside: [...selling, fulfilmentModule, web.webKitModule, standInHosts(web)],
    defaults: [defaultFor(PlacePicker, byPriority, 'by priority')],
    standIns: [standIn(ShippingMethod, post), ...permissions, ...standIns],
    wanted: {
      sales: Sales,
      fulfilment: Fulfilment,
      ...(!isOff && { locations: StockLocations, pickUps: PickUpPlaces }),
    },
  });
  const { inventory, shopping, sales, locations } = shop;
  const freeze = (basketId, { to = 'US', collect = 'post' } = {}) =>
    sales
      .freeze({
        basketId,
        email: buyer.email,
        shippingAddress: addresses[to],
        shippingMethod: collect,
      })
      .then(({ sale }) => sale);
  /** A sale that awaits payment. */
  const place = async (lines, how) => freeze((await shopping.openBasket(lines)).id, how);
  return {
    ...shop,
    /** These sales are completed without checkout, so its audit misses their money. */
    discrepancies: async () =>
      (await shop.discrepancies()).filter(
        (one) => !/receipts|payment is missing|not been refunded/.test(one),
      ),
    freeze,
    place,
    buy: async (lines, how) => {
      const { id, totals } = await place(lines, how);
      return sales.complete(id, totals.total);
    },
    ship: ({ id }, order) => shop.fulfilment.ship({ saleId: id, ...order }),
    count: ({ id }, onHand, at) =>
      inventory.count([{ variantId: id, onHand }], 'count', { place: at }),
    move: (units, from, to) => locations.transfer({ from, to, units: [units] }, 'van'),
    /** Such as `east 2/1`, for 2 on hand of which 1 is allocated. Empty places are left out. */
    levels: async ({ id }) =>
      (await inventory.levelsOf([id]))
        .get(id)
        .filter(({ onHand, allocated }) => onHand || allocated)
        .map((one) => `${one.id} ${one.onHand}/${one.allocated}`)
        .join(', '),
  };
}

/** A shop with 2 mugs in the east, which comes first, and 3 in the west. */
export async function twoPlaces(url, { east, west, ...options } = {}) {
  const shop = await startShop(url, options);
  await shop.locations.save('east', { name: 'East', priority: 1, ...east });
  await shop.locations.save('west', { name: 'West', priority: 2, ...west });
  const mug = await shop.product('mug', 1000);
  await shop.count(mug, 0);
  await shop.count(mug, 2, 'east');
  await shop.count(mug, 3, 'west');
  return { ...shop, mug };
}

/** The code that a call is refused with. */
export const refusalOf = (call) =>
  call.then(
    () => 'not refused',
    (error) => error.code ?? error.message,
  );
