import type { Database } from '@mortise/database';
import type { Inventory, Units } from '@mortise/inventory';
import { MortiseError, oneService, type Service } from '@mortise/modules';
import type { ProductRepository } from '@mortise/product';
import { createPartStore } from './part-store.js';
import { fullNameOf } from './variant-names.js';

const MOST_PARTS = 50;
const MOST_UNITS = 500;
export const BUNDLES_LOCK = 'bundles';

/** A variant that is sold as a set of others. */
export interface Bundle {
  readonly variantId: string;
  /** What one unit takes. Empty for a variant that is no bundle. */
  readonly parts: readonly Units[];
  /** Null if none of its parts is tracked. */
  readonly available: number | null;
}

/** The shop's bundles. */
export interface Bundles {
  list(): Promise<readonly Bundle[]>;
  /** Throws `variant-not-found`. */
  get(variantId: string): Promise<Bundle>;
  /** Replaces a variant's parts, where none makes it an ordinary variant again. Past sales keep theirs. */
  set(variantId: string, parts: readonly Units[]): Promise<Bundle>;
}

/** The service through which modules read and change bundles. */
export const Bundles: Service<Bundles, 'one'> = oneService('Bundles');

interface BundlesNeeds {
  readonly database: Database;
  readonly products: ProductRepository;
  readonly inventory: Inventory;
}

export function createBundles({ database, products, inventory }: BundlesNeeds): Bundles {
  const store = createPartStore({ database });

  async function read(ids: readonly string[]): Promise<Bundle[]> {
    const [parts, stock] = [await store.partsOf(ids), await inventory.availabilityOf(ids)];
    return ids.map((variantId) => ({
      variantId,
      parts: parts.get(variantId) ?? [],
      available: stock.get(variantId)?.available ?? null,
    }));
  }

  async function nameOf(variantId: string): Promise<string> {
    const variant = (await products.findVariants([variantId])).get(variantId);
    if (variant) return fullNameOf(variant);
    throw new MortiseError('not-found', 'variant-not-found', `There is no variant "${variantId}".`);
  }

  // `read` answers for each id that it is given.
  const readOne = async (id: string): Promise<Bundle> => (await read([id]))[0] as Bundle;

  /** Inventory takes a part's own stock, so a bundle inside another would sell from a count that means nothing. */
  async function requireOneLevel(variantId: string, partIds: readonly string[]): Promise<void> {
    if (partIds.includes(variantId)) throw invalidBundle('A bundle cannot be a part of itself.');
    const [inner] = (await store.partsOf(partIds)).keys();
    if (inner !== undefined)
      throw invalidBundle(`${await nameOf(inner)} is a bundle. List its parts instead.`);
    const outer = await store.bundleWith(variantId);
    if (outer === undefined) return;
    const variant = (await products.findVariants([outer])).get(outer);
    const name = variant ? fullNameOf(variant) : `the bundle "${outer}"`;
    throw invalidBundle(
      `${await nameOf(variantId)} is a part of ${name}, so it cannot be a bundle.`,
    );
  }

  return {
    list: async () => read(await store.bundleIds()),
    get: (variantId) => nameOf(variantId).then(() => readOne(variantId)),

    set: (variantId, listed) =>
      database.transaction(async () => {
        // Two changes at once could otherwise put each bundle inside the other.
        await database.lock(BUNDLES_LOCK);
        // A bundle whose variant has left the catalogue can still be removed.
        if (listed.length === 0 && (await store.partsOf([variantId])).size > 0) {
          await store.replace(variantId, []);
          return readOne(variantId);
        }
        await nameOf(variantId);
        const parts = summed(listed);
        const partIds = parts.map((part) => part.variantId);
        const known = await products.findVariants(partIds);
        const unknown = partIds.find((id) => !known.has(id));
        if (unknown !== undefined) throw invalidBundle(`There is no variant "${unknown}".`);
        if (parts.length > 0) await requireOneLevel(variantId, partIds);
        await store.replace(variantId, parts);
        return readOne(variantId);
      }),
  };
}

/** Each part once, with the sum of its quantities. */
function summed(parts: readonly Units[]): Units[] {
  const totals = new Map<string, number>();
  for (const { variantId, quantity } of parts) {
    const total = quantity + (totals.get(variantId) ?? 0);
    if (!Number.isInteger(quantity) || quantity < 1 || total > MOST_UNITS)
      throw invalidBundle(`A part's quantity must be a whole number from 1 to ${MOST_UNITS}.`);
    totals.set(variantId, total);
  }
  if (totals.size > MOST_PARTS) throw invalidBundle(`A bundle has at most ${MOST_PARTS} parts.`);
  return Array.from(totals, ([variantId, quantity]) => ({ variantId, quantity }));
}

function invalidBundle(message: string): MortiseError {
  return new MortiseError('invalid', 'invalid-bundle', message, { fields: { parts: message } });
}
