import { linesIn, present, type Letter, type Part } from './letter.js';

const WIDTH = 64;
const fittingPieces = new RegExp(`(\\S.{0,${WIDTH - 1}})(?:\\s+|$)|\\S.{${WIDTH - 1}}`, 'gu');

export function textOf({ paragraphs }: Letter, shopName?: string): string {
  const texts = paragraphs.map((lines) => present(lines).flatMap(linesOf).join('\n'));
  return `${[...texts, shopName && `-- \n${shopName}`].filter(Boolean).join('\n\n')}\n`;
}

function linesOf(line: Part | string): string[] {
  if (typeof line === 'string') return [line];
  switch (line.kind) {
    case 'row':
      return [
        line.value === undefined ? line.label : `${line.label}: ${line.value}`,
        ...present(line.notes).flatMap(linesOf).map(indented),
      ];
    case 'quote':
      // Every line begins with `>`, so that none can pass for the letter's own.
      return [
        `${line.label}:`,
        ...linesIn(line.text)
          .flatMap(wrapped)
          .map((one) => `> ${one}`.trimEnd()),
      ];
    case 'address':
      return [`${line.label}:`, ...line.lines.flatMap(wrapped).map(indented)];
    case 'link':
      return [line.inText ?? `${line.label}: ${line.url}`];
  }
}

function indented(line: string): string {
  return `  ${line}`;
}

/** A mail reader would wrap a long line itself, and put no mark before the rest. */
function wrapped(line: string): string[] {
  return line.match(fittingPieces)?.map((piece) => piece.trimEnd()) ?? [''];
}
