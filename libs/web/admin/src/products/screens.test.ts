import { Catalog } from '@mortise/catalog';
import { standIn } from '@mortise/module-testkit';
import { MortiseError } from '@mortise/modules';
import { databases } from '@mortise/testing';
import { Pictures } from '@mortise/web-kit';
import { describe, expect, it } from 'vitest';
import { openAdmin } from '../admin.fixture.js';

const [MUG, NEW] = ['/admin/products/mug', '/admin/products/-/new'];
const picture = (name) => new File([name], `${name}.png`);

async function store(bytes) {
  if (`${bytes}` === 'junk') throw new MortiseError('invalid', 'invalid-picture', 'Not a picture.');
  return `/media/${bytes}.webp`;
}

async function open(options) {
  const shop = await openAdmin({
    ...options,
    standIns: [standIn(Pictures, { store })],
    wanted: { catalog: Catalog },
  });
  return { ...shop, stored: async (handle) => (await shop.catalog.findProducts([handle]))[0] };
}

describe('products', () => {
  const typed = {
    ...{
      name: 'Blue Mug',
      'option.0.name': 'Size',
      categories: 'Kitchen > Cups',
      tags: 'blue, , tall',
    },
    ...{ 'option.0.values': 'Large', 'new.sku': 'B', 'new.grams': 300, 'new.stock': 7 },
    ...{ 'new.price': '12,50', 'new.compareAt': 15, 'new.special': '10% min 6' },
  };

  it('are made with a picture, kept whole when saved untouched, and renamed', async () => {
    const { boss, stored, catalog } = await open();
    const refused = await boss.submit(NEW, { ...typed, pictures: picture('junk') });
    expect([refused.status, refused.alert]).toEqual([400, 'junk.png: Not a picture.']);
    const saved = await refused.submit('/new', { pictures: picture('front') });
    const made = await stored('blue-mug');
    expect(made).toMatchObject({
      ...{ published: true, tags: ['blue', 'tall'], categories: ['kitchen/cups'] },
      images: [{ url: '/media/front.webp' }],
      variants: [
        {
          ...{
            optionValues: ['Large'],
            sku: 'B-LARGE',
            weightGrams: 300,
            taxable: true,
            requiresShipping: true,
          },
          ...{ price: { amount: 1250 }, compareAtPrice: { amount: 1500 } },
          specialPrices: [{ percentOff: 10, minQuantity: 6 }],
        },
      ],
    });
    expect((await saved.follow('Its stock')).rows[0]).toEqual(['7', '0', '0', '7']);

    const again = await saved.submit('/blue-mug');
    expect([again.alert, await stored('blue-mug')]).toEqual([undefined, made]);
    expect((await again.submit('/blue-mug', { handle: 'new' })).path).toBe('/admin/products/new');
    expect((await catalog.findProduct('blue-mug')).handle).toBe('new');
    expect((await boss.submit(NEW, { ...typed, handle: 'new' })).alert).toContain(
      'Another product',
    );
  });

  it('keep the chosen pictures through one refusal after another', async () => {
    const { boss, stored } = await open();
    const first = await boss.submit(NEW, { ...typed, 'new.price': '12 €', pictures: picture('a') });
    expect(first.alert).toBe('"12 €" cannot be read. Enter an amount in USD.');
    expect(first.html).toContain('<img src="/media/a-small.webp"');
    const second = await first.submit('/new', {
      'new.price': '$1,234.50',
      pictures: picture('junk'),
    });
    await second.submit('/new', { pictures: picture('b'), 'new.special': '$ 9,- min 2; 5 %' });
    expect(await stored('blue-mug')).toMatchObject({
      images: [{ url: '/media/a.webp' }, { url: '/media/b.webp' }],
      variants: [
        {
          price: { amount: 123450 },
          specialPrices: [{ price: { amount: 900 }, minQuantity: 2 }, { percentOff: 5 }],
        },
      ],
    });
  });

  it('are refused in German', async () => {
    const { boss, mug } = await open();
    const page = await boss.open(`${MUG}?language=de-DE`);
    const alerts = [];
    for (const change of [
      { handle: 'a b' },
      { categories: '?' },
      { 'new.stock': '1,5' },
      { 'new.stock': '1.000' },
      { [`${mug.id}.price`]: '1.000' },
    ])
      alerts.push((await page.submit('/mug', change)).alert);
    expect(alerts).toEqual([
      expect.stringContaining('„a b“ ist kein Kurzname. Erlaubt sind bis zu 255'),
      expect.stringContaining('„?“ ist keine Kategorie'),
      'Geben Sie eine ganze Zahl ab 0 ein.',
      expect.stringContaining('Schreiben Sie Tausender ohne Punkt'),
      expect.stringContaining('„1.000“ ist nicht lesbar. Schreiben Sie Tausender'),
    ]);
  });

  it('need a price and a whole number of grams', async () => {
    const { boss, stored } = await open();
    expect((await boss.submit(NEW, { name: 'Jug' })).alert).toBe('Enter a price.');
    for (const grams of [0.5, -1, 2e9])
      expect((await boss.submit(NEW, { ...typed, 'new.grams': grams })).text).toContain(
        'whole number of grams',
      );
    expect(await stored('blue-mug')).toBeUndefined();
  });

  it('gain and lose variants, and keep a value that holds its separator', async () => {
    const { boss, product, stored } = await open();
    const jug = await product('jug', 900, { optionValues: ['S / M'] }, { optionNames: ['Size'] });
    const added = await boss.submit('/admin/products/jug', { 'new.options': 'L', 'new.price': 11 });
    expect(await stored('jug')).toMatchObject({
      variants: [{ optionValues: ['S / M'] }, { optionValues: ['L'] }],
    });
    expect((await boss.open('/admin/stock?q=jug')).rows.map((row) => row.at(-1))).toEqual([
      '100',
      '0',
    ]);
    await added.submit('/jug', { [`${jug.id}.remove`]: 'on' });
    expect((await stored('jug')).variants).toMatchObject([{ optionValues: ['L'] }]);
  });

  it('have their pictures described, reordered and removed', async () => {
    const { boss, product, stored } = await open();
    await product(
      'jug',
      900,
      {},
      { images: ['a', 'b', 'c'].map((name) => ({ url: `/${name}`, alt: name })) },
    );
    await boss.submit('/admin/products/jug', {
      'image.0.place': 9,
      'image.1.remove': 'on',
      'image.2.alt': 'Side',
    });
    expect((await stored('jug')).images).toEqual([
      { url: '/c', alt: 'Side' },
      { url: '/a', alt: 'a' },
    ]);
  });

  it('are listed by status, by price and by a search', async () => {
    const { boss, product } = await open();
    await product('jug', 2500, {}, { vendor: 'North' });
    await product('pot', 700);
    await boss.submit('/admin/products/jug', { status: 'draft' });
    await boss.submit('/admin/products/pot', { status: 'archived' });
    const listed = async (query) => (await boss.open(`/admin/products?${query}`)).rows.map(String);
    const [jug, mug, pot] = [
      'jug,draft,North,1,$25.00',
      'mug,published,,1,$10.00',
      'pot,archived,,1,$7.00',
    ];
    expect(await listed('sort=price')).toEqual([pot, mug, jug]);
    expect([await listed('status=draft'), await listed('q=mug')]).toEqual([[jug], [mug]]);
  });

  it('are shown without a way to change them to staff who may only look', async () => {
    const { staff } = await open();
    const looker = staff('looker', ['products.view']);
    const page = await looker.open(MUG);
    expect([page.html.includes('<fieldset disabled'), page.text.includes('Save')]).toEqual([
      true,
      false,
    ]);
    expect((await page.submit('/mug')).status).toBe(403);
    expect((await looker.open('/admin/products')).text).not.toContain('New product');
    expect((await looker.open(`${MUG}s`)).text).toContain('There is no such product.');
  });
});

