import { standIn } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { MarketDirectory, MarketPrices } from '@mortise/product';
import { Brand, SaleMailPart } from '@mortise/web-kit';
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

it("leads to other pages in the sale's market and language", async () => {
  const markets = [
    { id: 'ca', currency: 'USD', countries: [] },
    { id: 'pr', currency: 'USD', countries: [], host: 'shop.example.pr' },
  ];
  const price = { price: money(1500, 'USD'), compareAtPrice: null, specialPrices: [] };
  const { sell, mug, posted, shopping } = await open({ web }, [
    standIn(SaleMailPart, async () => ({ links: [{ label: 'Terms', path: '/terms?v=2#top' }] })),
    standIn(MarketDirectory, {
      list: async () => markets,
      find: async (id) => markets.find((one) => one.id === id),
    }),
    standIn(MarketPrices, {
      pricesIn: async (_, all) => new Map(all.map(({ id }) => [id, price])),
    }),
  ]);
  async function linkFor(market, locale) {
    const basket = await shopping.openBasket([mug()], { market });
    await sell([mug()], { basketId: basket.id, locale });
    return (await posted())[0].text.match(/https:\S*terms\S*/)[0];
  }
  expect(await linkFor('ca', 'de-DE')).toBe(
    'https://shop.example/terms?v=2&market=ca&locale=de-DE#top',
  );
  expect(await linkFor('pr', 'en-US')).toBe('https://shop.example.pr/terms?v=2&locale=en-US#top');
  expect(await linkFor(undefined, 'de-DE')).toBe('https://shop.example/terms?v=2&locale=de-DE#top');
  expect(await linkFor(undefined, 'en-US')).toBe('https://shop.example/terms?v=2#top');
});
