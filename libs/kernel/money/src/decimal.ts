import { MortiseError } from '@mortise/modules';
import { exponentOf } from './currency.js';
import { money, type Money } from './money.js';

/** Reads a plain decimal such as `12.50`. It never rounds: `0.001` is refused in dollars. */
export function parseMoney(text: string, currency: string): Money {
  const exponent = exponentOf(currency);
  const [, sign, whole = '', fraction = ''] = /^(-?)(\d*)(?:\.(\d+))?$/.exec(text) ?? [];
  if (whole === '' && fraction === '') throw refusal(text, 'is not a number such as 12.50');
  if (/[1-9]/.test(fraction.slice(exponent))) {
    throw refusal(text, `has more decimals than the ${exponent} of ${currency}`);
  }
  const amount = Number(`${sign}${whole}${fraction.slice(0, exponent).padEnd(exponent, '0')}`);
  if (!Number.isSafeInteger(amount)) throw refusal(text, 'is too large');
  return money(amount, currency);
}

/** Writes an amount as `parseMoney` reads it, with all of the currency's decimals. */
export function toDecimal({ amount, currency }: Money): string {
  const exponent = exponentOf(currency);
  const digits = String(Math.abs(amount)).padStart(exponent + 1, '0');
  const point = digits.length - exponent;
  const fraction = exponent === 0 ? '' : `.${digits.slice(point)}`;
  return `${amount < 0 ? '-' : ''}${digits.slice(0, point)}${fraction}`;
}

const formats = new Map<string, Intl.NumberFormat>();

/** Writes an amount for people, such as `$1,234.50`. */
export function formatMoney(value: Money, locale = 'en-US'): string {
  const { currency } = value;
  const key = `${locale} ${currency}`;
  const digits = exponentOf(currency);
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(locale, {
      style: 'currency',
      currency,
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    });
  formats.set(key, format);
  // Intl formats a decimal string exactly, where a number would pass through floating point.
  return format.format(toDecimal(value) as Intl.StringNumericLiteral);
}

function refusal(text: string, reason: string): MortiseError {
  return new MortiseError('invalid', 'invalid-amount', `"${text}" ${reason}.`);
}
