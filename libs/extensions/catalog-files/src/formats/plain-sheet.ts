import type { CatalogFormat, FileProduct } from '../catalog-format.js';
import { columnsNamed } from './headers.js';
import { present } from './present.js';
import { salePriceIn } from './sale-price.js';

/** One product in each row, under the names that people give their own columns. */
export const plainSheet: CatalogFormat<FileProduct> = {
  name: 'plain sheet',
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
    ['price', 'quantity', 'salePrice'].some((column) => columns.has(column)),

  readRow: (cells) => {
    const { row } = cells;
    const isTotal = (column: string): boolean =>
      /^((grand|sub) ?)?(totals?|sum|summe|gesamt):?$/i.test(cells.raw(column));
    if (
      ['name', 'sku'].some(isTotal) &&
      ['name', 'sku'].every((column) => isTotal(column) || cells.raw(column) === '')
    ) {
      cells.warning({
        code: 'product-skipped',
        message:
          'This looks like a row of totals, and was not imported. If it is a product, give it a SKU.',
        row,
      });
      return undefined;
    }
    const [name, sku, onHand] = [cells.line('name'), cells.code('sku'), cells.stock('quantity')];
    const draft = present({
      name,
      descriptionHtml: cells.text('description', ''),
      vendor: cells.line('vendor', ''),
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
    const variants = [
      {
        row,
        draft: { ...variant, optionValues: [] },
        stock: onHand === undefined ? {} : { onHand, tracked: true },
      },
    ];
    return { keys: sku ? [sku] : [], row: { row, draft, variants } };
  },

  productsOf: (rows) => rows.map((product) => ({ ...product, sharesSku: rows.length > 1 })),
};
