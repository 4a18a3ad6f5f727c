import { examples } from './examples.js';

for (const [name, openShop] of Object.entries(examples)) {
  const shop = openShop(5);
  const [first, second] = [shop.addToBasket('first', 3), shop.addToBasket('second', 3)];
  console.log(name, { first, second, available: shop.available() });
}
