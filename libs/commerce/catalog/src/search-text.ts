import type { Product } from '@mortise/product';

const MOST_WORDS = 10;

/** Folded here, not in SQL, so that both databases ignore case and accents in the same way. */
function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

export function searchTextOf({ name, vendor, type, tags, variants }: Product): string {
  return fold([name, vendor, type, ...tags, ...variants.map(({ sku }) => sku ?? '')].join(' '));
}

export function searchWords(search: string): string[] {
  return fold(search).split(/\s+/).filter(Boolean).slice(0, MOST_WORDS);
}
