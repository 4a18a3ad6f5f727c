import type { CatalogFormat } from '../catalog-format.js';
import { Fault, quoted } from '../findings.js';
import { foldHeader } from '../formats/headers.js';

/** The merchant's word for each column that they have mapped, by the column's index. */
export type Mapping = ReadonlyMap<number, string>;

const IGNORE = 'ignore';

/** Splits each `HEADER=FIELD` at its last equals sign. */
export function pairsOf(given: readonly string[]): ReadonlyMap<string, string> {
  return new Map(
    given.map((pair) => {
      const at = pair.lastIndexOf('=');
      if (at > 0) return [pair.slice(0, at).trim(), pair.slice(at + 1).trim()];
      const message = `${quoted(pair)} maps no column. Write HEADER=FIELD, such as Left=stock.`;
      throw new Fault('invalid-mapping', message);
    }),
  );
}

/** The indexes of the columns that `name` means: a header, or a position such as `#3`. */
export function columnsCalled(name: string, header: readonly string[]): number[] {
  const position = Number(/^#(\d+)$/.exec(name)?.[1]);
  if (position >= 1 && position <= header.length) return [position - 1];
  const matching = (spelling: (text: string) => string): number[] =>
    header.flatMap((cell, index) =>
      spelling(cell) !== '' && spelling(cell) === spelling(name) ? [index] : [],
    );
  const exact = matching((text) => text.trim());
  return exact.length > 0 ? exact : matching(foldHeader);
}

export function mappingOf(
  columns: ReadonlyMap<string, string>,
  header: readonly string[],
): Mapping {
  return new Map(
    [...columns].flatMap(([name, word]) => {
      const indexes = columnsCalled(name, header);
      if (indexes.length > 0) return indexes.map((index) => [index, word] as const);
      const some = header.filter(Boolean).slice(0, 30).map(quoted).join(', ');
      throw new Fault('invalid-mapping', `The file has no column ${quoted(name)}. It has ${some}.`);
    }),
  );
}

/** A field goes by its key, or by any header that the format would read as it. */
function fieldOf(word: string, format: CatalogFormat): string | undefined {
  const folded = foldHeader(word);
  const key = folded === 'stock' ? 'quantity' : folded;
  return format.fields?.find((field) => foldHeader(field) === key) ?? format.columnOf(word);
}

/** The first word of the mapping that means nothing to the format. */
export function unknownField(mapping: Mapping, format: CatalogFormat): string | undefined {
  return [...mapping.values()].find(
    (word) => foldHeader(word) !== IGNORE && fieldOf(word, format) === undefined,
  );
}

/** A mapped column takes its field away from whichever column would have had it. */
export function withMapping(
  keys: readonly (string | undefined)[],
  mapping: Mapping,
  format: CatalogFormat,
): (string | undefined)[] {
  const fields = new Map([...mapping].map(([index, word]) => [index, fieldOf(word, format)]));
  const taken = new Set(fields.values());
  return keys.map((key, index) =>
    fields.has(index) ? fields.get(index) : taken.has(key) ? undefined : key,
  );
}
