import { describe, expect, it } from 'vitest';
import { read } from './read.fixture.js';

const header =
  'ID,Type,SKU,Name,Published,Stock,Regular price,Parent,Attribute 1 name,Attribute 1 value(s)';

describe("rows of WooCommerce's export that cannot be bought", () => {
  it('are named when they have no price, each time that the file is imported', async () => {
    const file = `${header}
1,simple,MUG-1,Tin mug,1,7,9.00,,,
2,simple,JUG-1,Jug (draft),-1,,,,,
3,variable,,Cap,1,,,,Size,"S, L"
4,variation,CAP-S,Cap - S,1,2,12.00,id:3,Size,S
5,variation,CAP-L,Cap - L,1,,,id:3,Size,L`;
    for (const { lines, warnings, errors } of [await read(file), await read(file, file)]) {
      expect([errors, lines]).toEqual([[], ['cap S CAP-S 1200 2', 'tin-mug MUG-1 900 7']]);
      expect(warnings).toMatchObject([{ row: 3 }, { row: 6 }, { count: 2 }]);
    }
  });

  it.each([
    ['hidden', '1,hidden,1,5'],
    ['a draft', '-1,visible,1,5'],
    ['a draft behind an apostrophe', "'-1,visible,1,5"],
    ['private', '0,visible,1,5'],
    ['out of stock with a count', '1,visible,0,5'],
  ])('are named when they are %s', async (_, cells) => {
    const { onSale, warnings } = await read(
      `ID,Type,SKU,Name,Published,Visibility in catalog,In stock?,Stock,Regular price,Parent\n1,simple,LID-1,Lid,${cells},1.00,\n2,simple,MUG-1,Tin mug,1,search,1,7,9.00,`,
    );
    expect([onSale, warnings.map(({ row }) => row)]).toEqual([['MUG-1'], [2]]);
  });

  it('have every reason listed, with its count', async () => {
    const sets = Array.from({ length: 150 }, (_, n) => `${n + 1},grouped,,Set ${n},,\n`).join('');
    const { said, lines } = await read(
      `ID,Type,SKU,Name,Regular price,Parent\n${sets}200,variable,,Cap,,\n201,simple,M1,Tin mug,9.00,\n202,external,,Far,1,\n203,external,,Away,1,`,
    );
    expect(lines).toEqual(['tin-mug M1 900 untracked']);
    expect(said).toMatch(
      /"Cap"[^]*"Far"[^]*150 rows .*"grouped": rows 2-151[^]*2 rows .*"external"/,
    );
  });

  it('do not stop the others when they are nameless, orphaned or repeated', async () => {
    const file = `${header}
1,simple,,,-1,,,,,
2,simple,,Mug,-1,,,,,
3,simple,,Mug,1,1,9,,,
4,simple,,Mug,1,2,8,,,
5,variation,OLD-S,Old - S,1,2,12,id:99,Size,S
6,variation,,Older - S,1,2,12,,Size,S
7,variable,CAP,Cap,1,6,,,Size,"S, M, L"
8,variation,CAP-S,Cap - S,1,parent,12,CAP,Size,S
9,variation,CAP-S2,Cap - S,1,5,13,CAP,Size,S
10,variation,CAP-M,Cap - M,1,parent,,CAP,Size,M`;
    for (const { lines, errors, warnings } of [await read(file), await read(file, file)]) {
      expect([errors, lines]).toEqual([[], ['cap S CAP-S 1200 6', 'mug 900 1', 'mug-4 800 2']]);
      expect(warnings.flatMap(({ row }) => row ?? [])).toEqual([2, 3, 6, 7, 10, 11]);
    }
  });

  it('include a variation that was switched off since the last import', async () => {
    const file = (enabled) =>
      `${header}\n1,variable,C,Cap,1,,,,Size,"S, L"\n2,variation,S,,1,,1,C,Size,S\n3,variation,L,,${enabled},,1,C,Size,L`;
    expect((await read(file(0))).lines).toEqual(['cap S S 100 untracked']);
    expect((await read(file(1), file(0))).onSale).toEqual(['S']);
    expect((await read(file(1), file(0), file(1))).onSale).toEqual(['S', 'L']);
  });
});

