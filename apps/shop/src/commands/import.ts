import { stat } from 'node:fs/promises';
import { setFlagsFromString } from 'node:v8';
import { CatalogImport, type ImportOptions, type ImportReport } from '@mortise/catalog-files';
import { MortiseError } from '@mortise/modules';
import { progressBar } from '../progress-bar.js';
import { withServices } from '../with-services.js';

interface ImportFlags extends ImportOptions {
  readonly json?: boolean;
  readonly column?: readonly string[];
  readonly storeView?: readonly string[];
}

export async function importFile(path: string, flags: ImportFlags): Promise<void> {
  const report = await run(path, { ...flags, listChanges: !flags.json }).catch((error: unknown) => {
    if (!flags.json || !MortiseError.is(error)) throw error;
    const errors = [{ code: error.code, message: error.message }];
    return { products: 0, variants: 0, warnings: [], errors };
  });
  if (report.errors.length > 0) process.exitCode = 1;
  if (flags.json) console.log(JSON.stringify(report));
  else print(report, flags);
}

async function run(
  path: string,
  { column = [], storeView = [], ...options }: ImportFlags,
): Promise<ImportReport> {
  // Open the file before the database, so that a mistyped name does not create a database.
  const file = await stat(path).catch(() => undefined);
  if (!file || file.isDirectory()) {
    const message = file ? `${path} is a folder, not a file.` : `There is no file ${path}.`;
    throw new MortiseError('not-found', 'file-not-found', message);
  }
  // Left to itself, V8 lets the heap grow to four times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=50');
  const bar = progressBar(process.stderr);
  return withServices({ importer: CatalogImport }, ({ importer }) =>
    importer.importFile(path, {
      ...options,
      columns: column,
      storeViews: storeView,
      onProgress: bar.show,
    }),
  ).finally(bar.clear);
}

function print(
  { format, products, variants, warnings, errors, changes }: ImportReport,
  { dryRun }: ImportFlags,
): void {
  if (format !== undefined) console.log(`Read as ${format}.`);
  for (const { code, message } of warnings) console.error(`warning [${code}]: ${message}`);
  for (const { code, message } of errors) console.error(`error [${code}]: ${message}`);
  const contents = `${counted(products, 'product')} with ${counted(variants, 'variant')}`;
  if (errors.length > 0) return console.error('Nothing was imported.');
  const { created = 0, updated = 0, unchanged = 0, listed = [] } = changes ?? {};
  for (const { handle, details } of listed.filter(({ isNew }) => !isNew))
    console.log(`${handle}: ${details.join('; ')}`);
  const tally = `${created} new, ${updated} changed, ${unchanged} unchanged`;
  if (dryRun) return console.log(`The file has ${contents}: ${tally}. Nothing was written.`);
  console.log(`Imported ${contents}.`);
  if (updated + unchanged > 0) console.log(`${tally}.`);
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
