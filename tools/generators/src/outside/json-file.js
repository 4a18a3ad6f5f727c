import { readFileSync } from 'node:fs';

/**
 * Reads a file that must hold a JSON object.
 * @param {string} path
 * @returns {Record<string, unknown>}
 */
export function readObject(path) {
  const bytes = readFileSync(path);
  /** @type {unknown} */
  let value;
  try {
    // The shop reads its configuration in these encodings too.
    value = JSON.parse(new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes));
  } catch {
    // The parser's own message quotes the file, which may hold secrets.
    throw new Error(`${path} is not valid JSON.`);
  }
  return objectIn(value, path);
}

/**
 * An object, or an empty one where there is no value.
 * @param {unknown} value
 * @param {string} place
 * @returns {Record<string, unknown>}
 */
export function objectIn(value = {}, place) {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return { ...value };
  throw new Error(`${place} must be a JSON object.`);
}

/**
 * @param {object} value
 * @returns {string}
 */
export function jsonOf(value) {
  return `${JSON.stringify(value, null, 2)}\n`;
}
