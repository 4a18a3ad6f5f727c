import { otherForms } from './plurals.js';
import { codeToken, exactCodeToken, pairToken, windowsOn } from './tokens.js';
import { isUnspaced, joined, wordsIn, type Word } from './words.js';

const MOST_WORDS = 10;

/** A token of the index, whole or by how it begins. */
export interface Term {
  readonly token: string;
  readonly isPrefix: boolean;
}

/** A word that the shopper typed, and the terms of which a product must have one. */
export interface Sought {
  readonly word: string;
  readonly terms: readonly Term[];
}

/** A product is found if it has everything that is `sought`, or has the whole text as its code. */
export interface Search {
  readonly sought: readonly Sought[];
  readonly code: Term;
  readonly exactCode: string;
  /** Whose tokens count beside the catalogue's own. */
  readonly language?: string | undefined;
}

export const whole = (token: string): Term => ({ token, isPrefix: false });
export const start = (token: string): Term => ({ token, isPrefix: true });

export function searchFor(text: string, languages: readonly string[]): Search {
  const words = wordsIn(text).slice(0, MOST_WORDS);
  const formsOf = (word: string): string[] => [word, ...otherForms(word, languages)];

  function soughtFor({ text: word }: Word, index: number): Sought[] {
    const [before, after] = [words[index - 1], words[index + 1]];
    // `rain coat` also finds `Raincoat`, and `raincoat` finds `Rain Coat`.
    const compounds = [before && joined(before.text, word), after && joined(word, after.text)]
      .flatMap((compound) => (compound ? formsOf(compound) : []))
      .map(whole);
    if (isUnspaced(word)) {
      const pair = whole(pairToken(Array.from(word).slice(0, 60).join('')));
      return coverOf(word).map((part) => ({ word: part, terms: [start(part), pair] }));
    }
    // A word before a hyphen is finished, so `t-shirt` does not find `the shirt`.
    const isFinished = after?.followsHyphen ?? false;
    const terms = [
      isFinished ? whole(word) : start(word),
      ...otherForms(word, languages)
        .filter((form) => isFinished || !form.startsWith(word))
        .map(whole),
      ...formsOf(word).map(pairToken).map(whole),
      ...compounds,
      ...(words.length > 1 ? [codeTerm(word)] : []),
    ];
    return [{ word, terms }];
  }

  return {
    sought: words.flatMap(soughtFor).slice(0, 2 * MOST_WORDS),
    code: codeTerm(text),
    exactCode: exactCodeToken(text),
  };
}

/** Letters with digits are plainly a code, so its start is enough. */
function codeTerm(text: string): Term {
  const token = codeToken(text);
  return { token, isPrefix: /\d/.test(token) && /\p{L}/u.test(token) };
}

/** A run that is longer than a window is sought by windows that overlap by half. */
function coverOf(run: string): string[] {
  const windows = windowsOn(run);
  const width = Array.from(windows[0] ?? '').length;
  const last = windows.length - width;
  return windows.filter((_, from) => from === last || (from < last && from % (width / 2) === 0));
}
