import type { Product } from '@mortise/product';

const MOST_SEARCHED = 10;
const MOST_INDEXED = 2000;
const LONGEST_WORD = 60;

/** Letters that Unicode does not take apart into a base and an accent. */
const plainLetters: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ς: 'σ',
};

/** Scripts with no spaces between words are searched by character. */
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}\p{N}])+/gu;

/** Folded here, not in SQL, so that both databases ignore case and accents in the same way. */
function fold(text: string): string {
  return text
    .replace(/[™℠'’]/g, '')
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/[ßæœøłđðþıς]/g, (letter) => plainLetters[letter] ?? letter);
}

export function wordsIn(text: string): string[] {
  // Most text is ASCII, for which the plain pattern is several times quicker.
  const words = /[^\0-\x7f]/.test(text)
    ? fold(text).match(WORD)
    : text
        .replaceAll("'", '')
        .toLowerCase()
        .match(/[a-z\d]+/g);
  return (words ?? []).map((word) =>
    word.length > LONGEST_WORD ? Array.from(word).slice(0, LONGEST_WORD).join('') : word,
  );
}

export function searchWords(search: string): string[] {
  return [...new Set(wordsIn(search))].slice(0, MOST_SEARCHED);
}

/** Every word by which a product is found, once each. */
export function indexedWords(product: Product): string[] {
  const { name, vendor, type, tags, attributes, variants, descriptionHtml } = product;
  const texts = [
    ...[name, vendor, type, ...tags],
    ...Object.values(attributes).filter((value) => typeof value === 'string'),
    ...variants.flatMap(({ sku, barcode, optionValues }) => [sku, barcode, ...optionValues]),
    descriptionHtml.replace(/<[^<>]*>|&#?\w+;/g, ' '),
  ];
  return [...new Set(wordsIn(texts.join(' ')))].slice(0, MOST_INDEXED);
}

/** A name as part of an address: `Crème Jug, 2 l` becomes `creme-jug-2-l`. Empty if it has no letter or digit. */
export function slugOf(name: string): string {
  const words = fold(name).match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
  return Array.from(words.join('-')).slice(0, 100).join('').replace(/-$/, '');
}
