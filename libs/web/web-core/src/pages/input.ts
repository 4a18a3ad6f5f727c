import { MortiseError } from '@mortise/modules';
import { parseMoney } from '@mortise/money';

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
  /** In minor units of the shop's currency. */
  money(name: string): number | null;
  files(name: string): readonly Upload[];
}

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

  function decimal<T>(name: string, example: string, parse: (digits: string) => T): T | null {
    if (text(name) === '') return null;
    // A comma is a decimal mark, unless three digits follow it: `1,000` is ambiguous, and is refused.
    const digits = text(name).replace(/,(?!\d{3}$)/, '.');
    try {
      if (/^-?\d{1,15}(\.\d+)?$/.test(digits)) return parse(digits);
    } catch (error) {
      if (!MortiseError.is(error)) throw error;
    }
    const message = `Enter ${example}.`;
    throw new MortiseError(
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
    number: (name) => decimal(name, 'a number', Number),
    money: (name) =>
      decimal(
        name,
        `an amount in ${currency}, with no thousands separator`,
        (digits) => parseMoney(digits, currency).amount,
      ),
    files: (name) => files.get(name) ?? [],
  };
}
