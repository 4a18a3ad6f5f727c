import { expect, it } from 'vitest';
import { localShop, mugs } from './local.fixture.js';

it.each([
  ['SKU,Price (Canada)\nPEG,300', /^unknown-market: .*"Canada".*"Price \(Canada\)=price"/],
  [
    'SKU,Price,Description (fr)\nPEG,2,Pince',
    /^ambiguous-column: .*"Description \(fr\)=description \/ fr"/,
  ],
  ['SKU,Price,Stock (min)\nPEG,2,1', /^ambiguous-column: .*"Stock \(min\)=ignore"/],
])('does not take %j for the main column', async (file, error) => {
  const shop = await localShop([mugs]);
  const before = await shop.exported();
  expect((await shop.load(file)).errors).toEqual([expect.stringMatching(error)]);
  expect(await shop.exported()).toBe(before);
});

it("takes no limit for a count in a shop's first file either", async () => {
  const { errors } = await (await localShop()).load('Name,Price,Stock (min)\nNail,2,1');
  expect(errors).toEqual([expect.stringMatching(/^ambiguous-column/)]);
});

it('reads a column with a remark as the merchant says', async () => {
  const shop = await localShop([mugs]);
  const columns = ['Price (Canada)=price', 'Description (fr)=description / fr'];
  await shop.load('SKU,Price (Canada),Description (fr)\nPEG,3,Pince', { columns });
  expect(await shop.wordsIn('fr')).toEqual({ peg: { descriptionHtml: 'Pince' } });
  expect((await shop.contents())[1].variants[0].price.amount).toBe(300);
});

it.each([
  [[], 'Name (de),Price (net),Stock (pcs)\nNagel,1,5'],
  [[mugs], 'Name (en),Price (United States)\nNail,1'],
  [[mugs], 'Name,Name (de),Price,Price (Canada)\nNail,Nagel,1,2'],
])('asks nothing where a remark leaves no doubt (%#)', async (files, file) => {
  const shop = await localShop(files);
  expect(await shop.load(file)).toMatchObject({ errors: [], products: 1 });
});
