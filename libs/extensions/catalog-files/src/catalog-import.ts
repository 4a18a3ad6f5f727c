import { basename } from 'node:path';
import { setImmediate, setTimeout } from 'node:timers/promises';
import type { Attribute, Catalog, PictureSubstitutes } from '@mortise/catalog';
import type { Database } from '@mortise/database';
import type { Inventory } from '@mortise/inventory';
import { oneService, type Service } from '@mortise/modules';
import type { MoneySettings } from '@mortise/money';
import type { VariantAdviser } from '@mortise/product';
import { draftOf, joined, lightBatchesOf, stockToCount } from './batches.js';
import type { CatalogFormat, FileProduct } from './catalog-format.js';
import { noteChanges, type Changes } from './changes.js';
import { createChecker, requireNoCounts } from './checking.js';
import {
  Fault,
  Findings,
  notesFor,
  type FileColumn,
  type Finding,
  type Notes,
} from './findings.js';
import { FileNames } from './identity/file-names.js';
import type { Identified } from './identity/identify.js';
import { IMPORT_REFERENCE } from './identity/ledger.js';
import { PossibleRenames } from './identity/possible-renames.js';
import { createReconciler } from './identity/reconcile.js';
import type { ImportOptions, ImportProgress } from './import-options.js';
import { withoutUnknown } from './left-out.js';
import { withLocalColumns } from './local/local-format.js';
import { createLocalImport, type LocalImport } from './local/local-import.js';
import { localitiesOf, type LocalNeeds } from './local/local-needs.js';
import { createStoreViews } from './local/store-views.js';
import { Words } from './local/words.js';
import { readFile } from './reading/read-file.js';
import { withSubstitutes } from './substituted-pictures.js';
import { withWorkspace, type ImportSource, type Workspace } from './workspace.js';

/** Longer than a waiting writer sleeps between tries, so that a running shop gets its turn at SQLite. */
const PAUSE_MS = 6;

/** What a file holds. If there is any error, nothing was written. */
export interface ImportReport {
  /** Absent if none was recognised. */
  readonly format?: string;
  /** The file's columns in order, with what each was read as. Absent if it has no header. */
  readonly columns?: readonly FileColumn[];
  readonly products: number;
  readonly variants: number;
  readonly warnings: readonly Finding[];
  readonly errors: readonly Finding[];
  /** Only after a dry run or with `listChanges`, and with no errors. */
  readonly changes?: Readonly<Changes>;
}

/** Brings catalogue files into the shop. */
export interface CatalogImport {
  /** Checks the whole file, then writes it in short batches. Run again, it finishes an interrupted import. */
  importFile(source: ImportSource, options?: ImportOptions): Promise<ImportReport>;
}

/** The service through which an app imports files. */
export const CatalogImport: Service<CatalogImport, 'one'> = oneService('CatalogImport');

/** What `createCatalogImport` needs. */
export interface CatalogImportNeeds extends LocalNeeds {
  readonly database: Database;
  readonly catalog: Catalog;
  readonly inventory: Inventory;
  readonly money: MoneySettings;
  readonly formats: readonly CatalogFormat[];
  readonly advisers?: readonly VariantAdviser[];
  readonly substitutes?: readonly PictureSubstitutes[];
}

/** Makes the importer. */
export function createCatalogImport(needs: CatalogImportNeeds): CatalogImport {
  return {
    importFile: (source, options = {}) =>
      withWorkspace((workspace) => run(needs, source, options, workspace)).catch(
        (error: unknown) => {
          if (!(error instanceof Fault)) throw error;
          const errors = new Findings();
          errors.add(error);
          return { ...error.readAs, products: 0, variants: 0, warnings: [], errors: errors.list() };
        },
      ),
  };
}

