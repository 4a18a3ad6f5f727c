import type { Product } from '@mortise/product';
import { decodeHTML } from 'entities/decode';
import { bareCode, isUnspaced, joined, wordsIn } from './words.js';

/** PostgreSQL takes a megabyte of tokens for a row, and a character may need three bytes. */
const MOST_CHARACTERS = 100_000;
const RUN_WINDOW = 8;

// A mark keeps a token from being found by its first letters, as a plain word is. Neither engine
// splits a token at these marks, and no word can contain one.

/** Neighbours in a name, as one word. `Car Toy` must be found by `cartoy`, and not by `cart`. */
export const pairToken = (pair: string): string => `·${pair}`;
/** A token that only one language has, so that an English shopper who wants a hose is shown no German `Hose`. */
export const languageToken = (language: string, token: string): string =>
  `§${language.toLowerCase().replace(/[^a-z\d]/g, '')}§${token}`;
/** A SKU or barcode, without its punctuation. */
export const codeToken = (code: string): string => `¤${bareCode(code)}`;
/** A SKU or barcode as it is written, which tells `A1-1` from `A-11`. It is used only for ranking. */
export const exactCodeToken = (code: string): string =>
  `=${code
    .trim()
    .toLowerCase()
    .replace(/[\s\0]+/g, '=')}`;

/** The index finds what a token begins with, so a run without spaces has a token for each of its letters. */
export function windowsOn(run: string): string[] {
  const letters = Array.from(run.slice(0, MOST_CHARACTERS / RUN_WINDOW));
  return letters.map((_, from) => letters.slice(from, from + RUN_WINDOW).join(''));
}

/** Every token by which a product is found, once each. Those of the description are the first to be cut. */
export function indexedTokens(product: Product): string[] {
  const { name, vendor, type, tags, attributes, variants, descriptionHtml } = product;
  const tokens = new Set<string>();
  const codes = codesOf(product);
  const phrases = new Set([
    ...[name, vendor, type, ...tags],
    ...Object.values(attributes).filter((value) => typeof value === 'string'),
    ...variants.flatMap(({ optionValues }) => optionValues),
  ]);
  for (const phrase of phrases) addTokens(tokens, phrase, 'with pairs');
  for (const code of codes) {
    tokens.add(codeToken(code));
    for (const { text } of wordsIn(code))
      for (const token of isUnspaced(text) ? windowsOn(text) : [text]) tokens.add(token);
  }
  addTokens(tokens, textOf(descriptionHtml));
  let room = MOST_CHARACTERS;
  return [...tokens].filter((token) => (room -= token.length + 1) > 0);
}

/** The tokens that put a product ahead of others: those of its name and its codes. */
export function rankedTokens(product: Product): string[] {
  const tokens = new Set<string>();
  addTokens(tokens, product.name, 'with pairs');
  for (const code of codesOf(product)) tokens.add(codeToken(code)).add(exactCodeToken(code));
  return [...tokens];
}

function codesOf({ variants }: Product): string[] {
  return variants.flatMap(({ sku, barcode }) => [sku || [], barcode || []].flat());
}

function addTokens(tokens: Set<string>, text: string, pairs?: 'with pairs'): void {
  let [before, compound] = ['', ''];
  for (const { text: word, followsHyphen } of wordsIn(text)) {
    if (isUnspaced(word)) for (const window of windowsOn(word)) tokens.add(window);
    else tokens.add(word);

    const longer = followsHyphen ? joined(compound, word) : undefined;
    if (longer) tokens.add(longer);
    const pair = pairs && before && joined(before, word);
    if (pair && pair !== longer) tokens.add(pairToken(pair));
    [before, compound] = [word, longer ?? word];
  }
}

/** What a shopper can read of a description. */
function textOf(html: string): string {
  const hidden = /<(script|style)\b[^]*?(?:<\/\1\s*>|$)|<!--[^]*?(?:-->|$)/gi;
  const inline = /<\/?(?:a|b|i|u|em|strong|sub|sup|small|mark|span|font|wbr)(?:\s[^<>]*)?>/gi;
  return decodeHTML(
    html
      .replace(hidden, ' ')
      .replace(inline, '')
      .replace(/<[^<>]*>/g, ' '),
  );
}
