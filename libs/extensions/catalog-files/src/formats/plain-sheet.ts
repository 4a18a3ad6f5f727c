import type { CatalogFormat, FileProduct } from '../catalog-format.js';
import {
  availabilities,
  statuses,
  withEverydayColumns,
  withSurestColumns,
} from './everyday-columns.js';
import { columnsNamed } from './headers.js';
import { present } from './present.js';
import { isRowOfTotals, notOnSale, placeOf, soldOut } from './row-notes.js';
import { salePriceIn } from './sale-price.js';

const fields = [
  ...(['name', 'sku', 'price', 'salePrice', 'quantity', 'inStock', 'published'] as const),
  ...([
    'description',
    'categories',
    'type',
    'tags',
    'vendor',
    'barcode',
    'weight',
    'image',
  ] as const),
];

/** One product in each row, under the names that people give their own columns. */
export const plainSheet: CatalogFormat<FileProduct> = {
  name: 'plain sheet',
  fields,
  // These words need no proof. The others in `everyday-words.ts` count where the values agree.
  columnOf: columnsNamed({
    name: [
      'Name',
      'Title',
      'Product',
      'Product name',
      'Item',
      'Item name',
      'Artikel',
      'Bezeichnung',
      'Nom',
      'Nombre',
    ],
    price: ['Price', 'Unit price', 'Regular price', 'Variant Price', 'Preis', 'Prix', 'Precio'],
    sku: ['SKU', 'Variant SKU', 'Product code', 'Item number', 'Article number', 'Artikelnummer'],
    quantity: [
      'Stock',
      'Quantity',
      'Qty',
      'On hand',
      'Inventory',
      'Stock quantity',
      'Inventory quantity',
      'Variant Inventory Qty',
      'Bestand',
    ],
    salePrice: ['Sale price', 'Special price'],
    description: ['Description', 'Beschreibung'],
    categories: ['Category', 'Categories', 'Kategorie'],
    vendor: ['Brand', 'Vendor'],
    barcode: ['Barcode', 'EAN', 'GTIN', 'UPC'],
    weight: ['Weight', 'Grams', 'Weight g', 'Weight kg', 'Gewicht'],
    image: ['Image', 'Image URL'],
  }),
  recognises: (columns) =>
    (columns.has('name') || columns.has('sku')) &&
    ['price', 'quantity', 'salePrice', 'inStock'].some((column) => columns.has(column)),
  // Any platform's file would pass for a plain sheet, so that has the least evidence there is.
  examine: (sample) => ({
    columns: withSurestColumns({ ...sample, columns: withEverydayColumns(sample, fields) }),
    evidence: 1,
  }),

  readRow: (cells) => {
    const { row } = cells;
    if (isRowOfTotals(cells)) return undefined;
    const [name, sku, onHand] = [cells.line('name'), cells.code('sku'), cells.stock('quantity')];
    const draft = present({
      name,
      descriptionHtml: cells.text('description', ''),
      vendor: cells.line('vendor', ''),
      type: cells.line('type', ''),
      tags: cells.line('tags', '')?.split(','),
      published: cells.choice('published', statuses),
      categories: cells
        .line('categories', '')
        ?.split('|')
        .map((trail) => trail.trim())
        .filter(Boolean),
      images: cells.images('image', true)?.map((url) => ({ url, alt: '' })),
    });
    const variant = present({
      sku,
      price: cells.price('price'),
      salePrice: salePriceIn(cells),
      barcode: cells.code('barcode'),
      weightGrams: cells.grams('weight', undefined, 0),
    });
    const counted = onHand === undefined ? {} : { onHand, tracked: true };
    const isOut = cells.choice('inStock', availabilities) === false;
    if (isOut && onHand)
      cells.warning(notOnSale(placeOf(cells), 'inStock', 'being marked out of stock'));
    const stock = isOut ? soldOut : counted;
    const variants = [{ row, draft: { ...variant, optionValues: [] }, stock }];
    return { keys: sku ? [sku] : [], row: { row, draft, variants } };
  },

  productsOf: (rows) => rows.map((product) => ({ ...product, sharesSku: rows.length > 1 })),
};
