/** What a set may be made of. With no parts it is sold from its own stock. */
const RECIPES = [{ mug: 1, jug: 1 }, { mug: 2, plate: 1 }, { jug: 1, plate: 2 }, { plate: 3 }, {}];

const markets = {
  default: {
    ...{ id: 'default', currency: 'USD', namePrice: 300, shipping: 400 },
    prices: { mug: 2500, jug: 1700, plate: 1100, set: 3900 },
  },
  jp: {
    ...{ id: 'jp', currency: 'JPY', namePrice: 450, shipping: 700 },
    prices: { mug: 3700, jug: 2600, plate: 1650, set: 5900 },
  },
};

/** Mugs and jugs are scarce, a set is a bundle, and a plate costs more with a name on it. */
export function goodsFrom({ below }) {
  return { stock: { mug: 2 + below(6), jug: 1 + below(4), plate: 60, set: 2 }, markets };
}

/** Offers plates with a name, and answers with a function that makes the set of something else. */
export async function stockShop({ world, dice, model, isSpread }, { stock }) {
  const idOf = (name) => world.ids[Object.keys(stock).indexOf(name)];
  const field = { name: 'name', label: 'Name', maxLength: 10, price: markets.default.namePrice };
  if (isSpread) field.prices = { JPY: markets.jp.namePrice };
  await world.witness().personalisations.set('plate', [field]);

  return async function redefine() {
    const recipe = dice.pick(RECIPES);
    const parts = Object.entries(recipe).map(([name, quantity]) => ({
      variantId: idOf(name),
      quantity,
    }));
    await world.witness().bundles.set(idOf('set'), parts);
    model.madeOf(idOf('set'), parts);
    return `the set is now ${JSON.stringify(recipe)}`;
  };
}
