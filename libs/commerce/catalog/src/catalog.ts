import { inChunks, randomId, type Database } from '@mortise/database';
import { MortiseError, oneService, type Service } from '@mortise/modules';
import type { MoneySettings } from '@mortise/money';
import type { Product, ProductRepository } from '@mortise/product';
import {
  merge,
  type DraftProblem,
  type Merged,
  type ProductDraft,
  type SavedVariant,
} from './product-draft.js';
import { createProductStore } from './product-store.js';
import { searchWords } from './search-text.js';

/** The shop's own products: a `ProductRepository` that can also be written to. */
export interface Catalog extends ProductRepository {
  /** What `save` would refuse in these drafts. It writes nothing. */
  check(drafts: readonly ProductDraft[]): Promise<readonly DraftProblem[]>;
  /** Creates or changes products, all or none. Returns the variants that the drafts list, in their order. */
  save(drafts: readonly ProductDraft[]): Promise<readonly SavedVariant[]>;
}

/** The service through which modules change products. */
export const Catalog: Service<Catalog, 'one'> = oneService('Catalog');

/** What `createCatalog` needs. */
export interface CatalogNeeds {
  readonly database: Database;
  readonly money: MoneySettings;
}

/** Opens the catalogue, and refuses one that is priced in another currency. */
export async function createCatalog({ database, money }: CatalogNeeds): Promise<Catalog> {
  const store = createProductStore(database);
  const rules = { currency: money.currency, newId: () => randomId('var') };

  async function requireShopCurrency(): Promise<void> {
    const stored = await store.currency();
    if (stored === undefined || stored === money.currency) return;
    const message = `The catalogue is priced in ${stored}, but the shop's currency is set to ${money.currency}. Set MORTISE_CURRENCY=${stored}, or use another database.`;
    throw new MortiseError('setup', 'currency-mismatch', message);
  }

  async function mergeAll(drafts: readonly ProductDraft[]): Promise<Merged[]> {
    const handles = drafts.map(({ handle }) => handle);
    const stored = new Map((await store.byHandles(handles)).map((one) => [one.handle, one]));
    return drafts.map((draft, index): Merged => {
      const { handle } = draft;
      if (handles.indexOf(handle) === index) return merge(draft, stored.get(handle), rules);
      return { problems: [{ handle, field: 'handle', message: 'This product is listed twice.' }] };
    });
  }

  await requireShopCurrency();

  return {
    check: async (drafts) => problemsIn(await mergeAll(drafts)),

    save: (drafts) =>
      database.transaction(async () => {
        // Two imports at once must not each give one new variant an id.
        await database.lock('catalog');
        await requireShopCurrency();
        const merged = await mergeAll(drafts);
        const problems = problemsIn(merged);
        if (problems[0]) {
          const message = `Product "${problems[0].handle}": ${problems[0].message}`;
          throw new MortiseError('invalid', 'invalid-product', message, { problems });
        }
        const valid = merged.filter((one) => 'product' in one);
        await store.replace(valid.map(({ product }) => product));
        return valid.flatMap(({ saved }) => saved);
      }),

    findProduct: async (handle) => (await store.byHandles([handle]))[0],

    findVariants: async (ids) => new Map((await store.variants(ids)).map((one) => [one.id, one])),

    async listProducts({ search = '', limit, cursor = '' }) {
      const found = await store.page({
        after: handleIn(cursor),
        limit: limit + 1,
        publishedOnly: true,
        words: searchWords(search),
      });
      const items = found.slice(0, limit);
      const last = found.length > limit ? items.at(-1) : undefined;
      return { items, nextCursor: last ? cursorAt(last.handle) : null };
    },

    allProducts: (limit = 500) =>
      inChunks((last: Product | undefined) =>
        store.page({ after: last?.handle ?? '', limit, publishedOnly: false, words: [] }),
      ),
  };
}

function problemsIn(merged: readonly Merged[]): DraftProblem[] {
  return merged.flatMap((one) => ('problems' in one ? one.problems : []));
}

function cursorAt(handle: string): string {
  return Buffer.from(handle).toString('base64url');
}

function handleIn(cursor: string): string {
  const handle = Buffer.from(cursor, 'base64url').toString();
  if (cursorAt(handle) === cursor && !handle.includes('\0')) return handle;
  const message =
    'The cursor is not one that this list gave. Pass the nextCursor of the page before.';
  throw new MortiseError('invalid', 'invalid-cursor', message);
}
