import { MortiseError } from '@mortise/modules';
import type { ProductText } from '@mortise/product';

const LONGEST_LINE = 1000;
const LONGEST_DESCRIPTION = 1_000_000;
/** So that a term fits in an index entry of PostgreSQL. */
export const LONGEST_TERM = 500;

/** A product's words in one language, as they are stored. An empty one is not translated. */
export interface StatedText {
  readonly name: string;
  readonly descriptionHtml: string;
  /** The text that `descriptionHtml` was made from, if it was. */
  readonly descriptionSource: string;
}

/** What is left out stays. */
export interface TextChange extends ProductText {
  readonly descriptionSource?: string | undefined;
}

export const noText: StatedText = { name: '', descriptionHtml: '', descriptionSource: '' };

export function isEmpty({ name, descriptionHtml }: StatedText): boolean {
  return name === '' && descriptionHtml === '';
}

/** The text after a change, or else it throws `invalid-translation`. */
export function changedText(handle: string, before: StatedText, change: TextChange): StatedText {
  const name = change.name === undefined ? before.name : oneLine(change.name, handle);
  const descriptionHtml = change.descriptionHtml?.trim() ?? before.descriptionHtml;
  if (descriptionHtml.length > LONGEST_DESCRIPTION)
    throw invalidTranslation(`The translated description of "${handle}" is too long.`);
  requireStorable(descriptionHtml, handle);
  const keptSource = descriptionHtml === before.descriptionHtml ? before.descriptionSource : '';
  return { name, descriptionHtml, descriptionSource: change.descriptionSource ?? keptSource };
}

/** Leaves out what is not translated, so that it falls back. */
export function productTextOf({ name, descriptionHtml }: StatedText): ProductText {
  return { ...(name && { name }), ...(descriptionHtml && { descriptionHtml }) };
}

/** A translated name, with its spaces tidied. */
export function oneLine(text: string, of: string): string {
  const line = text.replace(/[\t\n\r ]+/g, ' ').trim();
  if (line.length > LONGEST_LINE)
    throw invalidTranslation(`The translation of "${of}" has more than 1000 characters.`);
  requireStorable(line, of);
  return line;
}

/** The key under which the glossary has a term. */
export function termKey(term: string): string {
  const key = term.trim().toLowerCase();
  if (key === '' || key.length > LONGEST_TERM || key.includes('\0'))
    throw invalidTranslation('A term to translate has 1 to 500 characters.');
  return key;
}

function requireStorable(text: string, of: string): void {
  if (text.includes('\0'))
    throw invalidTranslation(`The translation of "${of}" has a character that cannot be stored.`);
}

function invalidTranslation(message: string): MortiseError {
  return new MortiseError('invalid', 'invalid-translation', message);
}
