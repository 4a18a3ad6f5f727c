import { addressLines, type Address } from '@mortise/address';
import type { LabelledValue } from '@mortise/fields';
import type { Wording } from './voice.js';

const WIDTH = 64;
const fittingPieces = new RegExp(`(\\S.{0,${WIDTH - 1}})(?:\\s+|$)|\\S.{${WIDTH - 1}}`, 'gu');

/** Every line of a value begins with `>`, so that none can pass for the letter's own. */
export function fieldLines(values: readonly LabelledValue[], { t }: Wording): string[] {
  return values.flatMap(({ label, value }) => [`${t(label)}:`, ...quoted(value.split('\n'))]);
}

export function addressBlock(heading: string, address: Address, { locale }: Wording): string[] {
  return [`${heading}:`, ...addressLines(address, locale).flatMap(wrapped).map(indented)];
}

export function indented(line: string): string {
  return `  ${line}`;
}

function quoted(lines: readonly string[]): string[] {
  return lines.flatMap(wrapped).map((line) => `> ${line}`.trimEnd());
}

/** A mail reader would wrap a long line itself, and put no mark before the rest. */
function wrapped(line: string): string[] {
  return line.match(fittingPieces)?.map((piece) => piece.trimEnd()) ?? [''];
}
