import { MortiseError } from '@mortise/modules';
import { exponentOf, parseMoney } from '@mortise/money';

/** Minor units, or what to tell whoever typed the text. */
export type TypedAmount = { readonly amount: number } | { readonly fault: string };

const LONGEST = 40;
const UNREADABLE = { fault: 'Enter an amount such as 12.50.' };
const AMBIGUOUS = { fault: 'Write thousands without a separator, or add the decimals.' };

/** A sign, a currency's mark, a sign, the number, and a currency's mark. */
const PARTS =
  /^(-?)(\p{L}*\p{Sc}|\p{L}+\.?)? ?(-?)([.,]?\d[\d.,' ]*?(?:[.,]--?)?) ?(\p{Sc}\p{L}*|\p{L}+[\p{Sc}.]?)?$/u;
/** Digits in thousands, or in lakhs as in India, with one separator throughout. */
const GROUPED = /^[1-9]\d{0,2}(?:([.,' ])\d{3}(?:\1\d{3})*|(?:,\d\d)+,\d{3})$/;

/** What people write that `Intl` does not know. */
const EVERYDAY_MARKS: Readonly<Record<string, readonly string[]>> = {
  EUR: ['euro', 'euros'],
  CHF: ['fr', 'sfr'],
};

/** Reads an amount as people write it, such as `89,90 €`, `$1,234.50` or `12,-`. It never guesses and never rounds. */
export function readAmount(typed: string, currency: string): TypedAmount {
  if (typed.length > LONGEST) return UNREADABLE;
  const text = typed.normalize('NFKC').replace(/[–—−]/g, '-').replaceAll('’', "'");
  const [, sign = '', before, innerSign = '', number, after] = PARTS.exec(text) ?? [];
  if (number === undefined || (sign && innerSign)) return UNREADABLE;
  const marks = [before, after].filter((mark) => mark !== undefined);
  if (marks.some((mark) => !marksOf(currency).includes(mark.toLowerCase().replace('.', ''))))
    return { fault: `Enter an amount in ${currency}.` };

  const decimal = decimalOf(number.replace(/-+$/, '00'), exponentOf(currency));
  if (typeof decimal !== 'string') return decimal;
  try {
    return { amount: parseMoney(sign + innerSign + decimal, currency).amount };
  } catch (error) {
    if (!MortiseError.is(error)) throw error;
    return { fault: `An amount in ${currency} has at most ${exponentOf(currency)} decimals.` };
  }
}

function decimalOf(number: string, exponent: number): string | { readonly fault: string } {
  // `1.234` is a thousand to one reader and little more than one to another.
  if (exponent > 0 && /^[1-9]\d{0,2}[.,]\d{3}$/.test(number))
    // Where a currency has three decimals, that is how its own fields show an amount.
    return exponent === 3 && number.includes('.') ? number : AMBIGUOUS;
  const [, whole = number, mark = '', fraction = '0'] =
    (GROUPED.test(number) ? null : /^(.*)([.,])(\d+)$/.exec(number)) ?? [];
  const isSound = /^\d*$/.test(whole) || (GROUPED.test(whole) && !(mark && whole.includes(mark)));
  const digits = whole.replace(/\D/g, '');
  return isSound && digits.length + exponent <= 15 ? `${digits}.${fraction}` : UNREADABLE;
}

function marksOf(currency: string): string[] {
  const symbols = ['en', 'en-001'].flatMap((locale) =>
    (['symbol', 'narrowSymbol'] as const).flatMap((currencyDisplay) =>
      new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay })
        .formatToParts(1)
        .filter(({ type }) => type === 'currency')
        .map(({ value }) => value),
    ),
  );
  return [currency, ...symbols, ...(EVERYDAY_MARKS[currency] ?? [])].map((mark) =>
    mark.toLowerCase(),
  );
}
