import { inChunks, randomId, sharedReads, type Database } from '@mortise/database';
import { MortiseError, dayOf, oneService, type Clock, type Service } from '@mortise/modules';
import type { MoneySettings } from '@mortise/money';
import type {
  AudienceNeeds,
  MarketDirectory,
  Product,
  ProductPage,
  ProductQuery,
  ProductRepository,
  RenameListener,
  SaveListener,
  SellableVariant,
} from '@mortise/product';
import type { Attribute, AttributeSet } from './attribute.js';
import { CategoryTree } from './category-tree.js';
import { createFinding } from './finding.js';
import { createHistoryStore } from './history-store.js';
import { mergeDrafts, type MergedDrafts } from './merge-drafts.js';
import { faultInHandle, type Merged } from './merge-product.js';
import type { DraftProblem, ProductDraft, SavedVariant } from './product-draft.js';
import type { ProductHistory, ProductNames } from './product-history.js';
import { createProductStore } from './product-store.js';
import { createReindexing } from './reindexing.js';
import { changeCatalog, createMemory } from './revision.js';
import { CatalogSettings } from './settings.js';
import { createTaxonomy, type Taxonomy } from './taxonomy.js';

/** Which products to list for the merchant. Any status, if none is named. */
export interface CatalogQuery extends ProductQuery {
  readonly status?: 'published' | 'draft' | 'archived' | undefined;
}

/** The shop's own products: a `ProductRepository` that can also be written to. */
export interface Catalog
  extends
    Required<Omit<ProductRepository, 'categories' | 'countOf' | 'variantIdsOf'>>,
    Pick<ProductRepository, 'countOf' | 'variantIdsOf'>,
    Taxonomy {
  /** What `save` would make of these drafts and what it would refuse, if the `pending` attributes were defined first. It writes nothing. */
  plan(
    drafts: readonly ProductDraft[],
    pending?: readonly Attribute[],
  ): Promise<{ readonly products: readonly Product[]; readonly problems: readonly DraftProblem[] }>;
  /** Creates or changes products, all or none. Returns the variants that the drafts list, in their order. */
  save(drafts: readonly ProductDraft[]): Promise<readonly SavedVariant[]>;
  /** Gives a product another handle. `findProduct` still finds it by the old one, until that is used again. */
  rename(handle: string, to: string): Promise<void>;
  browse(query: CatalogQuery): Promise<ProductPage>;
  /** The products that have these handles now, in one call. */
  findProducts(handles: readonly string[]): Promise<readonly Product[]>;
  /** Every variant that has one of these SKUs. */
  findBySkus(skus: readonly string[]): Promise<readonly SellableVariant[]>;
  /** The products that have or ever had one of these names, whatever its case and spaces. */
  findByAnyName?(names: ProductNames): Promise<readonly ProductHistory[]>;
  /** Brings lists up to date with special prices that have begun or ended, and with whatever else is due. */
  reprice(): Promise<void>;
  /**
   * Brings lists and search up to date after `MarketPrices` or `ProductTexts` has changed its answers for these
   * products. Call it in the transaction of that change. With no handles it only marks all as due for `reprice`.
   */
  reindex?(handles?: readonly string[]): Promise<void>;
}

/** The service through which modules change products. */
export const Catalog: Service<Catalog, 'one'> = oneService('Catalog');

/** What `createCatalog` needs. */
export interface CatalogNeeds extends AudienceNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly money: MoneySettings;
  readonly attributeSets: readonly AttributeSet[];
  /** The defaults, if left out. */
  readonly settings?: CatalogSettings;
  readonly renameListeners?: readonly RenameListener[];
  readonly saveListeners?: readonly SaveListener[];
  /** With it, lists can be sorted and filtered by each market's prices. */
  readonly markets?: MarketDirectory | undefined;
}

