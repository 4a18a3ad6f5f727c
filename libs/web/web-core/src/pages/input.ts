import { MortiseError } from '@mortise/modules';
import { readAmount } from './typed-amount.js';

const AMBIGUOUS = 'Write thousands without a separator, and decimals without a last zero.';

/** A file that came with a form. */
export interface Upload {
  readonly name: string;
  readonly bytes: Buffer;
}

/** The fields of a form, a query or a route. `number` and `money` give null for a blank, and throw `invalid-field` for what they cannot read. */
export interface Input {
  has(name: string): boolean;
  /** As it was typed. Empty if absent. */
  raw(name: string): string;
  /** Trimmed. Empty if absent. */
  text(name: string): string;
  /** Every value of a field that is repeated. */
  all(name: string): readonly string[];
  /** Separated by commas or line breaks. */
  list(name: string): readonly string[];
  flag(name: string): boolean;
  number(name: string): number | null;
  /** In minor units of `currency`, or else of the shop's. It may be written as `89,90 €`, `$1,234.50` or `12,-`. */
  money(name: string, currency?: string): number | null;
  files(name: string): readonly Upload[];
  /** Everything in it, as `inputOf` takes it. */
  contents?(): {
    readonly fields: Readonly<Record<string, readonly string[]>>;
    readonly files: ReadonlyMap<string, readonly Upload[]>;
  };
}

/** Makes an `Input` of texts, or lists of texts, by name. */
export function inputOf(
  fields: unknown,
  currency: string,
  files: ReadonlyMap<string, readonly Upload[]> = new Map(),
): Input {
  const values = new Map(
    Object.entries(typeof fields === 'object' ? (fields ?? {}) : {}).map(([name, given]) => [
      name,
      [given].flat().filter((one) => typeof one === 'string'),
    ]),
  );
  const raw = (name: string): string => values.get(name)?.at(-1)?.replace(/\r\n?/g, '\n') ?? '';
  const text = (name: string): string => raw(name).trim();

  function unreadable(name: string, message: string): MortiseError {
    return new MortiseError(
      'invalid',
      'invalid-field',
      `"${text(name).slice(0, 40)}" cannot be read. ${message}`,
      { fields: { [name]: message } },
    );
  }

  return {
    raw,
    text,
    has: (name) => values.has(name),
    all: (name) => values.get(name)?.filter(Boolean) ?? [],
    list: (name) =>
      text(name)
        .split(/[,\n]/)
        .map((item) => item.trim())
        .filter(Boolean),
    flag: (name) => raw(name) !== '',
    number(name) {
      if (text(name) === '') return null;
      // `1.000` is a thousand to many, and would pass as the whole number 1. No field shows a number so.
      if (/^-?[1-9]\d{0,2}\.\d\d0$/.test(text(name))) throw unreadable(name, AMBIGUOUS);
      // A comma is a decimal mark, unless three digits follow it: `1,000` is ambiguous, and is refused.
      const digits = text(name).replace(/,(?!\d{3}$)/, '.');
      if (/^-?\d{1,15}(\.\d+)?$/.test(digits)) return Number(digits);
      throw unreadable(name, 'Enter a number.');
    },
    money(name, wanted = currency) {
      if (text(name) === '') return null;
      const read = readAmount(text(name), wanted);
      if ('fault' in read) throw unreadable(name, read.fault);
      return read.amount;
    },
    contents: () => ({ fields: Object.fromEntries(values), files }),
    files: (name) => files.get(name) ?? [],
  };
}
