import { ArchitectureError } from '../../error.js';
import type { Disk } from './disk.js';

/** What a JSON file holds, before its fields are checked. */
export type Fields = Readonly<Record<string, unknown>>;

const quoted = String.raw`("(?:[^"\\]|\\.)*")`;
const comments = new RegExp(String.raw`${quoted}|//.*|/\*[^]*?\*/`, 'g');
const lastCommas = new RegExp(String.raw`${quoted}|,(?=\s*[}\]])`, 'g');

/** Reads an object. Like the tools that own them, it allows comments and last commas in all but a package.json. */
export function readJson(disk: Disk, path: string): Fields {
  let text = disk.text(path);
  if (!path.endsWith('/package.json') && /\/[/*]|,\s*[}\]]|^\s*$/.test(text))
    text = text.replace(comments, '$1').replace(lastCommas, '$1').trim() || '{}';
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new ArchitectureError(`${disk.relative(path)} is not valid JSON: ${reason}`, { cause });
  }
  if (!isFields(value)) throw new ArchitectureError(`${disk.relative(path)} must hold an object.`);
  return value;
}

/** Whether a value is an object and no list. */
export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A value's fields, or none. */
export function fieldsOf(value: unknown): Fields {
  return isFields(value) ? value : {};
}

/** The strings in a value that is one string or a list. */
export function stringsOf(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}
