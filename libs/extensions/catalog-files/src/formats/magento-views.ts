import { decodeHTMLStrict } from 'entities';
import type { FileProduct } from '../catalog-format.js';
import { quoted, type Notes } from '../findings.js';
import type { LocalPrice, LocalText, LocalValues } from '../local/local-values.js';
import type { StoreView, StoreViews } from '../local/store-views.js';
import { switchedOff } from '../local/unused-columns.js';
import type { Cells } from '../reading/cells.js';
import { whereIs } from './magento-product.js';
import { inView, type MagentoRow } from './magento-row.js';
import { leftOut } from './row-notes.js';

export const OTHER_VIEW = 'being of another store view';

/** What the row of a store view gives to a language and a market. `undefined` if the view stands for neither. */
export function readViewRow(
  cells: Cells,
  code: string,
  { language, market }: StoreView,
): LocalValues | undefined {
  if (language === undefined && !market) return undefined;
  const name = cells.line('name');
  const given = {
    name: name && decodeHTMLStrict(name).trim(),
    description: cells.text('description'),
  };
  const texts = Object.entries(given).flatMap(([field, text]): LocalText[] =>
    text && language !== undefined ? [{ language, field, text }] : [],
  );
  const price = market && cells.price('price', undefined, market.currency);
  if (market && cells.raw('salePrice') !== '') {
    const message = `The special prices of the store view ${quoted(code)} were left out. A market has a price and a compare-at price.`;
    cells.warning({ code: 'price-column-skipped', message });
  }
  if (!market) return { row: cells.row, texts, prices: [] };
  const isDisabled = cells.choice('published', { 1: false, 2: true, 0: true });
  const said = isDisabled ? { included: false } : price && { price };
  return { row: cells.row, texts, prices: said ? [{ market: market.id, ...said }] : [] };
}

/** What the merchant can do about a view whose words were left out, if there is anything. */
export function adviceOn(code: string, { lacks }: StoreView): { code: string; message: string }[] {
  if (lacks === 'library') {
    const outcome = 'the names and descriptions of other store views were left out';
    return [{ code: 'module-off', message: switchedOff('language', outcome) }];
  }
  const message = `The language of the store view ${quoted(code)} cannot be told from its code, so its names and descriptions were left out. Pass --store-view ${quoted(`${code}=LANGUAGE`)}, with a tag such as de.`;
  return lacks === 'language' ? [{ code: 'unknown-store-view', message }] : [];
}

/** For a view that has prices of its own, and is no market here. */
export function pricesLeftOut(code: string): { code: string; message: string } {
  const message = `The prices of the store view ${quoted(code)} were left out, since it is no market. To read them, add a market with that id, or pass --store-view ${quoted(`${code}=market:ID`)}.`;
  return { code: 'price-column-skipped', message };
}

function takenAsOwn(code: string): { code: string; message: string } {
  const message = `Where a SKU has no shared row, the names and prices of the store view ${quoted(code)} were taken as the catalogue's own. If they are another language's or market's, pass --store-view ${quoted(`${code}=LANGUAGE`)} or ${quoted(`${code}=market:ID`)}.`;
  return { code: 'unknown-store-view', message };
}

/** One row for each SKU: the shared row under the default view's, or failing both the first view's. */
export function asShoppersSawThem(
  rows: readonly MagentoRow[],
  notes: Notes,
  viewOf: StoreViews,
): Map<string, MagentoRow> {
  // A view that is no translation is likelier to have the catalogue's own words.
  const rankOf = ({ view, local, isPartial }: MagentoRow): number =>
    view === '' ? 0 : view === 'default' ? 1 : isPartial ? 4 : local ? 3 : 2;
  const bySku = new Map<string, MagentoRow>();
  const seen = new Map<string, number>();
  for (const row of rows.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const [key, earlier] = [`${row.view} ${row.sku}`, bySku.get(row.sku)];
    const { price } = row.variant.draft;
    if (seen.has(key)) {
      const message = `Row ${seen.get(key)} has the same SKU.`;
      notes.error({ code: 'invalid-product', message, row: row.variant.row, column: 'sku' });
    } else if (!earlier) {
      bySku.set(row.sku, row);
      if (rankOf(row) === 2 && viewOf(row.view).lacks === 'language')
        notes.warning(takenAsOwn(row.view));
    } else if (row.view === 'default') bySku.set(row.sku, inView(earlier, row));
    else if (!row.local)
      [
        ...adviceOn(row.view, viewOf(row.view)),
        leftOut(whereIs(row), 'storeView', OTHER_VIEW),
      ].forEach(notes.warning);
    else if (price && price.amount !== earlier.variant.draft.price?.amount)
      notes.warning(pricesLeftOut(row.view));
    seen.set(key, row.variant.row);
  }
  return bySku;
}

/** The product with its views' words, and each variant with its views' prices. A child's name is no product's. */
export function withViews(
  product: FileProduct,
  own: MagentoRow,
  rows: readonly MagentoRow[],
  notes: Notes,
): FileProduct {
  if (!rows.some(({ local }) => local)) return product;
  const pricesOf = (wanted: string | null | undefined): LocalPrice[] =>
    rows.flatMap(({ sku, local }) => (sku === wanted ? (local?.prices ?? []) : []));
  // A configurable product that a view has disabled takes its children along.
  const barred = pricesOf(own.sku).filter(({ included }) => included === false);
  const variants = product.variants.map((variant) => {
    const prices = [
      ...barred,
      ...pricesOf(variant.draft.sku).filter(
        ({ market }) => !barred.some((one) => one.market === market),
      ),
    ];
    return prices.length > 0 ? { ...variant, local: { row: variant.row, prices } } : variant;
  });
  const said = new Map<string, string>();
  const local = rows.flatMap((row) => {
    const texts = (row.sku === own.sku ? (row.local?.texts ?? []) : []).filter((one) => {
      const key = `${one.language} ${one.field}`;
      const earlier = said.get(key);
      if (earlier !== undefined && earlier !== one.text) {
        const why = `being a second store view in ${one.language} (map it with --store-view)`;
        notes.warning(leftOut(whereIs(row), 'storeView', why));
      }
      said.set(key, earlier ?? one.text);
      return earlier === undefined;
    });
    return texts.length > 0 ? [{ row: row.variant.row, texts }] : [];
  });
  const why = 'having only rows of store views, and matching no variant in the shop';
  return {
    ...product,
    variants,
    local,
    ...(own.local && { isTranslated: true }),
    ...(own.isPartial && { leftOutIfNew: [leftOut(whereIs(own), 'sku', why)] }),
  };
}
