import { connect } from '@mortise/database/connect';
import { databases, seed } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { openCatalog, plain } from '../catalog.fixture.js';
import { CatalogSettings, catalogSchema } from '../index.js';

const named = (names) => Object.entries(names).map(([handle, name]) => plain(handle, { name }));

describe.each(databases)('search on $name', ({ newUrl }) => {
  async function expectFound(products, expected, settings) {
    const shop = await openCatalog(await newUrl(), settings);
    await shop.catalog.save(products);
    const found = {};
    for (const search of Object.keys(expected)) found[search] = await shop.listed({ search });
    expect(found).toEqual(expected);
    return shop;
  }

  it('reads a description as a shopper sees it', () =>
    expectFound(
      [
        plain('a', { descriptionHtml: '<p>K&auml;se, Cr&#232;me &amp; Wein&shy;glas</p>' }),
        plain('b', {
          descriptionHtml: '<style>p { color: red }</style><!-- a > secret -->Oak<script>x<y',
        }),
        plain('c', { name: 'שָׁלוֹם قَهْوَة' }),
      ],
      {
        Käse: 'a',
        creme: 'a',
        weinglas: 'a',
        auml: '',
        amp: '',
        color: '',
        secret: '',
        oak: 'b',
        שלום: 'c',
        قهوة: 'c',
      },
    ));

  it('puts an exact SKU or barcode first, however it is punctuated', () =>
    expectFound(
      [
        plain('a', { name: '1 litre kettle KT' }, { sku: 'KT-200' }),
        plain('b', { name: 'Kettle' }, { sku: 'KT-10' }),
        plain('c', { name: 'Kettle' }, { sku: 'KT-1', barcode: '4006381333931' }),
        plain('d', { name: 'Washer' }, { sku: 'W-11' }),
        plain('e', { name: 'Washer' }, { sku: 'W1-1' }),
        plain('f', { name: 'Mug 15' }, { sku: 'AB7' }),
        plain('g', { name: 'Cup 1.5' }, { sku: 'MUG' }),
      ],
      {
        'KT-1': 'c a b',
        'kt 1': 'c a b',
        KT1: 'c b',
        'kt10 kettle': 'b',
        '4 006381 333931': 'c',
        'w1-1': 'e d',
        'w-11': 'd e',
        'a-b-7': 'f',
        mug: 'g f',
        15: 'f',
        'KT-300': '',
      },
    ));

  it('finds singulars and plurals, with the word as typed first', () =>
    expectFound(
      named({
        a: 'Battery',
        b: 'Knives',
        c: 'Box',
        d: 'Short dress',
        e: 'Shorts',
        f: 'Hoodie',
        g: "Women's scarf",
        h: 'New cap',
        i: 'Tie',
        j: 'Dress accessories',
        k: 'Cape',
      }),
      {
        batteries: 'a',
        knife: 'b',
        boxes: 'c',
        dresses: 'd j',
        shorts: 'e d',
        hoodies: 'f',
        'woman scarves': 'g',
        ties: 'i',
        accessory: 'j',
        news: '',
        capes: 'k',
      },
    ));

  it("knows the plurals of the shop's languages", async () => {
    const products = named({ a: 'Tasse', b: 'Tassenset', c: 'Buch', d: 'Cheval' });
    await expectFound(products, { Tassen: 'b', Bücher: 'c', chevaux: 'd' });
    await expectFound(products, { Tassen: 'a b' }, { cacheMegabytes: 0, languages: ['de'] });
    expect(CatalogSettings.fields.languages.parse('de, en')).toEqual(['de', 'en']);
    expect(CatalogSettings.fields.languages.parse('de,xx')).toBeUndefined();
  });

  it('finds words that are joined, hyphenated or apart', () =>
    expectFound(
      [
        ...named({
          a: 'The Oxford Shirt',
          b: 'T‑Shirt',
          c: 'Tshirt',
          d: 'Rain Coat',
          e: 'Raincoat',
          f: 'Car Toy',
          g: 'Flask 500ml',
        }),
        plain('h', { descriptionHtml: 'A jack-in-the-box' }),
      ],
      {
        't-shirts': 'b c',
        tshirt: 'b c',
        tshirts: 'b c',
        shirts: 'a b',
        raincoats: 'd e',
        'rain coat': 'd e',
        cart: '',
        '500 ml': 'g',
        jackinthebox: 'h',
      },
    ));

  it('forgives one slip in a long word, only when nothing else matches', async () => {
    const { catalog, listed } = await expectFound(
      [
        plain('a', { name: 'Steel kettle', vendor: 'Acme' }, { sku: 'STEEL200' }),
        plain('b', { name: 'Kettles', vendor: 'Bolt' }),
        plain('c', { name: 'Red shirt', vendor: 'Acme' }),
        plain('d', { name: 'Blue skirt', vendor: 'Bolt' }),
        plain('e', { name: 'Кружка Käse Lamp' }),
        plain('f', { name: 'Kettla', published: false }),
        plain('g', { name: 'Copper kettle', vendor: 'Acme' }),
      ],
      {
        kettla: 'a b g',
        ketle: 'a b g',
        cettle: 'a b g',
        'steel kettel': 'a',
        'stel kettle': '',
        kettels: 'a b g',
        kattla: '',
        крушка: 'e',
        kaese: 'e',
        lanp: '',
        shirt: 'c',
        'blue shirt': '',
        steel300: '',
      },
    );
    expect(await listed({ search: 'shirt', facets: { vendor: ['Bolt'] } })).toBe('');
    expect(await listed({ search: 'ketle', facets: { vendor: ['Bolt'] } })).toBe('b');
    expect((await catalog.facetsOf({ search: 'ketle' }))[0].values).toEqual([
      { value: 'Acme', count: 2 },
      { value: 'Bolt', count: 1 },
    ]);
  });

  it('forgives each kind of slip at each place in a word', async () => {
    const word = 'blanket';
    const slips = Array.from(word).flatMap((letter, at) => {
      const [before, after] = [word.slice(0, at), word.slice(at + 1)];
      const swapped = before + after.slice(0, 1) + letter + after.slice(1);
      return [before + after, `${before}z${after}`, `${before}z${letter}${after}`, swapped];
    });
    await expectFound(named({ a: word }), Object.fromEntries(slips.map((slip) => [slip, 'a'])));
  });

  it('finds words inside a script without spaces, in order', () =>
    expectFound(
      named({
        a: 'トースター プレート',
        b: 'ギフトスタートセット',
        c: '红色长袖连衣裙',
        d: 'เสื้อยืดผ้าฝ้าย',
        e: '반팔티셔츠',
        f: 'メンズTシャツ',
        g: '京都の茶 東京',
      }),
      {
        スタート: 'b',
        ｽﾀｰﾄ: 'b',
        スター: 'a b',
        ギフトスタートセット: 'b',
        フトスタートセッギ: '',
        ターレース: '',
        连衣裙: 'c',
        裙衣: '',
        红色连衣裙: 'c',
        ผ้าฝ้าย: 'd',
        티셔츠: 'e',
        tシャツ: 'f',
        東京都: '',
      },
    ));

  it('tells C# from C++, and reads across inline tags and either kana', () =>
    expectFound(
      [
        ...named({
          a: 'C++ Primer',
          b: 'C# Guide',
          c: 'Cup S24',
          d: 'Cup S24+',
          e: 'スタートセット',
        }),
        plain('f', { descriptionHtml: 'H<sub>2</sub>O, <B class="x">bo</B>ld<br>type<p>face' }),
      ],
      {
        'C#': 'b',
        'c++': 'a',
        's24+': 'd',
        s24: 'c d',
        h2o: 'f',
        bold: 'f',
        face: 'f',
        すたーと: 'e',
      },
    ));

  it('finds a word at the end of a compound, in a language that makes them', async () => {
    const products = named({
      a: 'Kinderfahrrad',
      b: 'Fahrrad',
      c: 'Sweatshirt',
      d: 'Shirt',
      e: 'Teetasse',
    });
    await expectFound(products, { shirt: 'd', tasse: 'e' });
    await expectFound(
      products,
      { fahrrad: 'b a', Tassen: 'e' },
      { cacheMegabytes: 0, languages: ['de'] },
    );
  });

  it('takes any text as text, in a product and in a search', async () => {
    const odd = [
      '·',
      '¤',
      '=',
      "'",
      '"',
      '\\',
      '*',
      ':',
      '-',
      'ー',
      '้',
      '𠮷',
      'İ',
      'ǅ',
      ' OR ',
      '٣',
      'é',
      'a',
      '1',
      '%',
    ];
    let state = seed;
    const pick = () => odd[(state = (state * 48271) % 2147483647) % odd.length];
    const names = Array.from({ length: 25 }, () => `x${Array.from({ length: 8 }, pick).join('')}`);
    const { catalog, listed } = await openCatalog(await newUrl());
    const long = Array.from({ length: 60_000 }, (_, at) =>
      String.fromCodePoint(0x4e00 + ((at * at) % 20011)),
    );
    await catalog.save([
      ...names.map((name, index) => plain(`p${index}`, { name }, { sku: `${index}${name}` })),
      plain('long', { descriptionHtml: long.join('') }),
    ]);
    for (const [index, search] of names.entries())
      expect((await listed({ search })).split(' '), search).toContain(`p${index}`);
  });

  it('makes one filter of options and values that differ in case', async () => {
    const { catalog, listed } = await openCatalog(await newUrl());
    const coloured = (handle, option, value, vendor) =>
      plain(handle, { optionNames: [option], vendor }, { optionValues: [value] });
    await catalog.save([
      coloured('a', 'COLOR', 'RED', 'ACME'),
      coloured('b', 'Color', 'Red', 'Acme'),
      coloured('c', 'Color', 'Blue', 'Acme'),
      coloured('d', 'Größe', 'Weiß', ''),
      coloured('e', 'GRÖSSE', 'WEISS', ''),
    ]);
    const values = (red) => [
      { value: 'Blue', count: 1 },
      { value: red, count: 2 },
    ];
    expect(await catalog.facetsOf({})).toEqual([
      { name: 'option.Color', label: 'Color', values: values('Red') },
      { name: 'option.Größe', label: 'Größe', values: [{ value: 'Weiß', count: 2 }] },
      { name: 'vendor', label: 'Brand', values: [{ value: 'Acme', count: 3 }] },
    ]);
    const facets = { 'option.COLOR': ['red'] };
    expect(await listed({ facets })).toBe('a b');
    expect(await listed({ facets: { ...facets, 'option.Color': ['Blue'] } })).toBe('a b c');
    expect((await catalog.facetsOf({ facets }))[0]).toMatchObject({
      name: 'option.COLOR',
      values: values('red'),
    });
  });

  it('finds what release 0.1.0 stored by the same rules, from the first search', async () => {
    const url = await newUrl();
    const old = await connect(url, [
      { ...catalogSchema, migrations: catalogSchema.migrations.slice(0, 1) },
    ]);
    const details = {
      name: 'T-Shirt',
      descriptionHtml: 'K&auml;se',
      vendor: 'ACME',
      type: '',
      tags: [],
      categories: [],
      images: [],
      optionNames: [],
      attributes: {},
    };
    const variant = {
      id: 'v',
      sku: 'KT-1',
      optionValues: [],
      price: { amount: 1, currency: 'USD' },
      specialPrices: [],
    };
    const insert = (table, row) => old.tables().insertInto(table).values(row).execute();
    await insert('catalog_products', {
      handle: 'a',
      status: 'published',
      sort_name: 't shirt',
      sort_price: 1,
      summary: '{}',
      details: JSON.stringify(details),
      words: 't shirt acme kt 1 k se',
    });
    await insert('catalog_variants', {
      id: 'v',
      product: 1,
      position: 0,
      sku: 'KT-1',
      details: JSON.stringify(variant),
    });
    await insert('catalog_facets', { product: 1, name: 'vendor', value: 'ACME' });
    await old.close();

    const { catalog, listed } = await openCatalog(url);
    for (const search of ['tshirt', 'käse', 'kt1', 'shirrt'])
      expect(await listed({ search, facets: { vendor: ['Acme'] } }), search).toBe('a');
    expect(await catalog.findProduct('a')).toMatchObject({ ...details, variants: [variant] });
  });
});
