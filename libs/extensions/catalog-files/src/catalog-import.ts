import { createReadStream, createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setImmediate, setTimeout } from 'node:timers/promises';
import type { Catalog } from '@mortise/catalog';
import type { Database } from '@mortise/database';
import type { Inventory } from '@mortise/inventory';
import { MortiseError, messageOf, oneService, type Service } from '@mortise/modules';
import type { MoneySettings } from '@mortise/money';
import { Fault, Findings, type Finding } from './findings.js';
import { readShopifyFile } from './shopify-file.js';
import type { FileProduct } from './shopify-product.js';
import type { ShopifyRow } from './shopify-row.js';
import { Spool } from './spool.js';

const VARIANTS_PER_BATCH = 300;
/** Longer than a waiting writer sleeps between tries, so that a running shop gets its turn. */
const PAUSE_MS = 6;

/** How to read a file, where it does not say so itself. */
export interface ImportOptions {
  /** Check and count, and write nothing. */
  readonly dryRun?: boolean | undefined;
  /** Such as `windows-1250`. Ignored if the file has a byte-order mark. */
  readonly encoding?: string | undefined;
  /** Settles numbers such as `1,800`. */
  readonly decimalMark?: 'point' | 'comma' | undefined;
}

/** What a file holds. If there is any error, nothing was written. */
export interface ImportReport {
  readonly products: number;
  readonly variants: number;
  readonly warnings: readonly Finding[];
  readonly errors: readonly Finding[];
}

/** Brings catalogue files into the shop. */
export interface CatalogImport {
  /** Checks the whole file, then writes it in short batches. Run again, it finishes an interrupted import. */
  importFile(path: string, options?: ImportOptions): Promise<ImportReport>;
}

/** The service through which an app imports files. */
export const CatalogImport: Service<CatalogImport, 'one'> = oneService('CatalogImport');

/** What `createCatalogImport` needs. */
export interface CatalogImportNeeds {
  readonly database: Database;
  readonly catalog: Catalog;
  readonly inventory: Inventory;
  readonly money: MoneySettings;
}

/** Makes the importer. */
export function createCatalogImport(needs: CatalogImportNeeds): CatalogImport {
  return {
    async importFile(path, { dryRun = false, encoding, decimalMark } = {}) {
      const [errors, warnings] = [new Findings(), new Findings()];
      const counts = { products: 0, variants: 0 };
      const folder = await mkdtemp(join(tmpdir(), 'mortise-import-'));
      const spool = new Spool<ShopifyRow>(join(folder, 'rows'));
      try {
        const mark = decimalMark && ({ point: '.', comma: ',' } as const)[decimalMark];
        const reading = { currency: needs.money.currency, encoding, mark, errors, warnings };
        const products = await readShopifyFile(await copy(path, folder), spool, reading);
        // A cell that could not be read would be reported again here, as missing.
        const cellsAreSound = errors.count === 0;
        for (const batch of batches(products())) {
          counts.products += batch.length;
          counts.variants += batch.reduce((sum, { draft }) => sum + draft.variants.length, 0);
          if (cellsAreSound) await check(needs, batch, errors);
          await setImmediate();
        }
        if (counts.products + errors.count === 0) {
          warnings.add({ code: 'no-products', message: 'The file has no products.', place: {} });
        }
        for (const batch of dryRun || errors.count > 0 ? [] : batches(products())) {
          await write(needs, batch, `import ${basename(path)}`);
          await setTimeout(PAUSE_MS);
        }
      } catch (error) {
        if (!(error instanceof Fault)) throw error;
        errors.add(error);
      } finally {
        spool.close();
        await rm(folder, { recursive: true });
      }
      return { ...counts, warnings: warnings.list(), errors: errors.list() };
    },
  };
}

/** The file is read several times, so it must not change in between, and may be a pipe. */
async function copy(path: string, folder: string): Promise<string> {
  const target = join(folder, 'file');
  try {
    await pipeline(createReadStream(path), createWriteStream(target));
    return target;
  } catch (error) {
    throw new MortiseError(
      'invalid',
      'unreadable-file',
      `Cannot read ${path}: ${messageOf(error)}`,
    );
  }
}

function* batches(products: Iterable<FileProduct>): Generator<FileProduct[]> {
  let batch: FileProduct[] = [];
  let size = 0;
  for (const product of products) {
    batch.push(product);
    size += Math.max(1, product.draft.variants.length);
    if (size < VARIANTS_PER_BATCH) continue;
    yield batch;
    [batch, size] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

async function check(
  { catalog }: CatalogImportNeeds,
  batch: readonly FileProduct[],
  errors: Findings,
): Promise<void> {
  for (const fault of batch.flatMap(({ faults }) => faults)) errors.add(fault);
  for (const problem of await catalog.check(batch.map(({ draft }) => draft))) {
    const place = batch.find(({ draft }) => draft.handle === problem.handle)?.placeOf(problem);
    errors.add({ code: 'invalid-product', message: problem.message, place: place ?? {} });
  }
}

function write(
  { database, catalog, inventory }: CatalogImportNeeds,
  batch: readonly FileProduct[],
  reference: string,
): Promise<void> {
  return database.transaction(async () => {
    const saved = await catalog.save(batch.map(({ draft }) => draft));
    const stock = batch.flatMap((product) => product.stock);
    const counts = saved.map(({ id, isNew }, index) => ({
      variantId: id,
      // A new variant with no quantity is untracked, as in Shopify, and not sold out.
      ...(isNew && { tracked: stock[index]?.onHand !== undefined }),
      ...stock[index],
    }));
    await inventory.count(counts, reference);
  });
}
