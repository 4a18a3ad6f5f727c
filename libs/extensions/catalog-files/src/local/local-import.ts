import type { Catalog, SavedVariant, StatedPrice } from '@mortise/catalog';
import type { Inventory, StockCount } from '@mortise/inventory';
import { variantName, type Product, type Variant } from '@mortise/product';
import type { FileVariant } from '../catalog-format.js';
import type { Change } from '../changes.js';
import type { Notes } from '../findings.js';
import type { Identified } from '../identity/identify.js';
import type { ImportOptions } from '../import-options.js';
import { countChangesIn } from './count-changes.js';
import type { LocalNeeds, Localities } from './local-needs.js';
import { createGuard } from './permissions.js';
import { priceChangesIn, warnOfUnpriced } from './price-changes.js';
import { textChangesIn, textsOf } from './product-words.js';
import { withStoredVariants } from './whole-products.js';
import type { Words } from './words.js';

/** The steps that an import takes for prices by market, translations and stock by place. A batch with none costs nothing. */
export interface LocalImport {
  /** Leaves in each row only what it changes. */
  reconcile(batch: readonly Identified[]): Promise<readonly Identified[]>;
  /** Reports what is wrong with the translations, given the products as they will be. */
  check(batch: readonly Identified[], planned: readonly Product[]): Promise<void>;
  /** Reports what only the whole file shows. */
  checkWhole(): Promise<void>;
  /** By handle, what the batch changes. */
  detailsOf(batch: readonly Identified[]): Promise<ReadonlyMap<string, readonly string[]>>;
  /** What the file changes of the words that products share. */
  sharedChange(): Promise<Change | undefined>;
  /** Call it before the batch's transaction, because the list of places is locked before any stock. */
  makePlaces(batch: readonly Identified[]): Promise<void>;
  /** Call it in the transaction that has saved the batch, before any product is renamed. */
  write(
    batch: readonly Identified[],
    saved: readonly SavedVariant[],
    reference: string,
  ): Promise<void>;
  /** Call it after the last batch, when every category exists. */
  writeShared(): Promise<void>;
}

type Needs = LocalNeeds & { readonly catalog: Catalog; readonly inventory: Inventory };

interface Importing extends Pick<ImportOptions, 'can'> {
  readonly shop: Localities;
  readonly words: Words;
  readonly notes: Notes;
}

const hasLocal = ({ local, variants }: Identified): boolean =>
  local !== undefined || variants.some((one) => one.local);

export function createLocalImport(
  needs: Needs,
  { shop, words, notes, can }: Importing,
): LocalImport {
  const { catalog, inventory, priceEditor, marketPrices, textEditor } = needs;
  const { markets = [] } = shop;
  const guard = can && createGuard(can, textEditor);
  const unpriced = new Set<string>();
  /** The ids of the places that the file has made, by their names. */
  const made = new Map<string, string>();
  let sample: Variant | undefined;
  let categoryNames: ReadonlyMap<string, string> | undefined;

  return {
    async reconcile(given) {
      const isUnknown = ({ onlyStock, leftOutIfNew }: Identified) => onlyStock && !leftOutIfNew;
      if (!given.some((one) => hasLocal(one) || isUnknown(one))) return given;
      const batch = await withStoredVariants(given, catalog, notes);
      const rows = batch.flatMap(({ variants }) => variants);
      const pricesOf = priceEditor && (await priceChangesIn(rows, { priceEditor, markets, notes }));
      const countsOf = await countChangesIn(rows, inventory, notes);

      return batch.map((product) => {
        const localDetails: string[] = [];
        const variants = product.variants.map((row): FileVariant => {
          if (!row.local) return row;
          for (const { market, included, price } of row.local.prices ?? [])
            if (included && !price && row.asExported === undefined) unpriced.add(market);
          const [prices, { stock, counts }] = [pricesOf?.(row) ?? [], countsOf(row)];
          const of = row.draft.optionValues.length > 0 ? ` of ${variantName(row.draft)}` : '';
          for (const { detail } of [...prices, ...counts])
            localDetails.push(detail.replace(/ (in|at) /, (word) => of + word));
          const local = {
            ...row.local,
            prices: prices.map(({ change }) => change),
            counts: counts.map(({ change }) => change),
          };
          return { ...row, stock, local };
        });
        return { ...product, variants, localDetails };
      });
    },

    async check(batch, planned) {
      if (!batch.some(hasLocal)) return;
      await guard?.check(batch);
      sample ??= planned[0]?.variants[0];
      categoryNames ??= new Map((await catalog.categories()).map(({ path, name }) => [path, name]));
      const products = new Map(planned.map((one) => [one.handle, one]));
      for (const given of batch) {
        const product = products.get(given.draft.handle);
        if (product) words.add(given, product, categoryNames, notes);
      }
    },

    async checkWhole() {
      await words.findCategories(catalog, notes);
      await guard?.checkShared(words);
      const some = markets.filter(({ id }) => unpriced.has(id));
      if (sample && marketPrices) await warnOfUnpriced(some, sample, { marketPrices, notes });
    },

    async detailsOf(batch) {
      const details = new Map(
        batch.map((one) => [one.draft.handle, [...(one.localDetails ?? [])]]),
      );
      for (const { handle, detail } of textEditor ? await textChangesIn(batch, textEditor) : [])
        details.get(handle)?.push(detail);
      return details;
    },

    async sharedChange() {
      const details = textEditor ? await words.changesIn(textEditor) : [];
      if (details.length === 0) return undefined;
      const more = details.length > 20 ? [`and ${details.length - 20} more`] : [];
      const name = 'Options and categories';
      return {
        handle: '(shared words)',
        name,
        isNew: false,
        details: [...details.slice(0, 20), ...more],
      };
    },

    async makePlaces(batch) {
      for (const { local } of batch.flatMap(({ variants }) => variants))
        for (const { place, isNew } of local?.counts ?? [])
          if (isNew && !made.has(place))
            made.set(place, (await needs.places?.named?.(place))?.id ?? place);
    },

    async write(batch, saved, reference) {
      if (!batch.some(hasLocal)) return;
      const rows = batch
        .flatMap(({ variants }) => variants)
        .map(({ local }, index) => ({ variantId: saved[index]?.id ?? '', ...local }));
      for (const [language, texts] of textsOf(batch)) await textEditor?.state(language, texts);
      for (const { id } of markets) {
        const [prices, marks] = [new Map<string, StatedPrice>(), new Map<string, boolean>()];
        for (const { variantId, prices: all = [] } of rows) {
          const { price, compareAtPrice, included } = all.find(({ market }) => market === id) ?? {};
          if (price) prices.set(variantId, { price, compareAtPrice });
          else if (included !== undefined) marks.set(variantId, !included);
        }
        if (prices.size > 0) await priceEditor?.state(id, prices);
        if (marks.size > 0) await priceEditor?.withhold(id, marks);
      }

      const byPlace = new Map<string, StockCount[]>();
      for (const { variantId, counts = [] } of rows) {
        for (const { place, isNew, onHand } of counts) {
          const id = (isNew && made.get(place)) || place;
          if (byPlace.get(id)?.push({ variantId, onHand }) === undefined)
            byPlace.set(id, [{ variantId, onHand }]);
        }
      }
      for (const [place, counts] of byPlace) await inventory.count(counts, reference, { place });
    },

    writeShared: async () => textEditor && words.write(textEditor),
  };
}