describe('two editors of one record', () => {
  it.each(databases)(
    "lose neither the first one's work nor the second one's words, on $name",
    async ({ newUrl }) => {
      const { boss, staff, stored } = await open({ url: await newUrl() });
      const [mine, theirs] = [await boss.open(MUG), await staff('other').open(MUG)];
      const answers = await Promise.all([
        mine.submit('/mug', { vendor: 'Mine' }),
        theirs.submit('/mug', { vendor: 'Theirs' }),
      ]);
      expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
      const refused = answers.find(({ status }) => status === 409);
      const [kept, lost] = refused === answers[0] ? ['Theirs', 'Mine'] : ['Mine', 'Theirs'];
      expect(refused.alert).toContain('since you opened it (vendor)');
      expect((await stored('mug')).vendor).toBe(kept);
      await refused.submit('/mug');
      expect((await stored('mug')).vendor).toBe(lost);
    },
  );

  it('still hear of the conflict when the form was first refused for something else', async () => {
    const { boss } = await open();
    const stale = await boss.open(MUG);
    await boss.submit(MUG, { description: 'First' });
    const refused = await stale.submit('/mug', { pictures: picture('junk') });
    expect((await refused.submit('/mug')).alert).toContain('(description html)');
  });
});

describe('categories and attributes', () => {
  it('renames a category, and removes one only when it is empty', async () => {
    const { boss } = await open();
    await boss.submit(MUG, { categories: 'Kitchen > Cups' });
    const cups = await (await boss.open('/admin/categories')).follow('Kitchen > Cups');
    const renamed = await cups.submit('cups', { name: 'Beakers' });
    expect((await boss.open(MUG)).fields.categories).toBe('Kitchen > Beakers');
    expect((await renamed.submit('/remove')).status).toBe(409);
    await boss.submit(MUG, { categories: 'Kitchen' });
    expect((await renamed.submit('/remove')).rows).toEqual([['Kitchen', '/categories/kitchen']]);
  });

  it('defines attributes of each type, which a product then takes and gives up', async () => {
    const { boss, stored } = await open();
    const define = (fields) => boss.submit('/admin/attributes/-/new', fields);
    await define({ key: 'litres', label: 'Volume', type: 'number', unit: 'l' });
    await define({ key: 'lid', label: 'Lid', type: 'boolean' });
    const glaze = await define({ key: 'glaze', label: 'Glaze', choices: 'matt\r\n\r\n gloss' });
    expect(glaze.fields.choices).toBe('matt\ngloss');
    expect((await define({ key: 'lid', label: 'Cover' })).alert).toContain('already an attribute');

    const values = {
      'attribute.litres': '0,3',
      'attribute.lid': 'false',
      'attribute.glaze': 'gloss',
    };
    const page = await boss.submit(MUG, values);
    expect(page.text).toContain('Volume (l)');
    expect((await stored('mug')).attributes).toEqual({ litres: 0.3, lid: false, glaze: 'gloss' });
    await page.submit('/mug', { 'attribute.glaze': '' });
    expect((await stored('mug')).attributes).toEqual({ litres: 0.3, lid: false });
    expect((await glaze.submit('/remove')).rows.map(String).sort()).toEqual([
      'Lid,lid,boolean',
      'Volume,litres,number',
    ]);
  });
});

