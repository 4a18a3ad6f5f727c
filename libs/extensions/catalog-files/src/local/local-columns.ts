import { languagesToTranslate } from '@mortise/web-kit';
import { ranksOf } from '../formats/everyday-words.js';
import { columnsNamed, foldHeader, withoutUnit } from '../formats/headers.js';
import { shopifyColumnOf } from '../formats/shopify-columns.js';
import { languageInCode, languageNamed } from './languages.js';
import { isOwnLanguage, oneCalled, type Localities } from './local-needs.js';

/** The column in which an export says what each place had. */
export const PLACES_MARK = 'Stock As Exported';
export const PLACES_MARK_KEY = 'stockAsExported';

/** A header such as `Price / Japan`, `Title / de` or `Stock / Shed`. */
export interface LocalHeader {
  readonly kind: 'market' | 'language' | 'place';
  readonly field: string;
  /** What follows the slash. */
  readonly name: string;
}

/** Such a header, of something that the shop has. */
export interface LocalColumn extends LocalHeader {
  readonly key: string;
  /** Of the market or the place, or the language's tag. */
  readonly id: string;
  readonly currency?: string;
}

const otherNames = columnsNamed({
  included: ['Included'],
  categories: ['Category', 'Categories'],
  quantity: ['Quantity', 'Qty', 'On hand', 'Bestand'],
  price: ['Preis'],
  description: ['Beschreibung'],
});

function kindOf(field: string): LocalHeader['kind'] | undefined {
  if (/^(price|compareAtPrice|included)$/.test(field)) return 'market';
  if (/^(name|description|categories|option\d+(Name|Value))$/.test(field)) return 'language';
  return field === 'quantity' ? 'place' : undefined;
}

export function localHeaderIn(header: string): LocalHeader | undefined {
  const at = header.indexOf('/');
  if (at < 1 || header.length > 300) return undefined;
  const [before, name] = [header.slice(0, at).trim(), header.slice(at + 1).trim()];
  const field = shopifyColumnOf(before) ?? otherNames(before) ?? '';
  const kind = kindOf(field);
  return kind && name !== '' ? { kind, field, name } : undefined;
}

/** Whether a header names a market, a language or a place, and is no everyday one such as `Price / Unit`. */
export function looksLocal(header: string): boolean {
  const local = localHeaderIn(header);
  return (
    local !== undefined &&
    ranksOf(header)(local.field) === Infinity &&
    shopifyColumnOf(header) === undefined
  );
}

export function isPlacesMark(header: string): boolean {
  return foldHeader(header) === foldHeader(PLACES_MARK);
}

export function localKey(field: string, id: string): string {
  return `${field} / ${id}`;
}

/** `undefined` if the header is of no such kind, or the shop lacks what it names. */
export function localColumnOf(header: string, shop: Localities): LocalColumn | undefined {
  const local = localHeaderIn(header) ?? inBrackets(header);
  const found = local && targetOf(local, shop);
  return found && { ...local, ...found, key: localKey(local.field, found.id) };
}

/** `Price (Japan)` would otherwise be read as the main price. `Price (EUR)` and `Name (de)` are that column. */
function inBrackets(header: string): LocalHeader | undefined {
  const [, field, name] = /^([^(/]+)\((?![A-Z]{3}\))([^(]+)\)$/.exec(header.slice(0, 300)) ?? [];
  const local = field && name ? localHeaderIn(`${field}/${name}`) : undefined;
  return local?.kind === 'language' ? undefined : local;
}

function targetOf(
  { kind, name }: LocalHeader,
  shop: Localities,
): Pick<LocalColumn, 'id' | 'currency'> | undefined {
  if (kind === 'language') {
    const id = shop.languages && languageInHeader(name, shop);
    return id === undefined || isOwnLanguage(id, shop) ? undefined : { id };
  }
  const spellings = [name, withoutUnit(name), name.replaceAll('_', ' ')];
  if (kind === 'place') {
    const place = spellings.map((one) => oneCalled(shop.places ?? [], one)).find(Boolean);
    return place && { id: place.id };
  }
  const market = spellings.map((one) => oneCalled(shop.markets ?? [], one)).find(Boolean);
  return market && { id: market.id, currency: market.currency };
}

/** `Name / ID` is no name in Indonesian, so a code in capitals must be a well-known one. */
export function languageInHeader(
  name: string,
  { locales, languages = [] }: Localities,
): string | undefined {
  const isMeant =
    !/^[A-Z].?.?$/.test(name) ||
    languageInCode(name, languagesToTranslate(locales, languages)) !== undefined;
  return isMeant ? languageNamed(name) : undefined;
}