/** Opens the catalogue, and refuses one that is priced in another currency. */
export async function createCatalog(needs: CatalogNeeds): Promise<Catalog> {
  const { database, clock, money, attributeSets, settings = CatalogSettings.defaults } = needs;
  const { renameListeners = [], saveListeners = [] } = needs;
  const store = createProductStore(database, needs);
  const { deriveDue, reprice, reindex } = createReindexing(store, needs);
  const history = createHistoryStore(database);
  const byHandles = sharedReads(database, (handles) => store.byHandles(handles));
  const remember = createMemory(database, settings.cacheMegabytes);
  const taxonomy = createTaxonomy(database, attributeSets);
  const finding = createFinding(database, settings.languages);

  async function requireShopCurrency(): Promise<void> {
    const stored = (await store.after('', 1))[0]?.variants[0]?.price.currency;
    if (stored === undefined || stored === money.currency) return;
    const message = `The catalogue is priced in ${stored}, but the shop's currency is set to ${money.currency}. Set money.currency to ${stored} (by default, MORTISE_CURRENCY=${stored}), or use another database.`;
    throw new MortiseError('setup', 'currency-mismatch', message);
  }

  async function mergeAll(
    drafts: readonly ProductDraft[],
    pending: readonly Attribute[] = [],
  ): Promise<MergedDrafts & { tree: CategoryTree }> {
    const isFiled = drafts.some(({ categories }) => categories?.length);
    const tree = new CategoryTree(
      await taxonomy.categories(),
      isFiled ? await store.formerCategories() : [],
    );
    const attributes = new Map(
      [...pending, ...(await taxonomy.attributes())].map((one) => [one.key, one]),
    );
    const rules = { currency: money.currency, newId: () => randomId('var'), tree, attributes };
    return { ...(await mergeDrafts(store, drafts, rules)), tree };
  }

  await requireShopCurrency();
  // A migration makes a product due by the empty day, when its row must be derived in a new way.
  await deriveDue('');

  return {
    ...taxonomy,
    async plan(drafts, pending) {
      const { merged } = await mergeAll(drafts, pending);
      return {
        products: merged.flatMap((one) => ('product' in one ? one.product : [])),
        problems: problemsIn(merged),
      };
    },

    save: (drafts) =>
      changeCatalog(database, async () => {
        await requireShopCurrency();
        const { merged, outdated, tree } = await mergeAll(drafts);
        const problems = problemsIn(merged);
        if (problems[0]) {
          const message = `Product "${problems[0].handle}": ${problems[0].message}`;
          throw new MortiseError('invalid', 'invalid-product', message, { problems });
        }
        const valid = merged.filter((one) => 'product' in one);
        await store.addCategories(tree.added);
        await store.replace(
          valid.map(({ product }) => product),
          dayOf(clock),
        );
        await history.addFormerVariants(outdated);
        for (const listener of saveListeners)
          await listener.productsSaved(valid.map(({ product }) => product));
        return valid.flatMap(({ saved }) => saved);
      }),

    rename: (handle, to) =>
      changeCatalog(database, async () => {
        const isTaken = to !== handle && (await store.byHandles([to])).length > 0;
        const fault = isTaken ? `Another product has the handle "${to}".` : faultInHandle(to);
        if (fault !== undefined) throw new MortiseError('invalid', 'invalid-product', fault);
        if (!(await store.rename(handle, to)))
          throw new MortiseError(
            'not-found',
            'product-not-found',
            `There is no product "${handle}".`,
          );
        for (const listener of renameListeners) await listener.productRenamed(handle, to);
      }),

    reprice,
    reindex,

    findProduct: async (handle) =>
      (await byHandles([handle])).find((one) => one.handle === handle) ??
      store.byFormerHandle(handle),
    findProducts: (handles) => store.byHandles(handles),
    findVariants: async (ids) =>
      new Map((await store.variants('id', ids)).map((one) => [one.id, one])),
    findBySkus: (skus) => store.variants('sku', skus),
    async findByAnyName(names) {
      const pasts = await history.find(names);
      const products = pasts.size > 0 ? await store.byHandles([...pasts.keys()]) : [];
      return products.flatMap((product) => {
        const past = pasts.get(product.handle);
        return past ? [{ product, ...past }] : [];
      });
    },
    listProducts: (query) => remember(['list', query], () => finding.list(query, 'published')),
    browse: (query) => finding.list(query, query.status ?? 'any'),
    facetsOf: (filter) =>
      remember(['facets', filter], async () => finding.facets(filter, await taxonomy.attributes())),
    countOf: async (filter) =>
      (await remember(['count', filter], () => finding.count(filter))).count,
    variantIdsOf: (filter) => remember(['variant ids', filter], () => finding.variantIds(filter)),
    allProducts: (limit = 500) =>
      inChunks((last: Product | undefined) => store.after(last?.handle ?? '', limit)),
  };
}

function problemsIn(merged: readonly Merged[]): DraftProblem[] {
  return merged.flatMap((one) => ('problems' in one ? one.problems : []));
}
