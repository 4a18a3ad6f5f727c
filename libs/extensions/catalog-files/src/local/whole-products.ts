import type { Catalog } from '@mortise/catalog';
import type { Product } from '@mortise/product';
import type { FileVariant } from '../catalog-format.js';
import { quoted, type Notes } from '../findings.js';
import type { Identified } from '../identity/identify.js';
import { localKey } from './local-columns.js';
import type { LocalValues } from './local-values.js';

/** Gives what is said of a whole product to its variants, and refuses rows that would change what the shop lacks. */
export async function withStoredVariants(
  batch: readonly Identified[],
  catalog: Catalog,
  notes: Notes,
): Promise<Identified[]> {
  const found = await catalog.findProducts(batch.map(({ draft }) => draft.handle));
  const products = new Map(found.map((one) => [one.handle, one]));

  return batch.flatMap((given): Identified[] => {
    const { row, draft, onlyStock, variants } = given;
    const stored = products.get(draft.handle);
    if (!stored) {
      if (!onlyStock) return [given];
      const message = `No product has the handle ${quoted(draft.handle)}.`;
      notes.error({ code: 'invalid-product', message, row, column: 'handle' });
      return [];
    }
    const unmatched = onlyStock ? variants.filter((one) => one.draft.id === undefined) : [];
    for (const { row: at } of unmatched) {
      const message = `This is no variant of ${quoted(draft.handle)}, or it is listed twice.`;
      notes.error({ code: 'invalid-product', message, row: at, column: 'sku' });
    }
    if (unmatched.length > 0) return [];

    const { name, descriptionHtml, ...untranslated } = draft;
    const isTranslation = given.isTranslated && (name ?? descriptionHtml) !== undefined;
    const [whole, second] = (given.local ?? []).filter((one) => one.prices?.length || one.counts);
    const product = {
      ...given,
      ...(isTranslation && { draft: untranslated }),
      ...(given.isTranslated && {
        variants: variants.map((one) => atOwnPrice(one, stored, notes)),
      }),
    };
    if (!whole || (variants.length > 0 && !onlyStock)) return [product];
    if (second ?? variants[0]) {
      const message = `Row ${whole.row} is for every variant of this product. Give each row its SKU.`;
      notes.error({ code: 'invalid-product', message, row: (second ?? variants[0] ?? whole).row });
      return [];
    }
    return [{ ...product, variants: variantsFor(whole, stored, notes) }];
  });
}

/** A translated row may be priced in its own currency, so a variant that the shop has keeps its prices. */
function atOwnPrice(given: FileVariant, stored: Product, notes: Notes): FileVariant {
  const { price, salePrice, ...draft } = given.draft;
  const own = stored.variants.find(({ id }) => id === draft.id)?.price;
  if (!own) return given;
  if (salePrice || (price && price.amount !== own.amount)) {
    const message =
      "The row is only a translation, so its prices were left out. To read them, map its store view to a market, or to the catalogue's language.";
    const reason = 'translations whose prices were left out';
    notes.warning({
      code: 'price-column-skipped',
      message,
      reason,
      row: given.row,
      column: 'price',
    });
  }
  return { ...given, draft };
}

function variantsFor(whole: LocalValues, stored: Product, notes: Notes): FileVariant[] {
  const { row, prices = [], counts = [] } = whole;
  const [count] = counts;
  if (count && stored.variants.length > 1) {
    const message = 'The product has several variants. Say which one is counted, by its SKU.';
    notes.error({
      code: 'invalid-product',
      message,
      row,
      column: localKey('quantity', count.place),
    });
  }
  return stored.variants.map(({ id, optionValues }) => ({
    row,
    draft: { id, optionValues },
    stock: {},
    local: { row, prices, ...(count && { counts, counted: 'some' as const }) },
  }));
}
