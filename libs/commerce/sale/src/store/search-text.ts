import type { Sale } from '../sale.js';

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

/**
 * The words of a text without case, accents or punctuation, so that Müller, Mueller and MULLER are
 * one word. They are folded here and not in SQL, so that both databases agree.
 */
export function searchWordsOf(text: string): string[] {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\s]/gu, '')
    .replace(/[ßæœøłđðþıς]/g, (letter) => plainLetters[letter] ?? letter)
    .replace(/([aou])e+/g, '$1')
    .split(/\s+/)
    .filter(Boolean);
}

/** The words of a sale's names and SKUs, each between spaces. A double name also counts as its halves. */
export function searchTextOf(
  sale: Pick<Sale, 'shippingAddress' | 'billingAddress' | 'lines'>,
): string {
  const names = `${sale.shippingAddress.name} ${sale.billingAddress?.name ?? ''}`;
  const skus = sale.lines.flatMap((line) => [line, ...(line.parts ?? [])]).map(({ sku }) => sku);
  const words = searchWordsOf([names, names.replace(/\p{P}/gu, ' '), ...skus].join(' '));
  return ` ${[...new Set(words)].join(' ')} `;
}
