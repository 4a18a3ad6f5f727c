import { fold } from '../search-text.js';

const LONGEST_WORD = 60;

/** Korean has spaces, but joins nouns and particles without them. `ー` lengthens a Japanese vowel. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const LETTER = String.raw`[\p{L}\p{M}\p{N}]`;
const WORD = new RegExp(`(?:(?=[${UNSPACED}])${LETTER})+|(?:(?![${UNSPACED}])${LETTER})+`, 'gu');
const BEGINS_UNSPACED = new RegExp(`^[${UNSPACED}]`, 'u');
const KATAKANA = /^[\p{sc=Katakana}ー]+$/u;

/** What nobody types: soft hyphens and joiners, apostrophes, and the vowel marks of Hebrew and Arabic. */
const UNTYPED = /[\u00ad\u2060‘`´ʼ\u0640]|\u200c|\u200d|(?=\p{Mn})[\u0590-\u06ff]/gu;

/** A word without case or accents. In a script without spaces, it is a whole run of letters. */
export interface Word {
  readonly text: string;
  /** Whether only a hyphen stands between it and the word before. */
  readonly followsHyphen: boolean;
}

/** Signs that end a name, as in C# or S24+. */
const SIGNS = /(?<=[a-z\d])(?:#|\+\+?)(?![a-z\d#+])/gi;

export function wordsIn(written: string): Word[] {
  const given = written.replace(SIGNS, (signs) =>
    signs === '#' ? 'sharp' : 'plus'.repeat(signs.length),
  );
  // Most text is ASCII, for which the plain pattern is several times quicker.
  const [text, pattern] = /[^\0-\x7f]/.test(given)
    ? [fold(given.replace(UNTYPED, '')).replaceAll('‐', '-'), WORD]
    : [given.replace(/['`]/g, '').toLowerCase(), /[a-z\d]+/g];
  const words: Word[] = [];
  let end = -2;
  for (const { 0: word, index } of text.matchAll(pattern)) {
    words.push({
      text: isUnspaced(word) ? word : shortened(word),
      followsHyphen: index === end + 1 && text[end] === '-',
    });
    end = index + word.length;
  }
  return words;
}

export function isUnspaced(word: string): boolean {
  return word > '\u0dff' && BEGINS_UNSPACED.test(word);
}

/**
 * Puts spaces between the words of each run without them, by the runtime's dictionary. A single
 * letter stays with its neighbour, since by itself it would be found almost anywhere. Katakana
 * stays whole, since the dictionary cuts a name that it does not know into syllables.
 */
export function withSpaces(text: string): string {
  const segmenter = new Intl.Segmenter('en', { granularity: 'word' });
  return text.normalize('NFKC').replace(WORD, (run) => {
    if (!isUnspaced(run)) return run;
    const words: string[] = [];
    for (const { segment, index } of segmenter.segment(run)) {
      const isApart =
        (words.at(-1)?.length ?? 0) > 1 &&
        index < run.length - 1 &&
        !KATAKANA.test(run.slice(index - 1, index + 1));
      words.push(isApart ? segment : (words.pop() ?? '') + segment);
    }
    return words.join(' ');
  });
}

/** The word in hiragana, and in katakana. */
export function inEitherKana(word: string): string[] {
  const shifted = (kana: RegExp, by: number): string =>
    word.replace(kana, (letter) => String.fromCharCode(letter.charCodeAt(0) + by));
  return [shifted(/[ァ-ヶ]/g, -0x60), shifted(/[ぁ-ゖ]/g, 0x60)].filter((one) => one !== word);
}

/** Two words as one. Two numbers are never joined, since 1.5 is not 15. */
export function joined(first: string, second: string): string | undefined {
  return /\d$/.test(first) && /^\d/.test(second) ? undefined : shortened(first + second);
}

/** A SKU or barcode without its punctuation: `KT-1` becomes `kt1`. */
export function bareCode(code: string): string {
  return shortened(
    wordsIn(code)
      .map(({ text }) => text)
      .join(''),
  );
}

function shortened(word: string): string {
  return word.length > LONGEST_WORD ? Array.from(word).slice(0, LONGEST_WORD).join('') : word;
}