describe('stock', () => {
  it('is counted beside its holds and its ledger, and listed when it is low', async () => {
    const { boss, mug, product, shopping, sell, card } = await openAdmin();
    await product('plate', 1000);
    await shopping.openBasket([mug(2)]);
    card.start = async () => ({ status: 'pending', reference: 'r1' });
    await sell([mug()]);
    const page = await boss.submit(`/admin/stock/${mug.id}`, { onHand: 4 });
    expect(page.rows.slice(0, 4)).toEqual([
      ['4', '0', '3', '1'],
      ['A basket', expect.stringContaining('Jan 1, 2030'), '2'],
      ['Sale 1001', 'its payment ends', '1'],
      [expect.any(String), 'count', '-96', '', 'boss@example.com'],
    ]);
    const names = async (query) =>
      (await boss.open(`/admin/stock?${query}`)).rows.map(([name]) => name);
    expect([await names('level=low'), await names('sort=name')]).toEqual([
      ['mug'],
      ['mug', 'plate'],
    ]);
    expect((await boss.open('/admin')).rows).toEqual([['mug', '1']]);
    await page.submit(mug.id, { tracked: undefined, backorder: 'on' });
    expect(await mug.stock()).toMatchObject({ onHand: 4, tracked: false, backorder: true });
  });

  it('has a ledger of fifty movements to a page', async () => {
    const { boss, mug, inventory } = await openAdmin();
    for (let count = 0; count < 50; count++) await inventory.adjust([mug()], 'found');
    const first = await boss.open(`/admin/stock/${mug.id}`);
    expect(first.rows.filter((row) => row.includes('found'))).toHaveLength(50);
    const last = await first.follow('Next page');
    expect(last.rows.slice(1)).toEqual([[expect.any(String), 'count', '+100', '', 'delivery']]);
    expect(last.text).not.toContain('Next page');
  });
});
