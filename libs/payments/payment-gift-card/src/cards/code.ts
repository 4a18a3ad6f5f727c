import { randomInt } from 'node:crypto';
import { hashOfToken } from '@mortise/credentials';

/** Crockford's base 32, which leaves out the letters that are mistaken for others. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const LOOK_ALIKES: Readonly<Record<string, string>> = { O: '0', I: '1', L: '1', U: 'V' };

/** The most that a shopper may type for a code, which leaves room for spaces. */
export const MAX_TYPED = 100;

/** A code of 100 random bits, such as `7Q2M-X0KD-94TB-HH1C-R5WE`. */
export function newCode(): string {
  const group = (): string =>
    Array.from({ length: 4 }, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join('');
  return Array.from({ length: 5 }, group).join('-');
}

/** What was meant, whatever the case, the spaces, the hyphens and the look-alikes. */
export function tidyCode(typed: string): string {
  return typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\s\p{Dash}\p{Cf}]/gu, '')
    .replace(/[OILU]/g, (letter) => LOOK_ALIKES[letter] ?? letter);
}

/** What is stored in a code's place. With its last four characters known, 80 bits remain, so the hash can be quick. */
export function hashOfCode(typed: string): string {
  return hashOfToken(tidyCode(typed));
}
