import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { SavedAddress } from '@mortise/customer';
import { MortiseError } from '@mortise/modules';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';

const columns = [
  'customerId',
  'id',
  'name',
  'line1',
  'line2',
  'city',
  'region',
  'postalCode',
  'country',
];

export interface Entry extends SavedAddress {
  readonly customerId: string;
}

export async function readEntries(path: string): Promise<Entry[]> {
  if (!existsSync(path)) return [];
  const [header = columns, ...rows] = parse(await readFile(path), {
    bom: true,
    skip_empty_lines: true,
    trim: true,
  });
  if (header.join() !== columns.join()) {
    // Writing would otherwise destroy whatever the file is.
    throw new MortiseError(
      'setup',
      'invalid-setting',
      `${path} is not an address book: its columns must be ${columns.join(', ')}.`,
    );
  }
  return rows.map((cells) => {
    const [
      customerId = '',
      id = '',
      name = '',
      line1 = '',
      line2,
      city = '',
      region,
      postalCode = '',
      country = '',
    ] = cells.map((cell) => cell.replace(/^'(?='*[=+\-@0])/, ''));
    return {
      customerId,
      id,
      address: {
        name,
        line1,
        ...(line2 && { line2 }),
        city,
        ...(region && { region }),
        postalCode,
        country,
      },
    };
  });
}

/** By way of a second file, so that a crash leaves the old book or the new one. */
export async function writeEntries(path: string, entries: readonly Entry[]): Promise<void> {
  const rows = entries.map(({ address, ...ids }) => ({ ...ids, ...address }));
  // An apostrophe keeps a spreadsheet from running a formula, or dropping a postal code's zero.
  const text = stringify(rows, {
    header: true,
    columns,
    cast: { string: (cell) => cell.replace(/^(?='*[=+\-@0])/, "'") },
  });
  await mkdir(dirname(path), { recursive: true });
  await writeFile(`${path}.new`, text, { mode: 0o600, flush: true });
  await rename(`${path}.new`, path);
}
