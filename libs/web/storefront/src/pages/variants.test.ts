import { money } from '@mortise/money';
import { fillSlot, slots } from '@mortise/web-kit';
import { expect, it } from 'vitest';
import { gtinOf } from '../gtin.js';
import { openStorefront } from '../storefront.fixture.js';

const jsonLdOf = ({ html }) => JSON.parse(/ld\+json">(.*?)<\/script>/.exec(html)[1]);
const variantOf = (optionValues, amount, rest) => ({
  optionValues,
  price: money(amount, 'USD'),
  ...rest,
});

async function openWithShirt(options) {
  const shop = await openStorefront(options);
  const saved = await shop.catalog.save([
    {
      handle: 'shirt',
      name: 'Shirt',
      optionNames: ['Colour', 'Size'],
      images: [
        { url: '/red.webp', alt: '' },
        { url: '/blue.webp', alt: '' },
      ],
      variants: [
        variantOf(['Red', 'S'], 1000, { barcode: '4006381333931' }),
        variantOf(['Red', 'M'], 1100, { barcode: '4006381333932' }),
        variantOf(['Blue', 'M'], 900, { imageUrl: '/blue.webp' }),
        variantOf(['Blue', 'L'], 1300, { imageUrl: '/blue.webp' }),
      ],
    },
  ]);
  const ids = saved.map(({ id }) => id);
  await shop.inventory.count(
    ids.map((variantId, index) => ({ variantId, tracked: true, onHand: index === 2 ? 0 : 5 })),
    'delivery',
  );
  return { ...shop, ids };
}

it('leads through its pickers to every variant, and adds the one that it shows', async () => {
  const { shopper, ids } = await openWithShirt();
  const redS = await shopper.open('/products/shirt?variant=unknown');
  expect(redS.text).toContain(
    'Colour: RedRedBlue (Only in another combination)Size: SSML (Only in another combination)',
  );
  const blueM = await (await redS.follow('M')).follow('Blue (Sold out)');
  expect(blueM.path).toBe(`/products/shirt?variant=${ids[2]}`);
  expect(blueM.html).toContain('<button disabled>Sold out');

  // Of the blue ones, it goes to the one that can be bought.
  const blueL = await redS.follow('Blue (Only in another combination)');
  expect(blueL.text).toMatch(/\$13.00.*Colour: Blue.*Size: L/);
  expect(blueL.html).toMatch(
    /id="picture-1"><img src="\/blue.webp".*id="picture-2"><img src="\/red/,
  );
  expect((await blueL.submit('/shirt')).text).toContain('Blue / L');
});

it('describes each variant to search engines, with its address and a sound barcode', async () => {
  const { shopper, ids } = await openWithShirt({
    settings: { web: { publicUrl: 'https://shop.example' } },
  });
  const page = await shopper.open(`/products/shirt?variant=${ids[3]}`);
  const url = `https://shop.example/products/shirt?variant=${ids[0]}`;
  const { hasVariant, ...group } = jsonLdOf(page);
  expect(group).toMatchObject({
    '@type': 'ProductGroup',
    productGroupID: 'shirt',
    variesBy: ['https://schema.org/color', 'https://schema.org/size'],
  });
  expect(hasVariant[0]).toMatchObject({
    url,
    color: 'Red',
    size: 'S',
    offers: { url, price: '10.00' },
  });
  expect(hasVariant.map(({ gtin }) => gtin)).toEqual([
    '4006381333931',
    undefined,
    undefined,
    undefined,
  ]);
  expect(hasVariant[3].image).toBe('https://shop.example/blue.webp');
  expect(page.html).toContain('rel="canonical" href="https://shop.example/products/shirt"');
});

it.each([
  ['96385074', '96385074'],
  ['036000291452', '036000291452'],
  ['978-3-16-148410-0', '9783161484100'],
  ['10614141000415', '10614141000415'],
  ['036000291453', undefined],
  ['36000291452', undefined],
  ['00000000', undefined],
  [null, undefined],
])('reads the barcode %s as the GTIN %s', (barcode, gtin) => {
  expect(gtinOf(barcode)).toBe(gtin);
});

it("shows modules' notes for the variant whose price is shown", async () => {
  const note = (_, { offer, variantId }) =>
    `Note on ${offer.variants.find(({ id }) => id === variantId).optionValues}.`;
  const { shopper } = await openWithShirt({
    standIns: [fillSlot(slots.priceNote, {}, note), fillSlot(slots.listPriceNote, {}, note)],
  });
  const page = await shopper.open('/products/shirt');
  expect(page.text).toMatch(/\$10.00\s*Note on Red,S\./);
  expect((await page.follow('M')).text).toMatch(/\$11.00\s*Note on Red,M\./);
  for (const path of ['/', '/search'])
    expect((await shopper.open(path)).text).toMatch(/From \$9.00\s*Note on Blue,M\./);
});

it('has a link for each value and not each variant, and bounds what it tells search engines', async () => {
  const { shopper, catalog } = await openStorefront();
  const variants = Array.from({ length: 320 }, (_, index) =>
    variantOf([`W${index >> 3}`, `H${index & 7}`], 100),
  );
  const saved = await catalog.save([
    { handle: 'blind', name: 'Blind', optionNames: ['Width', 'Height'], variants },
  ]);
  const page = await shopper.open(`/products/blind?variant=${saved.at(-1).id}`);
  expect(page.html.match(/href="\/products\/blind\?variant=[^"&]+"/g)).toHaveLength(48);
  const { hasVariant } = jsonLdOf(page);
  expect([hasVariant.length, hasVariant.at(-1).name]).toEqual([251, 'Blind, W39 / H7']);
});
