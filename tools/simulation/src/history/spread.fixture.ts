import { buyer } from '@mortise/testing';
import { call } from './routes.fixture.js';

const PLACES = ['default', 'osaka'];
const inJapan = {
  ...buyer.shippingAddress,
  country: 'JP',
  region: 'Osaka',
  postalCode: '530-0001',
};

/** A shop with one market and one place, though it has the libraries for more. It draws no dice. */
export const unspread = {
  market: () => ({ id: 'default', currency: 'USD' }),
  open: ({ shopping }, lines) => shopping.openBasket(lines),
  addressFor: () => ({}),
  somePlace: () => ({}),
  steps: {},
};

/** Opens Japan as a second market, and moves some of the stock to Osaka, which ships only there. */
export async function spreadShop({ world, dice }, { stock, markets }) {
  const { below, pick, oneIn } = dice;
  const node = world.witness();
  const body = { name: 'Japan', currency: 'JPY', countries: ['JP'] };
  await call(node, 'put', '/api/admin/markets/:id', { params: { id: 'jp' }, body });
  const prices = Object.keys(stock).map((name, index) => [
    world.ids[index],
    { price: { amount: markets.jp.prices[name], currency: 'JPY' } },
  ]);
  await node.marketPrices.state('jp', new Map(prices));
  await node.locations.save('osaka', {
    name: 'Osaka',
    countries: ['JP'],
    priority: pick([1, 200]),
  });
  const units = Object.values(stock).map((onHand, index) => ({
    variantId: world.ids[index],
    quantity: 1 + below(Math.ceil(onHand / 2)),
  }));
  await node.locations.transfer({ from: 'default', to: 'osaka', units }, 'opening');
  // The other node may remember for a second that there was no place.
  world.clock.advance(2);

  const marketOf = new Map();
  const market = () => pick(Object.values(markets));
  return {
    market,
    async open({ shopping }, lines, { id } = market()) {
      const basket = await shopping.openBasket(lines, { market: id });
      marketOf.set(basket.id, id);
      return basket;
    },
    /** After a move whose answer was lost, this is an address outside the basket's market. */
    addressFor: (basketId) => (marketOf.get(basketId) === 'jp' ? { shippingAddress: inJapan } : {}),
    somePlace: () => (oneIn(2) ? { place: pick(PLACES) } : {}),

    async move({ shopping }, basketId) {
      const { id } = market();
      await shopping.setMarket(basketId, id);
      marketOf.set(basketId, id);
    },

    steps: {
      transfer({ node }) {
        const [from, to] = oneIn(2) ? PLACES : PLACES.toReversed();
        const units = [{ variantId: pick(world.ids), quantity: 1 + below(3) }];
        return node.locations.transfer({ from, to, units }, 'van');
      },
    },
  };
}
