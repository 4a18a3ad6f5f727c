import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MortiseError, messageOf } from '@mortise/modules';
import { openSync, type Font } from 'fontkit';

/** Finds fonts for characters, and opens a file only when one of its characters is wanted. */
export interface Fonts {
  /** The first font that has all the code points. `language` chooses among the forms of Chinese characters. */
  fontFor(codePoints: readonly number[], isBold: boolean, language: string): Font | undefined;
}

/** One file of a family. Fontsource cuts each family by ranges of Unicode. */
interface Slice {
  readonly path: string;
  readonly ranges: readonly (readonly number[])[];
}

/** A Chinese text can touch a hundred files, and they need not all stay in memory. */
const MOST_OPEN = 48;

function slicesOf(url: string): Slice[] {
  const index = fileURLToPath(url);
  // Every Fontsource package has this index, from the name of a slice to a CSS unicode-range.
  const listed = JSON.parse(readFileSync(index, 'utf8')) as Record<string, string>;
  const family = basename(dirname(index));
  // The commonest characters come last in the index.
  return Object.entries(listed)
    .reverse()
    .map(([name, ranges]) => ({
      path: join(
        dirname(index),
        'files',
        `${family}-${name.replace(/[[\]]/g, '')}-wght-normal.woff2`,
      ),
      ranges: ranges.split(',').map((range) =>
        range
          .trim()
          .slice(2)
          .split('-')
          .map((hex) => parseInt(hex, 16)),
      ),
    }));
}

function covers({ ranges }: Slice, codePoint: number): boolean {
  return ranges.some(([from = 0, to = from]) => codePoint >= from && codePoint <= to);
}

function open(path: string, isBold: boolean): Font {
  try {
    const file = openSync(path);
    const font = 'fonts' in file ? file.fonts[0] : file;
    if (!font) throw new Error('It holds no font.');
    if (!font.variationAxes['wght']) return font;
    // PDFKit takes fonts of one name for the same font, and each weight of a file has the same name.
    const name = `${basename(path).replace(/-wght.*|\W/g, '')}-${isBold ? 'Bold' : 'Regular'}`;
    const weighted = font.getVariation({ wght: isBold ? 650 : 400 });
    return Object.defineProperty(weighted, 'postscriptName', { value: name });
  } catch (error) {
    const message = `The font ${path} cannot be read: ${messageOf(error)}`;
    throw new MortiseError('unavailable', 'font-unreadable', message);
  }
}

/** Makes the fonts. Those at `paths` come after Noto Sans and before the fonts of other scripts. */
export function createFonts(paths: readonly string[]): Fonts {
  const first = [
    ...slicesOf(import.meta.resolve('@fontsource-variable/noto-sans/unicode.json')),
    ...paths.map((path) => ({ path, ranges: [[0, 0x10ffff]] })),
    ...slicesOf(import.meta.resolve('@fontsource-variable/noto-sans-hebrew/unicode.json')),
    ...slicesOf(import.meta.resolve('@fontsource-variable/noto-sans-thai/unicode.json')),
    ...slicesOf(import.meta.resolve('@fontsource-variable/noto-sans-arabic/unicode.json')),
  ];
  const zh = slicesOf(import.meta.resolve('@fontsource-variable/noto-sans-sc/unicode.json'));
  const ja = slicesOf(import.meta.resolve('@fontsource-variable/noto-sans-jp/unicode.json'));
  const ko = slicesOf(import.meta.resolve('@fontsource-variable/noto-sans-kr/unicode.json'));
  const usual = [...first, ...zh, ...ja, ...ko];
  const orders = new Map([
    ['ja', [...first, ...ja, ...zh, ...ko]],
    ['ko', [...first, ...ko, ...zh, ...ja]],
  ]);
  const opened = new Map<string, Font>();

  function fontOf({ path }: Slice, isBold: boolean): Font {
    const key = `${isBold} ${path}`;
    const font = opened.get(key) ?? open(path, isBold);
    // The font that was used longest ago is then the first.
    opened.delete(key);
    opened.set(key, font);
    const [oldest] = opened.keys();
    if (opened.size > MOST_OPEN && oldest) opened.delete(oldest);
    return font;
  }

  return {
    fontFor(codePoints, isBold, language) {
      for (const slice of orders.get(language) ?? usual) {
        if (!codePoints.every((one) => covers(slice, one))) continue;
        const font = fontOf(slice, isBold);
        if (codePoints.every((one) => font.hasGlyphForCodePoint(one))) return font;
      }
      return undefined;
    },
  };
}
