import type { FileProduct } from '../catalog-format.js';
import { quoted, type Notes } from '../findings.js';
import type { FittingFormat } from '../local/local-format.js';
import type { StoreViews } from '../local/store-views.js';
import type { Cells } from '../reading/cells.js';
import { countOf, valuesAt, withEverydayColumns } from './everyday-columns.js';
import { columnsNamed } from './headers.js';
import { productOf } from './magento-product.js';
import { readMagentoRow, type MagentoRow } from './magento-row.js';
import {
  OTHER_VIEW,
  adviceOn,
  asShoppersSawThem,
  pricesLeftOut,
  readViewRow,
  withViews,
} from './magento-views.js';
import { present } from './present.js';
import { leftOut, placeOf } from './row-notes.js';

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

export const magento: FittingFormat<MagentoRow> = {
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

  readRow: (cells) => readRow(cells, () => ({})),
  productsOf: (rows, notes) => productsOf(rows, notes, () => ({})),
  fittedTo: ({ viewOf }) => ({
    ...magento,
    readRow: (cells) => readRow(cells, viewOf),
    productsOf: (rows, notes) => productsOf(rows, notes, viewOf),
  }),
};

function readRow(
  cells: Cells,
  viewOf: StoreViews,
): { keys: string[]; row: MagentoRow } | undefined {
  const [sku, type] = [cells.code('sku'), cells.raw('type').toLowerCase()];
  const view = cells
    .raw('storeView')
    .toLowerCase()
    .replace(/^admin$/, '');
  const meaning = view === '' || view === 'default' ? undefined : viewOf(view);
  const local = meaning && readViewRow(cells, view, meaning);
  const isWhole =
    cells.raw('name') !== '' && (cells.raw('price') !== '' || cells.raw('option1Value') !== '');
  // A price in a market's currency cannot be the catalogue's.
  const isPartial =
    meaning !== undefined &&
    (!isWhole || meaning.market !== undefined || meaning.isIgnored === true);
  if (isPartial) adviceOn(view, meaning).forEach(cells.warning);
  if (isPartial && !local) {
    cells.warning(leftOut(placeOf(cells), 'storeView', OTHER_VIEW));
  } else if (type !== '' && !types.includes(type)) {
    cells.warning(leftOut(placeOf(cells), 'type', `being of the type ${quoted(type)}`));
  } else if (sku && isPartial && local) {
    if (!meaning.market && cells.raw('price') !== '') cells.warning(pricesLeftOut(view));
    const variant = { row: cells.row, draft: { sku, optionValues: [] }, stock: {} };
    return {
      keys: [sku],
      row: { sku, view, slug: undefined, product: {}, variant, local, isPartial },
    };
  } else if (sku) {
    const read = { ...readMagentoRow(cells, sku, type, view), ...present({ local }) };
    return { row: read, keys: [sku, ...(read.children ?? []).map((child) => child.sku)] };
  } else if (sku === null) {
    const message = 'Every row needs a SKU.';
    cells.error({ code: 'invalid-product', message, row: cells.row, column: 'sku' });
  }
  return undefined;
}

function productsOf(rows: readonly MagentoRow[], notes: Notes, viewOf: StoreViews): FileProduct[] {
  const bySku = asShoppersSawThem(rows, notes, viewOf);
  const all = [...bySku.values()];
  const children = new Set(all.flatMap((row) => row.children ?? []).map(({ sku }) => sku));
  return all
    .filter((row) => row.children !== undefined || !children.has(row.sku))
    .map((row) => withViews(productOf(row, bySku, notes), row, rows, notes));
}
