import type { CatalogFormat } from '../catalog-format.js';
import { Fault, quoted } from '../findings.js';
import { foldHeader } from '../formats/headers.js';
import { unknownField, withMapping, type Mapping } from './column-mapping.js';

/** What one format makes of a header. */
export interface Choice {
  readonly format: CatalogFormat;
  /** For each cell of the header, its key if the format reads it. */
  readonly keys: readonly (string | undefined)[];
  /** The indexes of the columns whose meaning was inferred from their place and their values. */
  readonly assumed: readonly number[];
  readonly evidence: number;
}

/** By its whole name, or else by one word of it. */
export function formatNamed(name: string, formats: readonly CatalogFormat[]): CatalogFormat {
  const wanted = foldHeader(name);
  const format =
    formats.find((one) => foldHeader(one.name) === wanted) ??
    formats.find((one) => one.name.split(' ').map(foldHeader).includes(wanted));
  if (format) return format;
  const names = formats.map((one) => one.name).join(', ');
  throw new Fault('unknown-format', `There is no format ${quoted(name)}. There are: ${names}.`);
}

/**
 * Of the formats that recognise the header, the one with the most evidence. One that weighs no
 * evidence wins by coming first. If the merchant has named the format, it needs no evidence.
 */
export function chooseFormat(
  [header = [], ...rows]: readonly (readonly string[])[],
  formats: readonly CatalogFormat[],
  mapping: Mapping,
  isNamed: boolean,
): Choice | undefined {
  let best: Choice | undefined;
  for (const format of formats) {
    if (unknownField(mapping, format) !== undefined) continue;
    const named = header.map((cell) => format.columnOf(cell));
    const columns = withMapping(named, mapping, format);
    const found = format.examine?.({ header, rows, columns }) ?? { columns, evidence: 1 };
    const keys = withMapping(found.columns, mapping, format);
    const isRecognised = format.recognises(new Set(keys.flatMap((key) => key ?? [])));
    if (!isRecognised || (!isNamed && found.evidence <= (best?.evidence ?? 0))) continue;
    const assumed = (found.assumed ?? []).filter((index) => keys[index] && !mapping.has(index));
    best = { format, keys, assumed, evidence: found.evidence };
    if (!format.examine) break;
  }
  return best;
}
