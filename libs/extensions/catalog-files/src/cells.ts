import { MAX_UNITS } from '@mortise/inventory';
import { MortiseError } from '@mortise/modules';
import { parseMoney, type Money } from '@mortise/money';
import { Fault, quoted } from './findings.js';
import { readDecimal, type DecimalMark } from './numbers.js';

/** So that no basket's total can pass what a number holds exactly. */
const HIGHEST_PRICE = 10_000_000_000;

export interface NumberFormat {
  readonly currency: string;
  readonly mark: DecimalMark | undefined;
}

/** A spreadsheet keeps a cell as text with a leading apostrophe, or by writing it as `="007"`. */
export function readText(cell: string): string {
  return cell.replace(/^'(?=[\d=+\-@])|^="(.*)"$/, '$1');
}

/** Text for one line. A no-break space or a line break pasted into it counts as a space. */
export function readLine(cell: string): string {
  return readText(cell)
    .replace(/[^\S ]+|\p{Cc}+/gu, ' ')
    .trim()
    .normalize('NFC');
}

/** For SKUs and barcodes, which never really begin with an apostrophe. */
export function readCode(cell: string): string | null {
  return readLine(cell).replace(/^'/, '') || null;
}

export function readChoice<T>(cell: string, choices: Readonly<Record<string, T>>): T {
  const key = cell.toLowerCase();
  const choice = Object.hasOwn(choices, key) ? choices[key] : undefined;
  if (choice !== undefined) return choice;
  const some = Object.keys(choices).slice(0, 4).join(', ');
  throw new Fault('invalid-choice', `${quoted(cell)} is not one of: ${some}.`);
}

// Excel writes TRUE and FALSE in the language of its user.
const truths = Object.fromEntries(
  ['true false', 'yes no', '1 0', 'y n', 'wahr falsch', 'vrai faux', 'verdadero falso'].flatMap(
    (pair) => pair.split(' ').map((word, index) => [word, index === 0] as const),
  ),
);

export function readBoolean(cell: string): boolean {
  return readChoice(cell, truths);
}

/** The number in a price, and the currency sign or code around it. */
export function splitPrice(cell: string): { number: string; sign: string } {
  const sign =
    /[A-Z]{0,3}\p{Sc}|\b[A-Z]{3}(?![A-Za-z])|(?<=\d)[A-Z]{3}$|\b(?:kr\.?|zł|Kč|Ft)/u.exec(
      cell,
    )?.[0] ?? '';
  return { number: cell.replace(sign, '').trim(), sign };
}

export function readPrice(cell: string, { currency, mark }: NumberFormat): Money {
  const { number, sign } = splitPrice(readText(cell));
  const decimal = readDecimal(number, mark, cell);
  if (sign !== '' && !signsOf(currency).has(sign.replace('.', ''))) {
    const message = `${quoted(cell)} is not in ${currency}, the shop's currency. Convert it, or set MORTISE_CURRENCY.`;
    throw new Fault('wrong-currency', message);
  }
  try {
    const price = parseMoney(decimal, currency);
    if (price.amount >= 0 && price.amount <= HIGHEST_PRICE) return price;
    throw new Fault(
      'invalid-price',
      `${quoted(cell)} is ${price.amount < 0 ? 'negative' : 'too large'}.`,
    );
  } catch (error) {
    throw MortiseError.is(error) ? new Fault('invalid-price', error.message) : error;
  }
}

/** A count, which may be negative. `3.0` is whole and `3.5` is not. */
export function readCount(cell: string, { mark }: NumberFormat): number {
  const count = readBounded(cell, mark);
  if (Number.isInteger(count)) return count;
  throw new Fault('invalid-number', `${quoted(cell)} is not a whole number.`);
}

/** Shopify writes fractions of a gram when it converts from pounds. */
export function readGrams(cell: string, { mark }: NumberFormat): number {
  const grams = readBounded(cell, mark);
  if (grams >= 0) return Math.round(grams);
  throw new Fault('invalid-number', `${quoted(cell)} is negative.`);
}

/** Only what a page can safely use as a picture's source. */
export function readImageUrl(cell: string): string {
  if (/^(https?:\/\/|\/)\P{Cc}+$/iu.test(cell)) return cell;
  throw new Fault('invalid-image', `${quoted(cell)} is not an http or https address.`);
}

function readBounded(cell: string, mark: DecimalMark | undefined): number {
  const value = Number(readDecimal(readText(cell), mark, cell));
  if (Math.abs(value) <= MAX_UNITS) return value;
  throw new Fault('invalid-number', `${quoted(cell)} is too large.`);
}

const signs = new Map<string, ReadonlySet<string>>();

function signsOf(currency: string): ReadonlySet<string> {
  const known = signs.get(currency);
  if (known) return known;
  const shown = ['en', 'en-CA'].flatMap((locale) =>
    (['symbol', 'narrowSymbol'] as const).flatMap((currencyDisplay) =>
      new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay })
        .formatToParts(1)
        .filter(({ type }) => type === 'currency')
        .map(({ value }) => value),
    ),
  );
  signs.set(currency, new Set([currency, ...shown]));
  return signsOf(currency);
}
