import { setImmediate } from 'node:timers/promises';
import type { Catalog, CatalogQuery } from '@mortise/catalog';
import type { Product } from '@mortise/product';
import { draftFor, type Change } from './change.js';

const SAMPLE = 50;

/** What a change would do. */
export interface Preview {
  readonly change: Change;
  readonly counts: Readonly<Record<'changing' | 'same' | 'unfit', number>>;
  /** The first products that would change, with the prices of their variants. */
  readonly sample: readonly {
    readonly name: string;
    readonly before: readonly number[];
    readonly after: readonly number[];
  }[];
}

/** Ticked handles, or a filter. */
export type Selection = readonly string[] | Omit<CatalogQuery, 'limit'>;

/** The preview, and the handles of the products that would change. */
export async function previewOf(
  catalog: Catalog,
  selection: Selection,
  change: Change,
): Promise<{ preview: Preview; handles: string[] }> {
  const counts = { changing: 0, same: 0, unfit: 0 };
  const [handles, sample]: [Set<string>, Preview['sample'][number][]] = [new Set(), []];
  for await (const product of productsIn(catalog, selection)) {
    const draft = draftFor(product, change);
    if (typeof draft === 'string') counts[draft]++;
    else counts.changing = handles.add(product.handle).size;
    if (typeof draft === 'string' || sample.length === SAMPLE) continue;
    sample.push({
      name: product.name,
      before: product.variants.map(({ price }) => price.amount),
      after: draft.variants.flatMap(({ price }) => price?.amount ?? []),
    });
  }
  return { preview: { change, counts, sample }, handles: [...handles] };
}

async function* productsIn(catalog: Catalog, selection: Selection): AsyncGenerator<Product> {
  if ('length' in selection) return yield* await catalog.findProducts(selection);
  let cursor: string | undefined;
  do {
    const page = await catalog.browse({ ...selection, cursor, limit: 500 });
    yield* page.items;
    cursor = page.nextCursor ?? undefined;
    // SQLite answers at once, so other requests would get no turn.
    await setImmediate();
  } while (cursor);
}
