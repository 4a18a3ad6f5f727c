import type { CatalogFormat, FileProduct } from '../catalog-format.js';
import { quoted, type Notes } from '../findings.js';
import { columnsNamed, foldHeader } from './headers.js';
import { readWooRow, type WooRow } from './woocommerce-row.js';
import { variableProduct } from './woocommerce-variations.js';

const named = columnsNamed({
  id: ['ID'],
  type: ['Type'],
  sku: ['SKU'],
  barcode: ['GTIN, UPC, EAN, or ISBN'],
  name: ['Name'],
  published: ['Published'],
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
});

const knownTypes = ['simple', 'variable', 'variation', 'virtual', 'downloadable'];

export const wooCommerce: CatalogFormat<WooRow> = {
  name: 'WooCommerce',
  columnOf: (header) => {
    const [, number, part] = /^attribute(\d+)(name|values?)$/.exec(foldHeader(header)) ?? [];
    return number ? `option${number}${part === 'name' ? 'Name' : 'Value'}` : named(header);
  },
  recognises: (columns) =>
    (columns.has('name') || columns.has('sku')) &&
    (columns.has('price') || (columns.has('type') && columns.has('parent'))),

  readRow: (cells) => {
    const types = cells
      .raw('type')
      .toLowerCase()
      .split(/\s*,\s*/)
      .filter(Boolean);
    if (types.some((type) => !knownTypes.includes(type))) {
      const message = `${quoted(cells.raw('name'))} was not imported: its type is ${quoted(cells.raw('type'))}.`;
      cells.warning({ code: 'product-skipped', message, row: cells.row, column: 'type' });
      return undefined;
    }
    const row = readWooRow(cells, types);
    // A variation often repeats its parent's SKU, or another's, so only its parent places it.
    return { row, keys: row.kind === 'variation' ? [row.parent].filter(Boolean) : row.names };
  },

  productsOf: (rows, notes) => {
    const parents = rows.filter(({ kind }) => kind === 'variable');
    const parentOf = (row: WooRow): WooRow | undefined =>
      row.kind === 'variation'
        ? parents.find(({ names }) => names.includes(row.parent))
        : undefined;
    const sharesSku = rows.filter(({ kind }) => kind !== 'variation').length > 1;
    return rows.flatMap((row): FileProduct[] => {
      if (parentOf(row)) return [];
      if (row.kind === 'variable')
        return withVariations(
          row,
          rows.filter((other) => parentOf(other) === row),
          notes,
        );
      if (row.kind === 'simple' && row.attributes.length > 0) {
        notes.warning({
          code: 'attributes-skipped',
          message: 'Attributes that no variation uses were left out.',
        });
      }
      // A variation with no parent in the file can still update the variant that has its SKU.
      return [
        {
          row: row.variant.row,
          sharesSku,
          draft: row.kind === 'simple' ? row.product : {},
          variants: [row.variant],
        },
      ];
    });
  },
};

function withVariations(parent: WooRow, all: readonly WooRow[], notes: Notes): FileProduct[] {
  const enabled = all.filter(({ product }) => product.published !== false);
  // A draft's variations are all exported as drafts.
  const variations = parent.product.published === false ? all : enabled;
  for (const { variant } of all.filter((one) => !variations.includes(one))) {
    notes.warning({
      code: 'product-skipped',
      message: 'This variation is not enabled, and was not imported.',
      row: variant.row,
      column: 'published',
    });
  }
  if (variations.length > 0) return [variableProduct(parent, variations, notes)];
  const message = `${quoted(parent.product.name ?? '')} was not imported: the file has no variation of it.`;
  notes.warning({ code: 'product-skipped', message, row: parent.variant.row, column: 'type' });
  return [];
}