describe("WooCommerce's export in the shop's language", () => {
  const rows = `
1,simple,BE-1,Blechbecher,1,7,,"9,50",,,
2,variable,MU,Mütze,1,,,,,Größe,"S, L"
3,variation,MU-S,Mütze - S,1,2,,12,id:2,Größe,S
4,variation,MU-L,Mütze - L,1,3,,14,id:2,Größe,L`;

  it.each([
    'ID,Typ,Artikelnummer,Name,Veröffentlicht,Bestand,Angebotspreis,Regulärer Preis,Übergeordnetes Produkt,Attribut 1 Name,Attribut 1 Wert(e)',
    'ID,Type,UGS,Nom,Publié,Stock,Tarif promo,Tarif régulier,Parent,Nom de l’attribut 1,Valeur(s) de l’attribut 1',
    'ID,Тип,Артикул,Имя,Опубликован,Запасы,Акционная цена,Базовая цена,Родительский,Имя атрибута 1,Значение(-я) аттрибута(-ов) 1',
    'ID,タイプ,SKU,名前,公開済み,在庫,セール価格,標準価格,親,属性 1 の名前,属性 1 の値',
    'ID,Math,SKU,Enw,Cyhoeddwyd,Stoc,Pris gostyngol,Pris arferol,Rhiant,Enw priodoledd 1,Gwerthoedd priodoledd 1',
    'ID,ტიპი,კოდი,სახელი,გამოქვეყნებული,მარაგი,ფასდაკლება,ჩვეულებრივი ფასი,მშობელი,ატრიბუტი 1 სახელი,ატრიბუტი 1 მნიშვნელობა',
  ])('is read under %s', async (names) => {
    const { format, errors, lines } = await read(names + rows);
    expect([format, errors]).toEqual(['WooCommerce', []]);
    expect(lines.map((line) => line.replace(/^\S+ /, ''))).toEqual([
      'BE-1 950 7',
      'S MU-S 1200 2',
      'L MU-L 1400 3',
    ]);
  });

  const german =
    'ID,Typ,Artikelnummer,Name,Veröffentlicht,Bestand,Angebotspreis,Regulärer Preis,Übergeordnetes Produkt,Attribut 1 Name,Attribut 1 Wert(e)' +
    rows;
  it.each([
    [
      'whole numbers written with a point',
      german.replace(/^\d/gm, '$&.0').replaceAll(',1,', ',1E+00,'),
    ],
    ['a type in wide letters', german.replace('variation', 'ｖａｒｉａｔｉｏｎ')],
    [
      'its columns reversed',
      german.replace(/.+/g, (row) =>
        row
          .split(/,(?! L|50)/)
          .reverse()
          .join(),
      ),
    ],
  ])('is read with %s', async (_, file) => {
    expect((await read(file)).lines).toEqual((await read(german)).lines);
  });

  it("is still WooCommerce's when most of its types are a plugin's", async () => {
    expect(await read(german.replaceAll('variation', 'booking'))).toMatchObject({
      format: 'WooCommerce',
      lines: ['blechbecher BE-1 950 7'],
    });
  });

  it('changes variations by their SKUs when it was exported without attributes', async () => {
    const update = german.replace(',14,', ',15,').replace(/,[^,\n]*,("S, L"|[^,\n]*)$/gm, '');
    expect((await read(german, update)).lines.at(-1)).toMatch(/L MU-L 1500 3$/);
  });

  const english =
    'ID|Type|SKU|GTIN, UPC, EAN, or ISBN|Name|Published|Is featured?|Visibility in catalog|Short description|Description|Date sale price starts|Date sale price ends|Tax status|Tax class|In stock?|Stock|Low stock amount|Backorders allowed?|Sold individually?|Weight (kg)|Length (cm)|Width (cm)|Height (cm)|Allow customer reviews?|Purchase note|Sale price|Regular price|Categories|Tags|Shipping class|Images|Download limit|Download expiry days|Parent|Grouped products|Upsells|Cross-sells|External URL|Button text|Position|Download 1 name|Download 1 URL|Attribute 1 name|Attribute 1 value(s)|Attribute 1 visible|Attribute 1 global|Meta: _cost_1|Attribute 1 default';
  const whole = [
    english,
    '11|simple|J|4006381333931|Jug|1|0|visible|Brief|Long|2030-01-01 0:00:00|2030-02-01 23:59:59|taxable|reduced-rate|1|7|2|notify|0|1.5|10|10|20|1||8|10|Home > Jugs|blue||https://i.example/j.png||||||||Buy|0|Guide|https://i.example/g.pdf|||||3|',
    '12|simple|H||Lid|1|1|hidden|||||none||0|||0|1|||||1|||3|Home|||||||||||||||||||||',
    '13|variable|C||Cap|1|0|visible|||||taxable||1|||0|0|||||1||||Hats|||||||||||||0|||Size|S, L|1|1||S',
    '14|variation|C-S||Cap - S|1|0|visible|||||taxable|parent|1|4||0|0|||||0|||12|||||||C||||||1|||Size|S||1||',
  ].map((row) => row.split('|').slice(0, 48));
  /** Puts each word into a script that no list of words has, and keeps what translators keep. */
  const foreign = (name) =>
    name.replace(/\(\w\w\)|\b(?:ID|URL|GTIN)\b|[a-z]/gi, (kept) =>
      kept.length > 1
        ? kept
        : String.fromCodePoint(0x13a0 + (kept.toLowerCase().charCodeAt(0) - 97)),
    );
  const without = (...names) =>
    whole.map((row) => row.filter((_, index) => !names.includes(whole[0][index])));

  it.each([
    ['every column', whole],
    ['the columns of an old version', without('GTIN, UPC, EAN, or ISBN', 'Low stock amount')],
    ['some columns', without('ID', 'Is featured?', 'Purchase note', 'Upsells', 'Length (cm)')],
    ['only simple products', whole.slice(0, 3).map((row) => row.slice(0, 40))],
  ])('is read by the order and the values of %s', async (_, [names, ...body]) => {
    const text = (first) => [first, ...body].map((row) => row.join('|')).join('\n');
    const [known, unknown] = [await read(text(names)), await read(text(names.map(foreign)))];
    expect([known.errors, known.onSale.includes('J')]).toEqual([[], true]);
    expect(unknown.products).toEqual(known.products);
    expect(unknown.said).toContain(`"${foreign('Regular price')}" as price`);
  });

  it('takes no empty column for the sale price without a reason', async () => {
    const { columns } = await read('ID,Aa,Bb,Cc,Dd,Ee,Ff\n1,simple,M-1,Tin mug,17,,9.50');
    expect(columns.map(({ field }) => field)).toEqual([
      'id',
      'type',
      'sku',
      'name',
      'quantity',
      undefined,
      'price',
    ]);
  });
});
