import { decodeHTMLStrict } from 'entities';
import type { FileProduct, FileVariant } from '../catalog-format.js';
import type { Cells } from '../reading/cells.js';
import { present } from './present.js';
import { saleDaysIn, salePriceIn } from './sale-price.js';

export interface WooRow {
  readonly kind: 'simple' | 'variable' | 'variation';
  /** What a variation may call this row by: `id:44`, or its SKU. */
  readonly names: readonly string[];
  readonly parent: string;
  readonly product: FileProduct['draft'];
  /** A variation's has only what it does not take from its parent. */
  readonly variant: FileVariant;
  readonly attributes: readonly { readonly name: string; readonly values: readonly string[] }[];
}

const published = { 1: true, 0: false, '-1': false, 2: false, true: true, false: false };
const backorders = {
  0: false,
  1: true,
  notify: true,
  no: false,
  yes: true,
  false: false,
  true: true,
};

export function readWooRow(cells: Cells, types: readonly string[]): WooRow {
  const kind = (['variable', 'variation'] as const).find((one) => types.includes(one)) ?? 'simple';
  const [id, sku] = [cells.line('id'), cells.code('sku')];
  const images = cells.images('images', true);
  const ifOwn = <T>(blank: T): T | undefined => (kind === 'variation' ? undefined : blank);
  const [long, short] = ['description', 'shortDescription'].map((column) =>
    cells.text(column, '')?.replace(/\\(\\?)n/g, (_, escaped) => (escaped ? '\\n' : '\n')),
  );
  const [name, taxClass] = [cells.line('name'), cells.line('taxClass', '')];

  const product = present({
    name: name && decodeHTMLStrict(name),
    descriptionHtml: long || (short ?? long),
    published: cells.choice('published', published, true),
    vendor: listIn(cells, 'brands')?.join(', '),
    categories: listIn(cells, 'categories'),
    tags: listIn(cells, 'tags'),
    images: images?.map((url) => ({ url, alt: '' })),
  });
  const draft = present({
    sku,
    price: cells.price('price'),
    salePrice: salePriceIn(cells),
    barcode: cells.code('barcode'),
    weightGrams: cells.grams('weight', undefined, ifOwn(0)),
    requiresShipping: cells.columns.has('type') ? !types.includes('virtual') : undefined,
    taxable: cells.choice(
      'taxStatus',
      { taxable: true, shipping: false, none: false },
      ifOwn(true),
    ),
    taxClass: taxClass === 'parent' ? undefined : taxClass?.replace(/-rate$/, ''),
    imageUrl: kind === 'variation' && images ? (images[0] ?? null) : undefined,
  });

  const attributes = [...cells.columns]
    .filter((column) => /^option\d+Name$/.test(column))
    .sort((a, b) => a.length - b.length || (a < b ? -1 : 1))
    .flatMap((column) => {
      const label = cells.line(column);
      return label
        ? [{ name: label, values: listIn(cells, column.replace('Name', 'Value')) ?? [] }]
        : [];
    });
  return {
    kind,
    product,
    attributes,
    names: [id && `id:${id}`, sku].filter((one) => typeof one === 'string'),
    parent: cells.code('parent') ?? '',
    variant: {
      row: cells.row,
      draft: { ...draft, optionValues: [] },
      stock: stockIn(cells),
      ...saleDaysIn(cells),
    },
  };
}

/** Blank stock is untracked, unless the product is marked as out of stock. */
function stockIn(cells: Cells): FileVariant['stock'] {
  const count =
    cells.raw('quantity').toLowerCase() === 'parent' ? undefined : cells.stock('quantity');
  const isOut =
    cells.raw('inStock').toLowerCase() !== 'backorder' && cells.flag('inStock') === false;
  const onHand = count ?? (isOut ? 0 : undefined);
  const tracked = onHand !== undefined || (cells.columns.has('quantity') ? false : undefined);
  return present({ onHand, tracked, backorder: cells.choice('backorders', backorders, false) });
}

/** WooCommerce puts a backslash before a comma that is part of a value. */
function listIn(cells: Cells, column: string): string[] | undefined {
  return cells
    .line(column, '')
    ?.split(/(?<!\\),/)
    .map((item) => decodeHTMLStrict(item.replaceAll('\\,', ',').trim()))
    .filter(Boolean);
}
