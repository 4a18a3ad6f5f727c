import { readFileSync } from 'node:fs';

const regionsFile = new URL('../assets/regions.tsv', import.meta.url);
const layoutsFile = new URL('../assets/layouts.tsv', import.meta.url);

/** A row of `regions.tsv`. */
export interface RegionRow {
  readonly code: string;
  /** The code of the region that it is part of, or empty. */
  readonly parent: string;
  /** The pattern that its postal codes begin with, or empty. */
  readonly prefix: string;
  /** Empty where the country writes in Latin script. */
  readonly localName: string;
  readonly name: string;
  readonly otherNames: readonly string[];
}

/** A row of `layouts.tsv`. Each part is empty if the source has none. */
export interface LayoutRow {
  readonly postalPattern: string;
  readonly layout: string;
  readonly latinLayout: string;
}

/** Reads one country's regions from the disk. */
export function readRegions(country: string): RegionRow[] {
  return rowsOf(regionsFile, country).map(
    ([code = '', parent = '', prefix = '', localName = '', name = '', ...otherNames]) => ({
      code,
      parent,
      prefix,
      localName,
      name,
      otherNames,
    }),
  );
}

/** Reads one country's layout from the disk. */
export function readLayout(country: string): LayoutRow {
  const [[postalPattern = '', layout = '', latinLayout = ''] = []] = rowsOf(layoutsFile, country);
  return { postalPattern, layout, latinLayout };
}

/** A country's rows are together. Only they are decoded, so that the rest of the file is not kept in memory. */
function rowsOf(file: URL, country: string): string[][] {
  const [bytes, mark] = [readFileSync(file), `\n${country}\t`];
  const first = bytes.indexOf(mark);
  if (first < 0) return [];
  return bytes
    .toString('utf8', first + 1, bytes.indexOf('\n', bytes.lastIndexOf(mark) + 1))
    .split('\n')
    .map((line) => line.split('\t').slice(1));
}
