import { exponentOf } from '@mortise/money';
import { readText, splitPrice } from './cells.js';
import { encodingOf } from './encoding.js';
import { Fault, quoted, type Findings } from './findings.js';
import { markShownBy, type DecimalMark } from './numbers.js';
import { openSheet, type Sheet, type SheetRow } from './sheet.js';
import { isShopifyHeader, layoutOf, unknownColumns, type Layout } from './shopify-columns.js';
import { shopifyProduct, type FileProduct } from './shopify-product.js';
import { readShopifyRow, type ShopifyRow } from './shopify-row.js';
import type { Spool } from './spool.js';

export interface Reading {
  readonly currency: string;
  readonly encoding: string | undefined;
  readonly mark: DecimalMark | undefined;
  readonly errors: Findings;
  readonly warnings: Findings;
}

/** Reads every row into the spool. The result gives the file's products, as often as it is called. */
export async function readShopifyFile(
  path: string,
  spool: Spool<ShopifyRow>,
  { currency, encoding, mark, errors, warnings }: Reading,
): Promise<() => Iterable<FileProduct>> {
  const sheet = await openSheet(path, await encodingOf(path, encoding, warnings), isShopifyHeader);
  if (!sheet) {
    const message =
      'This is not a Shopify product CSV: no header row has "Handle" and another of its columns, such as "Title".';
    throw new Fault('unknown-format', message);
  }
  const layout = layoutOf(sheet.header);
  for (const column of unknownColumns(sheet.header)) {
    const message = `The column ${quoted(column)} is not known, and was left out.`;
    warnings.add({ code: 'unknown-column', message, place: { row: sheet.header.number } });
  }
  const format = { currency, mark: mark ?? (await markOf(sheet, layout, currency)) };

  for await (const cells of sheet.rows()) {
    if (isShopifyHeader(cells.cells)) {
      requireSameColumns(cells, layout);
      continue;
    }
    const fault = shapeFault(cells, sheet);
    if (fault) errors.add(fault);
    const row = fault ? undefined : readShopifyRow(cells, { layout, format, errors, warnings });
    if (row?.handle) spool.add(row.handle, row);
  }

  return function* products() {
    for (const [handle, rows] of spool.groups()) yield shopifyProduct(handle, rows, layout);
  };
}

/** Files that were joined end to end repeat their header. */
function requireSameColumns(header: SheetRow, layout: Layout): void {
  if (JSON.stringify([...layoutOf(header)]) === JSON.stringify([...layout])) return;
  const message =
    'A second header with other columns starts here. Import each table as its own file.';
  throw new Fault('malformed-csv', message, { row: header.number });
}

/** A cell beyond the last column means that a delimiter in some text has shifted the row. */
function shapeFault({ number, cells }: SheetRow, { header, delimiter }: Sheet): Fault | undefined {
  const stray = cells.slice(header.cells.length).find(Boolean);
  if (stray === undefined) return undefined;
  const message = `${quoted(stray)} is beyond the last column. Put quotation marks around any cell that contains ${JSON.stringify(delimiter)}.`;
  return new Fault('malformed-csv', message, { row: number });
}

/** The decimal mark that the file's numbers agree on, if any of them shows one. */
async function markOf(
  sheet: Sheet,
  layout: Layout,
  currency: string,
): Promise<DecimalMark | undefined> {
  const columns = (['price', 'compareAtPrice', 'grams', 'quantity'] as const).map(
    (column) => layout.get(column) ?? -1,
  );
  const shown = new Set<DecimalMark>();
  for await (const { cells } of sheet.rows()) {
    for (const index of columns) {
      const mark = markShownBy(splitPrice(readText(cells[index] ?? '')).number);
      if (mark) shown.add(mark);
    }
  }
  // Every price in a three-decimal currency looks like thousands. Shopify itself writes a point.
  if (shown.size === 0 && sheet.delimiter === ',' && exponentOf(currency) === 3) return '.';
  return shown.size === 1 ? [...shown][0] : undefined;
}
