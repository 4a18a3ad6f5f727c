import { expect, it } from 'vitest';
import { localShop, mugs } from './local.fixture.js';

const views = (...rows) =>
  [
    'sku,store_view_code,product_type,name,price,product_online,configurable_variations',
    ...rows,
  ].join('\n');
const pegOf = async (shop) => {
  const { name, variants } = (await shop.contents())[1];
  return `${name} ${variants[0].price.amount}`;
};

it.each([
  ['alpine=market:ch', /^invalid-mapping: .*There is no market "ch"/],
  ['alpine=de,alpine=fr', /^invalid-mapping: .*"alpine" is mapped twice/],
])('names the fault in the mapping %s', async (pairs, error) => {
  const shop = await localShop([mugs]);
  const { errors } = await shop.load(views('PEG,alpine,,x'), { storeViews: pairs.split(',') });
  expect(errors).toEqual([expect.stringMatching(error)]);
});

it('warns of a mapping for a view that the file lacks', async () => {
  const shop = await localShop([mugs]);
  const { warnings } = await shop.load(views('PEG,de,,Klammer'), { storeViews: ['alpin=de'] });
  expect(warnings).toEqual([expect.stringMatching(/^unknown-store-view: .*no row.*"alpin"/)]);
});

it.each([
  ['fr_jp', ['fr_jp=market:jp']],
  ['x', ['x=fr', 'x=market:jp']],
  ['x', ['x=market:jp', 'x=fr']],
])("gives the view %s a language other than its market's, by %j", async (code, storeViews) => {
  const shop = await localShop([mugs]);
  await shop.load(views(`PEG,${code},simple,Pince,300`), { storeViews });
  expect([await shop.wordsIn('ja'), await shop.pricesIn('jp')]).toEqual([{}, ['PEG 300']]);
  expect(await shop.wordsIn(code === 'x' ? 'fr' : 'fr-JP')).toEqual({ peg: { name: 'Pince' } });
});

it.each([
  ['de', [], 'Peg 200', /^price-column-skipped: Row 2.*only a translation/],
  ['b2b', ['b2b=ignore'], 'Peg 200', /^product-skipped/],
  ['nippon', [], 'Other 50000', /^unknown-store-view: .*"nippon".*catalogue's own/],
])('changes nothing unsaid with only the view %s', async (code, storeViews, peg, warning) => {
  const shop = await localShop([mugs]);
  const { warnings } = await shop.load(views(`PEG,${code},simple,Other,500`), { storeViews });
  expect([await pegOf(shop), warnings]).toEqual([peg, [expect.stringMatching(warning)]]);
});

it("does not sell in a market what that market's view has disabled", async () => {
  const shop = await localShop([
    views(
      ...[
        'H-S,,simple,Hood-S,50,1',
        'H-S,jp,simple,,7500',
        'H,,configurable,Hood,,1,"sku=H-S,size=S"',
      ],
      ...['H,jp,configurable,,,2', 'P,,simple,Peg,2,1', 'P,eu,simple,,,2', 'P,jp,simple,,300,1'],
    ),
  ]);
  expect(await shop.pricesIn('jp')).toEqual(['H-S withheld', 'P 300']);
  expect(await shop.pricesIn('eu')).toEqual(['P withheld']);
});
