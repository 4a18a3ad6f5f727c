import type { FileSample, FormatMatch } from '../catalog-format.js';
import { countOf, valuesAt, withEverydayColumns, withSurestColumns } from './everyday-columns.js';
import { columnsNamed, foldHeader } from './headers.js';
import { attributeColumns } from './woocommerce-attributes.js';
import { columnsByOrder } from './woocommerce-order.js';

const english = {
  id: ['ID'],
  type: ['Type'],
  sku: ['SKU'],
  barcode: ['GTIN, UPC, EAN, or ISBN'],
  name: ['Name'],
  published: ['Published'],
  visibility: ['Visibility in catalog', 'Visibility in catalogue'],
  shortDescription: ['Short description'],
  description: ['Description'],
  saleFrom: ['Date sale price starts'],
  saleUntil: ['Date sale price ends'],
  taxStatus: ['Tax status'],
  taxClass: ['Tax class'],
  inStock: ['In stock?'],
  quantity: ['Stock'],
  backorders: ['Backorders allowed?'],
  weight: ['Weight'],
  salePrice: ['Sale price'],
  price: ['Regular price'],
  categories: ['Categories'],
  tags: ['Tags'],
  brands: ['Brands'],
  images: ['Images'],
  parent: ['Parent'],
};

/** Model-written. These only anchor the order of the columns, which finds the rest in any language. */
const translated = columnsNamed(
  Object.fromEntries(
    Object.entries({
      type: 'Typ|Tipo|Тип',
      published: 'Veröffentlicht|Publié|Publicado|Pubblicato|Gepubliceerd|Opublikowano|Опубликован',
      shortDescription:
        'Kurzbeschreibung|Description courte|Descripción corta|Breve descrizione|Descrição curta|Korte beschrijving|Krótki opis|Краткое описание',
      visibility: 'Sichtbarkeit im Katalog|Visibilité dans le catalogue',
      saleFrom: 'Datum, an dem Angebotspreis beginnt|Date de début de promo',
      saleUntil: 'Datum, an dem Angebotspreis endet|Date de fin de promo',
      taxStatus: 'Steuerstatus|État de la TVA',
      taxClass: 'Steuerklasse|Classe de TVA|Clase de impuesto|Belastingklasse|Налоговый класс',
      inStock: 'Vorrätig?|En stock ?|¿En inventario?|Em estoque?|Op voorraad?|В наличии?|Наличие',
      backorders:
        'Lieferrückstande erlaubt?|Lieferrückstände erlaubt?|Autoriser les commandes de produits en rupture ?|¿Permitir reservas de productos agotados?',
      brands: 'Marken|Marques|Marcas|Marchi|Merken',
      images: 'Bilder|Imágenes|Immagini|Imagens|Afbeeldingen|Изображения',
      parent: 'Übergeordnetes Produkt|Superior|Genitore|Ascendente|Hoofd|Nadrzędny|Родительский',
    }).map(([key, words]) => [key, words.split('|')]),
  ),
);
const translatedAttributes = {
  Name: /^(attribut#name|nomdelattribut#|nombredelatributo#|nomedellattributo#|nomedoatributo#)$/,
  Value: /^(attribut#werte|valeursdelattribut#|valoresd(el|o)atributo#|valoredellattributo#)$/,
};

function translatedColumnOf(header: string): string | undefined {
  const folded = foldHeader(header);
  const [number = ''] = /\d+/.exec(folded) ?? [];
  const [part] =
    Object.entries(translatedAttributes).find(([, words]) =>
      words.test(folded.replace(number, '#')),
    ) ?? [];
  return part ? `option${number}${part}` : translated(header);
}

const named = columnsNamed(english);

export const wooFields: readonly string[] = [
  ...Object.keys(english),
  ...[1, 2, 3].flatMap((number) => [`option${number}Name`, `option${number}Value`]),
];

export function wooColumnOf(header: string): string | undefined {
  const [, number, part] = /^attribute(\d+)(name|values?)$/.exec(foldHeader(header)) ?? [];
  return number ? `option${number}${part === 'name' ? 'Name' : 'Value'}` : named(header);
}

/** These stay English in every language, and are never capitalised by WooCommerce itself. */
const TYPE =
  /^(simple|variable|variation|grouped|external|bundle|composite|(variable-)?subscription(_variation)?)(, ?(virtual|downloadable))*$/i;
/** A sheet of the merchant's own that has "Regular price" is unlikely to have any of these. */
const OWN =
  /^(parent|published|visibility|shortDescription|sale(From|Until)|tax|inStock|backorders|brands|images|tags|option)/;

/** WooCommerce's file shows by the values of its second column, or else by columns that only it has. */
export function examineWoo(given: FileSample): FormatMatch {
  const { header, rows } = given;
  const isEnglish = header.some((cell) => named(cell) === 'price');
  let columns = withSurestColumns({
    ...given,
    columns: given.columns.map((key, index) => key ?? translatedColumnOf(header[index] ?? '')),
  });
  const has = (key: string): boolean => columns.includes(key);
  const typeAt = columns.includes('type') ? columns.indexOf('type') : unnamedTypeIn(given);
  const types = valuesAt(given, typeAt);
  const hasTypes = types.filter((type) => TYPE.test(type)).length * 2 > types.length;
  const listsCategories = valuesAt(given, columns.indexOf('categories')).some((cell) =>
    cell.includes(','),
  );
  const isWoo =
    hasTypes ||
    (has('type') && has('parent') && (has('id') || types.length === 0)) ||
    (isEnglish &&
      types.length === 0 &&
      (listsCategories || columns.some((key) => OWN.test(key ?? ''))));

  if (hasTypes) columns = columns.with(typeAt, 'type');
  columns = withEverydayColumns({ header, rows, columns }, [
    ...(['name', 'sku', 'price', 'salePrice', 'quantity'] as const),
    ...(['description', 'categories', 'tags', 'barcode', 'weight'] as const),
  ]);
  const sure = columns;
  if ((hasTypes || (isWoo && has('type'))) && !isEnglish) {
    columns = attributeColumns({ header, rows, columns });
    columns = columnsByOrder({ header, rows, columns });
  }
  return {
    columns,
    evidence: isWoo ? countOf(sure) + 1 : 0,
    assumed: [...columns.keys()].filter((index) => columns[index] !== sure[index]),
  };
}

/** The type comes first, or after the ID. -1 if the first row below the header has it at neither place. */
function unnamedTypeIn({ header, rows: [first = []] }: FileSample): number {
  const index = /^\d*$/.test(first[0] ?? '') ? 1 : 0;
  const isHeader = header.filter(Boolean).length > 2 && !TYPE.test(header[index] ?? '');
  return isHeader && TYPE.test(first[index] ?? '') ? index : -1;
}
