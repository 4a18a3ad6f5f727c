import type { CatalogFormat, FileProduct } from '../catalog-format.js';
import { quoted, type Notes } from '../findings.js';
import { columnsNamed } from './headers.js';
import { readMagentoRow, type MagentoRow } from './magento-row.js';

export const magento: CatalogFormat<MagentoRow> = {
  name: 'Magento',
  columnOf: columnsNamed({
    sku: ['sku'],
    storeView: ['store_view_code'],
    type: ['product_type'],
    categories: ['categories'],
    name: ['name'],
    description: ['description'],
    weight: ['weight'],
    published: ['product_online'],
    taxClass: ['tax_class_name'],
    visibility: ['visibility'],
    price: ['price'],
    salePrice: ['special_price'],
    saleFrom: ['special_price_from_date'],
    saleUntil: ['special_price_to_date'],
    handle: ['url_key'],
    image: ['base_image'],
    moreImages: ['additional_images'],
    quantity: ['qty'],
    backorders: ['allow_backorders'],
    useConfigBackorders: ['use_config_backorders'],
    manageStock: ['manage_stock'],
    useConfigManageStock: ['use_config_manage_stock'],
    option1Value: ['configurable_variations'],
    attributeSet: ['attribute_set_code'],
  }),
  // "Product type" alone is a likely column in anybody's own sheet.
  recognises: (columns) =>
    columns.has('sku') &&
    ['storeView', 'attributeSet', 'published', 'option1Value', 'handle', 'manageStock'].some(
      (column) => columns.has(column),
    ),

  readRow: (cells) => {
    const { row } = cells;
    const [sku, type] = [cells.code('sku'), cells.raw('type').toLowerCase()];
    if (cells.raw('storeView') !== '') {
      cells.warning({
        code: 'product-skipped',
        message: 'Rows for a single store view were left out.',
      });
    } else if (!['', 'simple', 'virtual', 'downloadable', 'configurable'].includes(type)) {
      cells.warning({
        code: 'product-skipped',
        message: `${quoted(cells.raw('name'))} was not imported: its type is ${quoted(type)}.`,
        row,
        column: 'type',
      });
    } else if (sku) {
      const read = readMagentoRow(cells, sku, type);
      return { row: read, keys: [sku, ...(read.children ?? []).map((child) => child.sku)] };
    } else if (sku === null) {
      cells.error({
        code: 'invalid-product',
        message: 'Every row needs a SKU.',
        row,
        column: 'sku',
      });
    }
    return undefined;
  },

  productsOf: (rows, notes) => {
    const bySku = new Map(rows.map((row) => [row.sku, row]));
    const children = new Set(rows.flatMap((row) => row.children ?? []).map(({ sku }) => sku));
    return rows.flatMap((row): FileProduct[] => {
      const { sku, slug, product, variant, isVisible } = row;
      const other = bySku.get(sku);
      if (other !== row) {
        notes.error({
          code: 'invalid-product',
          message: `Row ${other?.variant.row} has the same SKU.`,
          row: variant.row,
          column: 'sku',
        });
        return [];
      }
      if (row.children) return [configurable(row, bySku, notes)];
      return children.has(sku)
        ? []
        : [
            {
              row: variant.row,
              slug,
              draft: isVisible ? product : { ...product, published: false },
              variants: [variant],
            },
          ];
    });
  },
};

function configurable(
  parent: MagentoRow,
  bySku: ReadonlyMap<string, MagentoRow>,
  notes: Notes,
): FileProduct {
  const {
    children = [],
    slug,
    product,
    variant: { row },
  } = parent;
  const codes = [...new Set(children.flatMap(({ options }) => options.map(([code]) => code)))];
  const variants = children.flatMap(({ sku, options }) => {
    const child = bySku.get(sku);
    if (child?.product.published === false && product.published !== false) {
      notes.warning({
        code: 'product-skipped',
        message: 'This variant is disabled, and was not imported.',
        row: child.variant.row,
        column: 'published',
      });
      return [];
    }
    const optionValues = codes.map((code) => options.find(([one]) => one === code)?.[1] ?? '');
    // A child that the file lacks may be in the shop already. If not, it is refused for having no price.
    const variant = child?.variant ?? { row, stock: {}, draft: { sku } };
    return [{ ...variant, draft: { ...variant.draft, optionValues } }];
  });
  const optionNames = codes.map((code) =>
    code.replaceAll('_', ' ').replace(/^./, (first) => first.toUpperCase()),
  );
  return { row, slug, variants, draft: { ...product, ...(codes.length > 0 && { optionNames }) } };
}
