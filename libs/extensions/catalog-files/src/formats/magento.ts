import type { CatalogFormat, FileProduct, FileVariant } from '../catalog-format.js';
import { quoted, type Notes } from '../findings.js';
import { countOf, valuesAt, withEverydayColumns } from './everyday-columns.js';
import { columnsNamed } from './headers.js';
import { inView, readMagentoRow, type MagentoRow } from './magento-row.js';
import { present } from './present.js';
import { leftOut, notOnSale, placeOf, soldOut, switchedOff, type RowPlace } from './row-notes.js';

const names = {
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
  inStock: ['is_in_stock'],
  backorders: ['allow_backorders'],
  useConfigBackorders: ['use_config_backorders'],
  manageStock: ['manage_stock'],
  useConfigManageStock: ['use_config_manage_stock'],
  option1Value: ['configurable_variations'],
  attributeSet: ['attribute_set_code'],
};
const named = columnsNamed(names);
const ownColumns = [
  'storeView',
  'attributeSet',
  'published',
  'option1Value',
  'handle',
  'manageStock',
  'inStock',
];
const types = ['simple', 'virtual', 'downloadable', 'configurable'];
const OTHER_VIEW = 'being of another store view';

export const magento: CatalogFormat<MagentoRow> = {
  name: 'Magento',
  fields: Object.keys(names),
  columnOf: named,
  recognises: (columns) =>
    columns.has('sku') && [...ownColumns, 'type'].some((column) => columns.has(column)),
  examine: (sample) => {
    // "Product type" alone is a likely column in anybody's own sheet, but not with these values.
    const values = valuesAt(sample, sample.columns.indexOf('type'));
    // Only the header's own words are proof, and not a field that the merchant has mapped.
    const isMagento =
      sample.header.some((cell) => ownColumns.includes(named(cell) ?? '')) ||
      (sample.header.includes('product_type') &&
        values.filter((value) => types.includes(value)).length * 2 > values.length);
    return {
      columns: withEverydayColumns(sample, ['name', 'price', 'quantity']),
      evidence: isMagento ? countOf(sample.columns) + 1 : 0,
    };
  },

  readRow: (cells) => {
    const [sku, type] = [cells.code('sku'), cells.raw('type').toLowerCase()];
    const view = cells
      .raw('storeView')
      .toLowerCase()
      .replace(/^admin$/, '');
    const isWhole =
      cells.raw('name') !== '' && (cells.raw('price') !== '' || cells.raw('option1Value') !== '');
    if (view !== '' && view !== 'default' && !isWhole) {
      cells.warning(leftOut(placeOf(cells), 'storeView', OTHER_VIEW));
    } else if (type !== '' && !types.includes(type)) {
      cells.warning(leftOut(placeOf(cells), 'type', `being of the type ${quoted(type)}`));
    } else if (sku) {
      const read = readMagentoRow(cells, sku, type, view);
      return { row: read, keys: [sku, ...(read.children ?? []).map((child) => child.sku)] };
    } else if (sku === null) {
      const message = 'Every row needs a SKU.';
      cells.error({ code: 'invalid-product', message, row: cells.row, column: 'sku' });
    }
    return undefined;
  },

  productsOf: (rows, notes) => {
    const bySku = asShoppersSawThem(rows, notes);
    const all = [...bySku.values()];
    const children = new Set(all.flatMap((row) => row.children ?? []).map(({ sku }) => sku));
    return all
      .filter((row) => row.children !== undefined || !children.has(row.sku))
      .map((row) => productOf(row, bySku, notes));
  },
};

function whereIs({ sku, product, variant }: MagentoRow): RowPlace {
  return { row: variant.row, name: product.name ?? sku };
}

