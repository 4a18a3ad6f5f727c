import { didYouMean, type Mistake } from './mistake.js';

/** Checks a value that was found at a place in the configuration. */
export type Shape = (value: unknown, at: string) => Mistake[];

/** Text with something in it. */
export const text: Shape = (value, at) => {
  if (typeof value !== 'string') return expected('text', value, at);
  return value.trim() === '' ? [{ at, cause: 'This must not be empty.' }] : [];
};

/** True or false. */
export const flag: Shape = (value, at) =>
  typeof value === 'boolean' ? [] : expected('true or false', value, at);

/** Text that passes a test, which returns the cause if it fails. */
export function textWhere(fault: (value: string) => string | false): Shape {
  return (value, at) => {
    const cause = typeof value === 'string' && value.trim() !== '' && fault(value);
    return cause ? [{ at, cause }] : text(value, at);
  };
}

/** One of a few words. */
export function oneOf(...words: string[]): Shape {
  return textWhere(
    (word) => !words.includes(word) && `'${word}' is not a choice here.${didYouMean(word, words)}`,
  );
}

/** A list, which may be empty. */
export function list(item: Shape): Shape {
  return (value, at) =>
    Array.isArray(value)
      ? Array.from(value, (each, index) => item(each, `${at}[${index}]`)).flat()
      : expected('a list', value, at);
}

/** An object with keys of the user's choice. */
export function record(item: Shape): Shape {
  return (value, at) =>
    isObject(value)
      ? Object.entries(value).flatMap(([key, each]) => item(each, within(at, key)))
      : expected('an object', value, at);
}

/** A list or a record with at least one member. */
export function filled(shape: Shape): Shape {
  return (value, at) => {
    const mistakes = shape(value, at);
    if (mistakes.length > 0 || Object.keys(value ?? {}).length > 0) return mistakes;
    return [{ at, cause: 'This must not be empty, or nothing would be checked.' }];
  };
}

/** A member that may be left out. */
export function optional(shape: Shape): Shape {
  return (value, at) => (value === undefined ? [] : shape(value, at));
}

/** An object with exactly the keys of `T`, so that the compiler keeps the two in step. */
export function object<T>(members: Record<keyof T, Shape>): Shape {
  const shapes: Record<string, Shape> = members;
  const keys = Object.keys(shapes);
  return (value, at) => {
    if (!isObject(value)) return expected('an object', value, at);
    const unknown = Object.keys(value)
      .filter((key) => !keys.includes(key))
      .map((key) => ({
        at: within(at, key),
        cause: `There is no such key.${didYouMean(key, keys)}`,
      }));
    const known = Object.entries(shapes).flatMap(([key, each]) =>
      each(value[key], within(at, key)),
    );
    return [...unknown, ...known];
  };
}

function within(at: string, key: string): string {
  return at === '' ? key : `${at}.${key}`;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

function expected(what: string, value: unknown, at: string): Mistake[] {
  if (value === undefined) return [{ at, cause: `This is missing. It must be ${what}.` }];
  return [{ at, cause: `This must be ${what}, but it is ${describe(value)}.` }];
}

function describe(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'a list';
  if (value instanceof RegExp) return 'a regular expression';
  if (value instanceof Promise) return 'a promise';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}