async function run(
  needs: CatalogImportNeeds,
  source: ImportSource,
  options: ImportOptions,
  { copy, newFile, newSpool }: Workspace,
): Promise<ImportReport> {
  const { catalog, inventory, money, advisers = [] } = needs;
  const [shop, words] = [await localitiesOf(needs), new Words()];
  const { viewOf, warnOfUnused } = createStoreViews(options.storeViews ?? [], shop);
  const formats = needs.formats.map((one) => withLocalColumns(one, { shop, viewOf, words }));
  const hasProducts = async (): Promise<boolean> =>
    (await catalog.browse({ limit: 1 })).items.length > 0;
  const reading = { currency: money.currency, formats, options, shop, newFile, newSpool };
  const read = await readFile(await copy(source), { ...reading, hasProducts });
  const { layout, readAs, rows, hasRows, countsMayBeFlags, errors, warnings } = read;
  const { format, columns } = layout;
  // A cell that could not be read would be reported again below, as missing.
  const cellsAreSound = errors.count === 0;
  const notes = notesFor(layout, cellsAreSound ? errors : new Findings(), warnings);
  warnOfUnused(notes);

  function* fileProducts(reportTo: Notes): Generator<FileProduct> {
    for (const group of rows.groups()) yield* format.productsOf(group, reportTo);
  }
  const file = new FileNames();
  // This pass only gathers names. The next one reports what is wrong with the rows.
  for (const batch of lightBatchesOf(
    fileProducts({ error: () => undefined, warning: () => undefined }),
  )) {
    for (const product of batch) file.add(product);
    await setImmediate();
  }
  const products = newSpool<Identified>();
  const reference = IMPORT_REFERENCE + basename(typeof source === 'string' ? source : source.name);
  const renames = new PossibleRenames();
  const reconcile = createReconciler({
    catalog,
    inventory,
    file,
    columns,
    notes,
    renames,
    reference,
    countsMayBeFlags,
  });
  const local = createLocalImport(needs, { shop, words, notes, can: options.can });
  let variants = 0;
  for (const batch of lightBatchesOf(fileProducts(notes))) {
    const identified = await reconcile(await withSubstitutes(batch, needs.substitutes));
    for (const product of await local.reconcile(await withoutUnknown(catalog, identified, notes))) {
      products.add([product.draft.handle], product);
      variants += product.variants.length;
    }
    await setImmediate();
  }
  await renames.warn(catalog, notes);
  if (products.count + errors.count === 0 && words.isEmpty) {
    const message = hasRows
      ? `Nothing in the file could be imported as ${format.name}. The warnings say why each row was left out.`
      : 'The file has no products.';
    (hasRows ? errors : warnings).add({ code: 'no-products', message, place: {} });
  }

  async function inBatches(
    phase: ImportProgress['phase'],
    work: (batch: Identified[]) => Promise<unknown>,
  ): Promise<void> {
    let done = 0;
    for (const batch of lightBatchesOf(joined(products.groups()))) {
      await work(batch);
      options.onProgress?.({ phase, done: (done += batch.length) / products.count });
      await (phase === 'writing' && needs.database.dialect === 'sqlite'
        ? setTimeout(PAUSE_MS)
        : setImmediate());
    }
  }

  const known = new Set((await catalog.attributes()).map(({ key }) => key));
  const attributes = (format.attributesIn?.(columns) ?? []).filter(({ key }) => !known.has(key));
  const changes: Changes = { created: 0, updated: 0, unchanged: 0, listed: [] };
  const listsChanges = options.dryRun === true || options.listChanges === true;
  if (cellsAreSound) {
    const check = await createChecker({ catalog, advisers, attributes, columns, notes });
    await inBatches('checking', async (batch) => {
      if (options.mayCountStock === false) requireNoCounts(batch);
      const planned = await check(batch);
      await local.check(batch, planned);
      if (listsChanges)
        await noteChanges(needs, batch, planned, changes, await local.detailsOf(batch));
    });
    await local.checkWhole();
    const shared = listsChanges && (await local.sharedChange());
    if (shared) changes.listed.unshift(shared);
  }
  if (errors.count === 0 && !options.dryRun) {
    await inBatches('writing', (batch) =>
      write(needs, local, batch, attributes.splice(0), reference),
    );
    await local.writeShared();
  }
  const report = {
    ...readAs,
    products: products.count,
    variants,
    warnings: warnings.list(),
    errors: errors.list(),
  };
  return listsChanges && errors.count === 0 ? { ...report, changes } : report;
}

async function write(
  { database, catalog, inventory }: CatalogImportNeeds,
  local: LocalImport,
  batch: readonly Identified[],
  attributes: readonly Attribute[],
  reference: string,
): Promise<void> {
  await local.makePlaces(batch);
  await database.transaction(async () => {
    for (const attribute of attributes) await catalog.defineAttribute(attribute);
    const saved = await catalog.save(batch.map(draftOf));
    const stock = batch.flatMap(({ variants }) => variants.map(stockToCount));
    // A new variant of whose stock the file says nothing is untracked, and not sold out.
    await inventory.count(
      saved.map(({ id, isNew }, index) => ({
        variantId: id,
        ...(isNew && { tracked: false }),
        ...stock[index],
      })),
      reference,
    );
    await local.write(batch, saved, reference);
    for (const { draft, newHandle } of batch)
      if (newHandle) await catalog.rename(draft.handle, newHandle);
  });
}
