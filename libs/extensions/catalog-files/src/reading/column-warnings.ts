import { quoted, type Findings } from '../findings.js';
import { resemblance } from '../formats/everyday-words.js';
import type { Found } from './find-header.js';
import type { Layout } from './layout.js';

const MOST_NAMED = 100;

/** Names the columns that have data and were not read. One that looks like stock or price is named alone. */
export function warnOfUnread(
  indexes: readonly number[],
  header: readonly string[],
  warnings: Findings,
): void {
  const others: string[] = [];
  for (const index of indexes.toSorted((a, b) => a - b)) {
    const column = header[index] ?? '';
    const kind = resemblance(column);
    if (kind === undefined) {
      others.push(column ? quoted(column) : `number ${index + 1}`);
      continue;
    }
    const message = `The column ${quoted(column)} looks like ${kind === 'price' ? 'a price' : 'stock'}, and was not read. To read it, pass --column ${quoted(`${column}=${kind}`)}.`;
    if (kind === 'price')
      warnings.add({ code: 'price-column-skipped', message, place: { column } });
    else warnings.add({ code: 'stock-column-skipped', message, place: { column } });
  }
  if (others.length === 0) return;
  const rest = others.length > MOST_NAMED ? ` and ${others.length - MOST_NAMED} more` : '';
  const message = `These columns have data and were left out: ${others.slice(0, MOST_NAMED).join(', ')}${rest}.`;
  warnings.add({ code: 'columns-skipped', message, place: {} });
}

/** Names the columns that were read without their headers being understood. */
export function warnOfAssumed({ header, choice }: Found, layout: Layout, warnings: Findings): void {
  if (choice.assumed.length === 0) return;
  const readings = choice.assumed.map(
    (index) => `${quoted(header.cells[index] ?? '')} as ${layout.keys[index] ?? 'nothing'}`,
  );
  const message = `These columns were read by their order and their values: ${readings.join(', ')}. Correct any with --column "HEADER=FIELD".`;
  warnings.add({ code: 'columns-assumed', message, place: {} });
}
