import { MAX_UNITS } from '@mortise/inventory';
import { MortiseError } from '@mortise/modules';
import { parseMoney, type Money } from '@mortise/money';
import { Fault, quoted } from '../findings.js';
import { markShownBy, readDecimal, type DecimalMark } from './numbers.js';

/** So that no basket's total can pass what a number holds exactly. */
const HIGHEST_PRICE = 10_000_000_000;

export interface NumberFormat {
  readonly currency: string;
  readonly mark: DecimalMark | undefined;
  /** Collects the marks that the file's numbers prove. */
  readonly shown: Set<DecimalMark>;
}

/** A spreadsheet keeps a cell as text with a leading apostrophe, or by writing it as `="007"`. */
export function readText(cell: string): string {
  return cell.replace(/^'(?='*\s*[=+\-@])|^="(.*)"$/, '$1');
}

/** Text for one line. A no-break space or a line break pasted into it counts as a space. */
export function readLine(cell: string): string {
  return oneLine(readText(cell));
}

function oneLine(text: string): string {
  return text
    .replace(/[^\S ]+|\p{Cc}+/gu, ' ')
    .trim()
    .normalize('NFC');
}

/** For SKUs and barcodes, which never really begin with an apostrophe. */
export function readCode(cell: string): string | null {
  return (cell.startsWith("'") ? oneLine(cell.slice(1)) : readLine(cell)) || null;
}

export function readChoice<T>(cell: string, choices: Readonly<Record<string, T>>): T {
  // A program that takes a column for numbers writes 1 as 1.0.
  const key = readText(cell)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<=\d)([.,]0+|([.,]0+)?e\+00)$/, '');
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
function splitPrice(cell: string): { number: string; sign: string } {
  const sign =
    /[A-Z]{0,3}\p{Sc}|\b[A-Z]{3}(?![A-Za-z])|(?<=\d)[A-Z]{3}$|\b(?:kr\.?|zł|Kč|Ft)|円/u.exec(
      cell,
    )?.[0] ?? '';
  return { number: cell.replace(sign, '').trim(), sign };
}

const currencies = new Set(Intl.supportedValuesOf('currency'));
const currencyNames = new Intl.DisplayNames('en', { type: 'currency' });

/** A code counts in capitals, or alone in brackets. */
function currencyIn(header: string): string | undefined {
  const codes = header.match(/\b[A-Z]{3}\b|(?<=[([])[a-z]{3}(?=[)\]])/g) ?? [];
  return (
    codes.map((code) => code.toUpperCase()).find((code) => currencies.has(code)) ??
    /\p{Sc}/u.exec(header)?.[0]
  );
}

/** By its code, a sign or its English name. */
function isCalled(currency: string, word: string): boolean {
  const signs = signsOf(currency);
  return (
    signs.has(word.normalize('NFKC').toUpperCase()) ||
    (currency === 'JPY' && word === '円') ||
    signs.has(word.replace('.', '')) ||
    currencyNames.of(currency)?.toLowerCase() === word.toLowerCase()
  );
}

/** `stated` is what the row's column of currencies says. */
export function readPrice(cell: string, format: NumberFormat, header: string, stated = ''): Money {
  const cure =
    "the shop's currency. Convert it, or set money.currency (by default, MORTISE_CURRENCY)";
  return priceIn(cell, format, { header, stated, cure });
}

/** Of its header only a remark in brackets can name a currency, since a market may be called `ALL`. */
export function readMarketPrice(cell: string, format: NumberFormat, header: string): Money {
  const remark = /[([][^([]*$/.exec(header)?.[0] ?? '';
  return priceIn(cell, format, { header: remark, stated: '', cure: "that market's currency" });
}

function priceIn(
  cell: string,
  format: NumberFormat,
  { header, stated, cure }: Record<'header' | 'stated' | 'cure', string>,
): Money {
  const { currency } = format;
  const { number, sign: own } = splitPrice(cell.replace(/^'|^="|"$/g, ''));
  // As in "12,-".
  const decimal = decimalIn(number.replace(/[.,][-–]+$/, ''), format, cell);
  const sign = own || (currencyIn(header) ?? '');
  const other = [sign, readLine(stated).normalize('NFKC')].find(
    (one) => one !== '' && !isCalled(currency, one),
  );
  if (other !== undefined) {
    const message = `${quoted(other === own ? cell : `${cell} ${other}`)} is not in ${currency}, ${cure}.`;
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
export function readCount(cell: string, format: NumberFormat): number {
  const count = readBounded(cell, format);
  if (Number.isInteger(count)) return count;
  throw new Fault('invalid-number', `${quoted(cell)} is not a whole number.`);
}

/** A unit that weights may be given in. */
export type WeightUnit = 'g' | 'kg' | 'lb' | 'oz';

const gramsIn: Record<WeightUnit, number> = { g: 1, kg: 1000, lb: 453.59237, oz: 28.349523125 };
const UNIT = /(?<![a-zа-я])(g|kg|lb|oz|кг|г)(?:s|rams?)?[^\p{L}\p{N}_]*$/iu;
const units: Record<string, WeightUnit> = {
  g: 'g',
  kg: 'kg',
  lb: 'lb',
  oz: 'oz',
  кг: 'kg',
  г: 'g',
};

/** The unit at the end of a cell or a header. */
export function unitIn(text: string): WeightUnit | undefined {
  return units[UNIT.exec(text.normalize('NFKC'))?.[1]?.toLowerCase() ?? ''];
}

export function readGrams(cell: string, unit: WeightUnit, format: NumberFormat): number {
  const grams = readBounded(cell.replace(UNIT, '').trim() || cell, format) * gramsIn[unit];
  if (grams >= 0) return Math.round(grams);
  throw new Fault('invalid-number', `${quoted(cell)} is negative.`);
}

/** Only what a page can safely use as a picture's source. */
export function readImageUrl(cell: string): string {
  if (/^(https?:\/\/|\/)\P{Cc}+$/iu.test(cell)) return cell;
  throw new Fault('invalid-image', `${quoted(cell)} is not an http or https address.`);
}

function decimalIn(text: string, { mark, shown }: NumberFormat, cell: string): string {
  const proved = shown.size < 2 ? markShownBy(text) : undefined;
  if (proved) shown.add(proved);
  const narrow = text.replace(/[０-９．，]/g, (wide) => wide.normalize('NFKC'));
  return withoutNoise(readDecimal(narrow, mark, cell));
}

/** A program that counts in floating point writes 19.99 as 19.990000000000002. */
function withoutNoise(decimal: string): string {
  if (!/\.\d*(0{7}|9{7})\d*$/.test(decimal.slice(0, 60))) return decimal;
  const rounded = String(Number(Number(decimal).toPrecision(12)));
  const hasNoise = decimal.replace(/^[-0.]+|\./g, '').length > 12;
  return hasNoise && !rounded.includes('e') ? rounded : decimal;
}

export function readNumber(cell: string, format: NumberFormat): number {
  return Number(decimalIn(cell.replace(/^'|^="|"$/g, ''), format, cell));
}

function readBounded(cell: string, format: NumberFormat): number {
  const value = readNumber(cell, format);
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
