import { chanceFrom, different } from './chance.js';

const chance = chanceFrom(1);
const syllable = (vowels: string): string =>
  chance.oneOf(Array.from('bdfgklmnprstvz')) + chance.oneOf(Array.from(vowels));

function word(): string {
  return (
    Array.from({ length: 1 + chance.below(3) }, () => syllable('aei')).join('') + syllable('ou')
  );
}

/**
 * Invented words, commonest and shortest first. Only a last syllable has an o or a u, so no word begins
 * another and none has an English ending. Every shop's search therefore owes the same answer.
 */
export const WORDS: readonly string[] = different(8000, word).sort((a, b) => a.length - b.length);
