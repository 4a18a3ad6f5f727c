import { slugOf } from '@mortise/catalog';
import type { CatalogFormat, FileProduct } from '../catalog-format.js';
import { quoted, type Notes } from '../findings.js';
import { leftOut, notOnSale, placeOf } from './row-notes.js';
import { examineWoo, wooColumnOf, wooFields } from './woocommerce-columns.js';
import { readWooRow, type WooRow } from './woocommerce-row.js';
import { variableProduct } from './woocommerce-variations.js';

const knownTypes = ['simple', 'variable', 'variation', 'virtual', 'downloadable'];

export const wooCommerce: CatalogFormat<WooRow> = {
  name: 'WooCommerce',
  fields: wooFields,
  columnOf: wooColumnOf,
  examine: examineWoo,
  recognises: (columns) =>
    (columns.has('name') || columns.has('sku')) &&
    (columns.has('price') ||
      (columns.has('type') && (columns.has('parent') || columns.has('quantity')))),

  readRow: (cells) => {
    const types = cells
      .raw('type')
      .normalize('NFKC')
      .toLowerCase()
      .split(/\s*,\s*/)
      .filter(Boolean);
    const unknown = types.find((type) => !knownTypes.includes(type));
    if (unknown !== undefined) {
      cells.warning(leftOut(placeOf(cells), 'type', `being of the type ${quoted(unknown)}`));
      return undefined;
    }
    const row = readWooRow(cells, types);
    // A variation often repeats its parent's SKU, or another's, so only its parent places it.
    if (row.kind === 'variation') return { row, keys: [row.parent].filter(Boolean) };
    // Products with no SKU that share a name come together, to be told apart.
    const name = row.variant.draft.sku ? undefined : row.product.name?.toLowerCase();
    return { row, keys: name === undefined ? row.names : [...row.names, `name:${name}`] };
  },

  productsOf: (rows, notes) => {
    const parents = rows.filter(({ kind }) => kind === 'variable');
    const byName = new Map(
      parents.toReversed().flatMap((one) => one.names.map((name) => [name, one])),
    );
    const variations = new Map(parents.map((parent) => [parent, [] as WooRow[]]));
    const others = rows.filter((row) => {
      const parent = row.kind === 'variation' ? byName.get(row.parent) : undefined;
      if (parent) variations.get(parent)?.push(row);
      return !parent;
    });
    const sharesSku = rows.filter(({ kind }) => kind !== 'variation').length > 1;
    const products = others.flatMap((row) => {
      const own = variations.get(row);
      const product = own ? withVariations(row, own, notes) : alone(row, sharesSku, notes);
      return product ? [{ row, product }] : [];
    });
    // One that has no price must not take the name from one that has.
    const priced = products.filter(({ product }) => hasPrice(product));
    for (const { row } of priced.filter((one) => one.row.kind !== 'variation'))
      if (row.offSale) notes.warning(notOnSale(row.place, ...row.offSale));
    return toldApart([...priced, ...products.filter(({ product }) => !hasPrice(product))]);
  },
};

function hasPrice({ variants }: FileProduct): boolean {
  return variants.some(({ leftOutIfNew }) => !leftOutIfNew);
}

function alone(row: WooRow, sharesSku: boolean, notes: Notes): FileProduct | undefined {
  const { kind, place, product, variant, summaryHtml } = row;
  if (kind === 'simple' && row.attributes.length > 0) {
    const message = 'Attributes that no variation uses were left out.';
    notes.warning({ code: 'attributes-skipped', message });
  }
  // A variation with no parent in the file can still update the variant that has its SKU.
  const leftOutIfNew =
    kind === 'variation'
      ? [leftOut(place, 'parent', 'being a variation of a product that the file lacks')]
      : variant.leftOutIfNew;
  const draft = kind === 'variation' ? {} : product;
  if (leftOutIfNew && !variant.draft.sku && !draft.name) {
    leftOutIfNew.forEach(notes.warning);
    return undefined;
  }
  // Its blank stock does not show that it is uncounted, because the parent may have the count.
  const variants = [kind === 'variation' ? { ...variant, sellsUncounted: false } : variant];
  return {
    ...{ row: place.row, sharesSku, draft, variants },
    ...(leftOutIfNew && { leftOutIfNew }),
    ...(kind === 'simple' && summaryHtml !== undefined && { summaryHtml }),
  };
}

function withVariations(
  parent: WooRow,
  variations: readonly WooRow[],
  notes: Notes,
): FileProduct | undefined {
  if (variations.length > 0) return variableProduct(parent, variations, notes);
  notes.warning(leftOut(parent.place, 'type', 'having no variation in the file'));
  return undefined;
}

/** WooCommerce lets products share a name. With no SKU to tell them apart, the later ones go by their IDs. */
function toldApart(products: readonly { row: WooRow; product: FileProduct }[]): FileProduct[] {
  const names = new Set<string>();
  return products.map(({ row: { id }, product }) => {
    const name = product.draft.name?.toLowerCase();
    if (name === undefined || product.variants.some(({ draft }) => draft.sku)) return product;
    const isRepeat = names.has(name);
    names.add(name);
    if (!isRepeat || id === undefined) return product;
    const handle = `${slugOf(name) || 'product'}-${slugOf(id)}`;
    return { ...product, draft: { ...product.draft, handle } };
  });
}
