import type { Catalog, ProductHistory } from '@mortise/catalog';
import type { Inventory } from '@mortise/inventory';
import { variantName, type Variant } from '@mortise/product';
import type { FileProduct, FileVariant } from '../catalog-format.js';
import { quoted, type Notes } from '../findings.js';
import { keptPlacesOf } from '../local/kept-places.js';
import { ownStockOf } from '../own-stock.js';
import type { FileNames } from './file-names.js';
import { createIdentifier, type Identified } from './identify.js';
import type { KnownProducts } from './known-products.js';
import { matchVariants } from './match-variants.js';
import type { PossibleRenames } from './possible-renames.js';
import { createSkuOwners } from './sku-owners.js';
import { stockChangeOf } from './stale-count.js';
import { besideStoredVariants } from './unlisted-variants.js';
import { leavesOptions, picturesAfter, withWholeSale } from './unmentioned.js';

interface Reconciling {
  readonly catalog: Catalog;
  readonly inventory: Inventory;
  readonly file: FileNames;
  readonly columns: ReadonlySet<string>;
  readonly notes: Notes;
  readonly renames: PossibleRenames;
  readonly reference: string;
  readonly countsMayBeFlags: boolean;
}

/** Turns what a file says into what it changes, batch by batch: of which product, which variants, and what stock. */
export function createReconciler({
  catalog,
  inventory,
  file,
  columns,
  notes,
  renames,
  reference,
  countsMayBeFlags,
}: Reconciling): (batch: readonly FileProduct[]) => Promise<Identified[]> {
  const identify = createIdentifier(catalog, file, notes);
  const owners = createSkuOwners(inventory, file, notes);
  // No other program writes these two columns.
  const isExport = columns.has('specialPrices') && columns.has('taxClass');
  const counting = { inventory, notes, isExport, reference, countsMayBeFlags };

  /** A variant that left the product can come back, unless it went to another. */
  async function withoutMoved(known: ProductHistory): Promise<ProductHistory> {
    const { product, formerVariants } = known;
    const gone = formerVariants.filter(({ id }) => !product.variants.some((one) => one.id === id));
    if (gone.length === 0) return known;
    const moved = await catalog.findVariants(gone.map(({ id }) => id));
    return { ...known, formerVariants: formerVariants.filter(({ id }) => !moved.has(id)) };
  }

  async function withVariants(given: Identified, shop: KnownProducts): Promise<Identified> {
    const known = shop.at(given.draft.handle);
    const matches = new Map(
      known && matchVariants(given, owners.remainderOf(await withoutMoved(known))),
    );
    owners.claim(matches.values());
    if (given.onlyStock) return countsOf(given, matches, known);
    for (const row of given.variants) {
      const moved = matches.has(row) ? undefined : owners.takeFor(row, given, shop);
      if (moved) matches.set(row, moved);
    }
    const stored = known?.product;
    const own = new Set(stored?.variants.map(({ id }) => id));
    const keepsOptions =
      stored !== undefined &&
      leavesOptions(given, stored, columns) &&
      (!given.draft.optionNames || matches.size === given.variants.length);

    const variants = given.variants.map((row): FileVariant => {
      const match = matches.get(row);
      if (!match) return row;
      warnIfFree(row, match);
      const draft = { ...withWholeSale(row, match, columns, notes), id: match.id };
      if (!own.has(match.id)) return { ...row, draft: { ...match, ...draft, takesOver: true } };
      return {
        ...row,
        draft: keepsOptions ? { ...draft, optionValues: match.optionValues } : draft,
      };
    });
    const { summaryHtml } = given;
    const described = {
      ...(summaryHtml && !stored?.descriptionHtml && { descriptionHtml: summaryHtml }),
      ...given.draft,
    };
    if (!stored) return { ...given, draft: described, variants };
    warnOfRenames(given, matches, stored.variants);
    const images = picturesAfter(given, stored, columns);
    const draft = {
      ...described,
      ...(images && { images }),
      ...(keepsOptions && given.draft.optionNames && { optionNames: stored.optionNames }),
    };
    return { ...given, draft, variants };
  }

  function warnIfFree({ row, draft: { price } }: FileVariant, stored: Variant): void {
    if (price?.amount !== 0 || stored.price.amount === 0) return;
    const [message, reason] = ['The price becomes 0, so this is now free.', 'given a price of 0'];
    notes.warning({ code: 'zero-price', message, reason, row, column: 'price' });
  }

  /** With no SKU of its own, a renamed variant looks like a new one beside one that the file leaves out. */
  function warnOfRenames(
    { variants }: Identified,
    matches: ReadonlyMap<FileVariant, Variant>,
    stored: readonly Variant[],
  ): void {
    const added = variants.find((row) => !matches.has(row) && row.stock.onHand);
    if (!added) return;
    const listed = new Set([...matches.values()].map(({ id }) => id));
    const { sku, optionValues } = added.draft;
    const left = stored.find(
      (one) =>
        !listed.has(one.id) &&
        one.optionValues.length === optionValues.length &&
        (!one.sku || !sku || one.sku === sku),
    );
    if (!left) return;
    const message = `${quoted(variantName(added.draft))} is added, and ${quoted(variantName(left))}, which the file leaves out, stays on sale. If they are the same, remove one.`;
    notes.warning({ code: 'variant-added', message, row: added.row, column: 'option1Value' });
  }

  return async (batch) => {
    const { products, shop } = await identify(batch);
    const matched: Identified[] = [];
    for (const product of products) matched.push(await withVariants(product, shop));

    const stock = await ownStockOf(inventory, [
      ...new Set(
        matched.flatMap(({ draft: { handle }, variants }) => [
          ...variants.flatMap(({ draft }) => draft.id ?? []),
          ...(shop.at(handle)?.product.variants.map(({ id }) => id) ?? []),
        ]),
      ),
    ]);
    const withKept = await keptPlacesOf(
      matched.flatMap(({ variants }) => variants),
      inventory,
    );
    const withHandles = new Set(batch.flatMap(({ row, draft }) => (draft.handle ? row : [])));
    const changes: Identified[] = [];
    for (const product of matched) {
      const variants: FileVariant[] = [];
      const known = shop.at(product.draft.handle)?.product;
      renames.note(product, { isNew: !known, hasHandle: withHandles.has(product.row) });
      const rows = known
        ? await besideStoredVariants(product, known, { inventory, file, notes, stock })
        : product.variants;
      for (const row of rows.map(withKept)) {
        const stored = stock.get(row.draft.id ?? '');
        const change = (await owners.isCountedElsewhere(row, stored, product, shop))
          ? { ...row.stock, onHand: 0 }
          : stored && (await stockChangeOf(row, product, stored, counting));
        variants.push(change ? { ...row, stock: change } : row);
      }
      changes.push({ ...product, variants });
    }
    return changes;
  };
}

/** Rows that only count stock change no name, and bring no variant back. */
function countsOf(
  given: Identified,
  matches: ReadonlyMap<FileVariant, Variant>,
  known: ProductHistory | undefined,
): Identified {
  const variants = given.variants.map((row) => {
    const match = known?.product.variants.find(({ id }) => id === matches.get(row)?.id);
    return match ? { ...row, draft: { id: match.id, optionValues: match.optionValues } } : row;
  });
  return { ...given, draft: { handle: given.draft.handle }, variants };
}