/** One row for each SKU: the shared row under the default view's, or failing both the first view's. */
function asShoppersSawThem(rows: readonly MagentoRow[], notes: Notes): Map<string, MagentoRow> {
  const rankOf = ({ view }: MagentoRow): number => (view === '' ? 0 : view === 'default' ? 1 : 2);
  const bySku = new Map<string, MagentoRow>();
  const seen = new Map<string, number>();
  for (const row of rows.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const [key, earlier] = [`${row.view} ${row.sku}`, bySku.get(row.sku)];
    if (seen.has(key)) {
      const message = `Row ${seen.get(key)} has the same SKU.`;
      notes.error({ code: 'invalid-product', message, row: row.variant.row, column: 'sku' });
    } else if (!earlier) bySku.set(row.sku, row);
    else if (row.view === 'default') bySku.set(row.sku, inView(earlier, row));
    else notes.warning(leftOut(whereIs(row), 'storeView', OTHER_VIEW));
    seen.set(key, row.variant.row);
  }
  return bySku;
}

function productOf(
  row: MagentoRow,
  bySku: ReadonlyMap<string, MagentoRow>,
  notes: Notes,
): FileProduct {
  const { slug, product, pictures, children, isVisible = true } = row;
  const codes = [...new Set(children?.flatMap(({ options }) => options.map(([code]) => code)))];
  const optionNames = codes.map((code) =>
    code.replaceAll('_', ' ').replace(/^./, (first) => first.toUpperCase()),
  );
  const variants = children ? variantsOf(row, codes, bySku, notes) : [variantOf(row, notes)];
  const isPriced = variants.some(({ leftOutIfNew }) => !leftOutIfNew);
  if (isPriced && product.published === false)
    notes.warning(notOnSale(whereIs(row), 'published', 'being disabled'));
  else if (isPriced && !isVisible)
    notes.warning(notOnSale(whereIs(row), 'visibility', 'not being visible by itself'));
  const leftOutIfNew =
    children?.length === 0
      ? [leftOut(whereIs(row), 'option1Value', 'having no variation in the file')]
      : children
        ? undefined
        : row.variant.leftOutIfNew;
  return {
    ...{ row: row.variant.row, slug, variants },
    ...present({ pictures, leftOutIfNew }),
    draft: {
      ...product,
      ...(!isVisible && { published: false }),
      ...(codes.length > 0 && { optionNames }),
    },
  };
}

/** Magento sells nothing that is marked out of stock, whatever its count, unless it manages no stock for it. */
function variantOf(row: MagentoRow, notes: Notes): FileVariant {
  const { onHand, tracked, backorder } = row.variant.stock;
  if (row.isInStock !== false || tracked === false) return row.variant;
  if (onHand !== 0 || backorder)
    notes.warning(notOnSale(whereIs(row), 'inStock', 'being marked out of stock'));
  return { ...row.variant, stock: soldOut };
}

function variantsOf(
  parent: MagentoRow,
  codes: readonly string[],
  bySku: ReadonlyMap<string, MagentoRow>,
  notes: Notes,
): FileVariant[] {
  const isOut = parent.isInStock === false && parent.variant.stock.tracked !== false;
  if (isOut) notes.warning(notOnSale(whereIs(parent), 'inStock', 'being marked out of stock'));

  function childOf(sku: string): FileVariant {
    const child = bySku.get(sku);
    if (!child) {
      // A child that the file lacks may be in the shop already.
      const { row } = parent.variant;
      const missing = leftOut({ row, name: sku }, 'option1Value', 'having no row of its own');
      return { row, stock: {}, draft: { sku, optionValues: [] }, leftOutIfNew: [missing] };
    }
    if (child.product.published !== false || parent.product.published === false)
      return variantOf(child, notes);
    notes.warning(leftOut(whereIs(child), 'published', 'being disabled'));
    return switchedOff(child.variant);
  }

  return (parent.children ?? []).map(({ sku, options }) => {
    const variant = childOf(sku);
    const optionValues = codes.map((code) => options.find(([one]) => one === code)?.[1] ?? '');
    return {
      ...variant,
      ...(isOut && { stock: soldOut }),
      draft: { ...variant.draft, optionValues },
    };
  });
}
