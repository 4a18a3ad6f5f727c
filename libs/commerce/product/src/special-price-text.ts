import { MortiseError } from '@mortise/modules';
import { parseMoney, toDecimal } from '@mortise/money';
import { specialPrice, type SpecialPrice } from './special-price.js';

/** Special prices as people edit them: `9.99 from 2030-06-01 until 2030-06-30; 10% min 12 group trade`. */
export function specialPricesText(prices: readonly SpecialPrice[]): string {
  return prices
    .map((one) => {
      const terms = Object.entries({
        from: one.from,
        until: one.until,
        min: one.minQuantity > 1 ? one.minQuantity : null,
        group: one.group,
      });
      return [
        'price' in one ? toDecimal(one.price) : `${one.percentOff}%`,
        ...terms.filter(([, value]) => value !== null).flat(),
      ].join(' ');
    })
    .join('; ');
}

/** Reads what `specialPricesText` writes, with semicolons or line breaks between the prices. */
export function parseSpecialPrices(text: string, currency: string): SpecialPrice[] {
  const entries = text.split(/[;\n]/).map((entry) => entry.trim().replace(/\s+/g, ' '));
  return entries.filter(Boolean).map((entry) => {
    const [, number, percent, rest = ''] =
      /^(\d+(?:[.,]\d+)?) ?(%?)((?: (?:from|until|min|group) \S+)*)$/i.exec(entry) ?? [];
    if (number === undefined) {
      const message = `"${entry.slice(0, 80)}" is not a special price such as "9.99 from 2030-06-01 until 2030-06-30" or "10% min 12 group trade".`;
      throw new MortiseError('invalid', 'invalid-special-price', message);
    }
    const term = (name: string): string | undefined =>
      new RegExp(` ${name} (\\S+)`, 'i').exec(rest)?.[1];
    // With three digits after it, a comma may well mark thousands, so that is left to be refused.
    const decimal = number.replace(/,(?!\d{3}$)/, '.');
    return specialPrice({
      ...(percent ? { percentOff: Number(decimal) } : { price: parseMoney(decimal, currency) }),
      from: term('from'),
      until: term('until'),
      group: term('group'),
      minQuantity: Number(term('min') ?? 1),
    });
  });
}
