import { standIn } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { MarketDirectory, MarketPrices } from '@mortise/product';
import { Brand } from '@mortise/web-kit';
import { expect, it } from 'vitest';
import { open, web } from './shop.fixture.js';

it("writes about a sale under its market's name, sender, host and currency", async () => {
  const japan = { id: 'jp', currency: 'JPY', countries: [], host: 'shop.example.jp' };
  const inYen = { price: money(1500, 'JPY'), compareAtPrice: null, specialPrices: [] };
  const { sell, mug, posted, shopping } = await open(
    { web, scopes: { jp: { mail: { from: 'post@example.jp' } } } },
    [
      standIn(Brand, { name: 'Mugs', nameIn: (scope) => (scope === 'jp' ? 'Yunomi' : 'Mugs') }),
      standIn(MarketDirectory, {
        list: async () => [japan],
        find: async (id) => (id === 'jp' ? japan : undefined),
      }),
      standIn(MarketPrices, {
        pricesIn: async (_, all) => new Map(all.map(({ id }) => [id, inYen])),
      }),
    ],
  );
  const basket = await shopping.openBasket([mug()], { market: 'jp' });
  const { id } = await sell([mug()], { basketId: basket.id });
  const [abroad] = await posted();
  expect(abroad.from).toEqual({ name: 'Yunomi', address: 'post@example.jp' });
  expect(abroad.text).toContain('Mug (Blue): ¥1,500');
  expect(abroad.text).toContain(`https://shop.example.jp/sales/${id}`);

  await sell([mug()]);
  const [atHome] = await posted();
  expect(atHome.from.name).toBe('Mugs');
  expect(atHome.text).toContain('https://shop.example/sales/');
});
