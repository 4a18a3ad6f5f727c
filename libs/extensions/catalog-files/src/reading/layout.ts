import type { CatalogFormat } from '../catalog-format.js';
import { Fault, quoted } from '../findings.js';
import type { SheetRow } from './sheet.js';

/** Where a file has each of its format's columns. */
export interface Layout {
  readonly format: CatalogFormat;
  readonly columns: ReadonlySet<string>;
  /** For each cell of the header, its key if the format reads it. */
  readonly keys: readonly (string | undefined)[];
  /** -1 if the file has no such column. */
  indexOf(column: string): number;
  /** As the file spells it. Empty if it has no such column. */
  headerOf(column: string): string;
}

export function formatOf(
  cells: readonly string[],
  formats: readonly CatalogFormat[],
): CatalogFormat | undefined {
  return formats.find((format) =>
    format.recognises(new Set(cells.flatMap((cell) => format.columnOf(cell) ?? []))),
  );
}

export function layoutOf({ number, cells }: SheetRow, format: CatalogFormat): Layout {
  const keys = cells.map((cell) => format.columnOf(cell));
  const indexes = new Map<string, number>();
  keys.forEach((key, index) => {
    if (key === undefined) return;
    const [earlier, header = ''] = [cells[indexes.get(key) ?? -1], cells[index]];
    if (earlier !== undefined) {
      throw new Fault(
        'duplicate-column',
        `The columns ${quoted(earlier)} and ${quoted(header)} mean the same. Remove or rename one.`,
        { row: number, column: header },
      );
    }
    indexes.set(key, index);
  });
  const indexOf = (column: string): number => indexes.get(column) ?? -1;
  return {
    format,
    keys,
    indexOf,
    columns: new Set(indexes.keys()),
    headerOf: (column) => cells[indexOf(column)] ?? '',
  };
}
