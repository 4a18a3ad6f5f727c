import { decodeHTMLStrict } from 'entities';
import type { FileProduct, FileVariant } from '../catalog-format.js';
import type { Cells } from '../reading/cells.js';
import { present } from './present.js';
import { ifUnpriced, notOnSale, placeOf, soldOut, type RowPlace } from './row-notes.js';
import { saleDaysIn, salePriceIn } from './sale-price.js';

export interface WooRow {
  readonly kind: 'simple' | 'variable' | 'variation';
  readonly place: RowPlace;
  readonly id: string | undefined;
  /** The column that keeps it off sale, and why. */
  readonly offSale: readonly [column: string, why: string] | undefined;
  /** The short description, in a file that has no long one. */
  readonly summaryHtml: string | undefined;
  /** Whether it is switched off, which a draft is not. */
  readonly isDisabled: boolean;
  /** What a variation may call this row by: `id:44`, or its SKU. */
  readonly names: readonly string[];
  readonly parent: string;
  readonly product: FileProduct['draft'];
  /** A variation's has only what it does not take from its parent. */
  readonly variant: FileVariant;
  readonly attributes: readonly { readonly name: string; readonly values: readonly string[] }[];
}

const statuses = {
  ...{ 1: 'published', 0: 'private', '-1': 'a draft', 2: 'awaiting review' },
  ...{ true: 'published', false: 'private' },
};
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
  const [id, sku] = [cells.line('id')?.replace(/[.,]0+$/, ''), cells.code('sku')];
  const images = cells.images('images', true);
  const ifOwn = <T>(blank: T): T | undefined => (kind === 'variation' ? undefined : blank);
  const [long, short] = ['description', 'shortDescription'].map((column) =>
    cells.text(column, '')?.replace(/\\(\\?)n/g, (_, escaped) => (escaped ? '\\n' : '\n')),
  );
  const [name, taxClass] = [cells.line('name'), cells.line('taxClass', '')];

  const status = cells.choice('published', statuses, 'published');
  const isHidden = cells.raw('visibility').toLowerCase() === 'hidden';
  const isUnpublished = status !== undefined && status !== 'published';

  const product = present({
    name: name && decodeHTMLStrict(name),
    descriptionHtml: long === '' ? (short ?? long) : long,
    published: isHidden ? false : status === undefined ? undefined : !isUnpublished,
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
  const stock = stockIn(cells);
  const sellsUncounted =
    cells.columns.has('quantity') &&
    cells.raw('quantity') === '' &&
    stock.tracked === undefined &&
    (cells.raw('inStock') !== '' || (kind === 'variation' && cells.raw('published') !== ''));
  return {
    ...{ kind, id, product, attributes },
    place: placeOf(cells),
    offSale: isUnpublished
      ? ['published', `being ${status}`]
      : isHidden
        ? ['visibility', 'being hidden from the catalogue']
        : undefined,
    summaryHtml: long === undefined ? short : undefined,
    isDisabled: status === 'private',
    names: [id && `id:${id}`, sku].filter((one) => typeof one === 'string'),
    parent: cells.code('parent') ?? '',
    variant: {
      row: cells.row,
      draft: { ...draft, optionValues: [] },
      stock,
      ...(sellsUncounted && { sellsUncounted }),
      ...saleDaysIn(cells),
      ...ifUnpriced(cells),
    },
  };
}

/** Blank stock says nothing, unless the product is marked as out of stock. */
function stockIn(cells: Cells): FileVariant['stock'] {
  const count =
    cells.raw('quantity').toLowerCase() === 'parent' ? undefined : cells.stock('quantity');
  const isOut =
    cells.raw('inStock').toLowerCase() !== 'backorder' && cells.flag('inStock') === false;
  const backorder = cells.choice('backorders', backorders, false);
  if (isOut && count)
    cells.warning(notOnSale(placeOf(cells), 'inStock', 'being marked out of stock'));
  if (isOut) return soldOut;
  const tracked = count === undefined ? undefined : true;
  return present({ onHand: count, tracked, backorder });
}

/** WooCommerce puts a backslash before a comma that is part of a value. */
function listIn(cells: Cells, column: string): string[] | undefined {
  return cells
    .line(column, '')
    ?.split(/(?<!\\),/)
    .map((item) => decodeHTMLStrict(item.replaceAll('\\,', ',').trim()))
    .filter(Boolean);
}
