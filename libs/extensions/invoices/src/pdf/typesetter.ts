import bidiModule from 'bidi-js';
import type { Font } from 'fontkit';
import { plainText } from '../plain-text.js';
import type { Fonts } from './fonts.js';

/** Characters in one font and one direction, as the font's shaper must get them. `width` is in ems. */
export interface Run {
  readonly text: string;
  readonly font: Font;
  readonly width: number;
}

/** Breaks text into lines of at most `width` ems. Each line's runs go from left to right. */
export type Typesetter = (text: string, width: number, isBold: boolean) => Run[][];

/** What a reader takes for one character, or several of one font and level. */
interface Letter {
  readonly text: string;
  readonly font: Font;
  /** By Unicode's bidirectional algorithm. An odd level reads from right to left. */
  readonly level: number;
}

// The package is CommonJS and exports the function itself, but its types call that `default`.
const bidi = (bidiModule as unknown as typeof bidiModule.default)();
const graphemes = new Intl.Segmenter('en', { granularity: 'grapheme' });
const words = new Intl.Segmenter('en', { granularity: 'word' });

const invisible = /\p{Default_Ignorable_Code_Point}/gu;
const unspaced = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}]/u;
const rightToLeft = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u;

/** Makes a typesetter for one document. PDFKit alone knows one font at a time, and one direction. */
export function createTypesetter(fonts: Fonts, locale: string): Typesetter {
  const found = new Map<string, Omit<Letter, 'level'> | undefined>();
  const widths = new Map<Font, Map<string, number>>();

  /** A character that no font has loses its marks, or else shows as a replacement character. */
  function letterOf(text: string, isBold: boolean, language: string): ReturnType<typeof found.get> {
    const key = `${isBold} ${language} ${text}`;
    if (found.has(key)) return found.get(key);
    const [base = ''] = text;
    for (const shown of [text, base, /\s/.test(base) ? ' ' : '\ufffd']) {
      const needed = Array.from(shown.replace(invisible, ''), (one) => one.codePointAt(0) ?? 0);
      const font = needed.length > 0 ? fonts.fontFor(needed, isBold, language) : undefined;
      found.set(key, font && { text: shown, font });
      if (font || needed.length === 0) break;
    }
    return found.get(key);
  }

  function runOf({ text: logical, font, level }: Letter): Run {
    // The shaper reverses a run by its script. Digits and brackets need it done by their level.
    const isReversed = (level % 2 === 1) !== rightToLeft.test(logical);
    const mirrored = (one: string): string => bidi.getMirroredCharacter(one) ?? one;
    const text = isReversed ? Array.from(logical, mirrored).reverse().join('') : logical;
    const known = widths.get(font) ?? new Map<string, number>();
    const width = known.get(text) ?? font.layout(text).advanceWidth / font.unitsPerEm;
    widths.set(font, known.set(text, width));
    return { text, font, width };
  }

  const runsOf = (letters: readonly Letter[]): Run[] => inVisualOrder(joined(letters)).map(runOf);
  const widthOf = (letters: readonly Letter[]): number =>
    runsOf(letters).reduce((all, run) => all + run.width, 0);

  /** The pieces of a paragraph between which a line may break. */
  function piecesOf(paragraph: string, isBold: boolean): Letter[][] {
    const { levels } = bidi.getEmbeddingLevels(paragraph);
    const hasKana = /[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(paragraph);
    const language = hasKana ? 'ja' : locale.slice(0, 2);
    const starts = new Set<number>();
    if (/[^\0-\u0dff]/.test(paragraph))
      for (const { segment, index } of words.segment(paragraph))
        if (unspaced.test(segment)) starts.add(index);

    const pieces: Letter[][] = [[]];
    for (const { segment, index } of graphemes.segment(paragraph)) {
      const followsBreak = /( |\S-)$/.test(paragraph.slice(Math.max(0, index - 2), index));
      if (starts.has(index) || (followsBreak && segment !== ' ')) pieces.push([]);
      const letter = letterOf(segment, isBold, language);
      if (letter) pieces.at(-1)?.push({ level: levels[index] ?? 0, ...letter });
    }
    return pieces;
  }

  function linesOf(paragraph: string, width: number, isBold: boolean): Run[][] {
    const pieces = piecesOf(paragraph, isBold).flatMap((piece) =>
      widthOf(trimmed(piece)) > width ? piece.map((letter) => [letter]) : [piece],
    );
    const lines: Letter[][] = [[]];
    let used = 0;
    for (const piece of pieces) {
      if (used > 0 && used + widthOf(trimmed(piece)) > width) {
        lines.push([]);
        used = 0;
      }
      lines.at(-1)?.push(...piece);
      used += widthOf(piece);
    }
    return lines.map((line) => runsOf(trimmed(line)));
  }

  return (text, width, isBold) =>
    plainText(text)
      .normalize('NFC')
      .split('\n')
      .flatMap((paragraph) => linesOf(paragraph, width, isBold));
}

function trimmed(letters: readonly Letter[]): Letter[] {
  return letters.slice(0, letters.findLastIndex(({ text }) => text !== ' ') + 1);
}

function joined(letters: readonly Letter[]): Letter[] {
  const runs: Letter[] = [];
  for (const letter of letters) {
    const last = runs.at(-1);
    if (last?.font === letter.font && last.level === letter.level)
      runs[runs.length - 1] = { ...last, text: last.text + letter.text };
    else runs.push(letter);
  }
  return runs;
}

/** Rule L2 of the bidirectional algorithm: each stretch of a higher level is reversed within the lower. */
function inVisualOrder(runs: readonly Letter[], level = 0): Letter[] {
  const stretches: Letter[][] = [];
  for (const run of runs) {
    const last = stretches.at(-1);
    if (run.level > level && last?.[0] && last[0].level > level) last.push(run);
    else stretches.push([run]);
  }
  if (level % 2 === 1) stretches.reverse();
  return stretches.flatMap((stretch) =>
    stretch.length === 1 ? stretch : inVisualOrder(stretch, level + 1),
  );
}
