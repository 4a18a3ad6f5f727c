import { unitIn } from '../reading/values.js';
import { resemblance } from './everyday-words.js';

/** One column of a sample. */
export interface Column {
  readonly header: string;
  /** A cell for each row, blank ones included. */
  readonly cells: readonly string[];
  /** The cells that are not blank. */
  readonly values: readonly string[];
  /** Each row's type. */
  readonly types: readonly string[];
  readonly nextHeader: string;
}

/** A place in WooCommerce's export. */
export interface Slot {
  /** Absent for a column that is not read. */
  readonly key?: string;
  /** How much a column looks like this one: 0 if nothing shows, and -Infinity if it cannot be it. */
  readonly fit: (column: Column) => number;
  /** Older versions of WooCommerce lack it. */
  readonly isOptional?: boolean;
}

/** A fit at which the values alone prove a column. */
export const PROOF = 4;
const NEVER = -Infinity;
const NUMBER = /^'?-?[\d.,]+$/;
const WHOLE = /^'?-?\d+$/;
const ADDRESS = /^https?:\/\//;

const isQuestion = ({ header }: Column): boolean => /[?？؟;]$/.test(header);
const shareOf = (values: readonly string[], pattern: RegExp): number =>
  values.filter((value) => pattern.test(value)).length / Math.max(1, values.length);

const all =
  (pattern: RegExp, fit: number) =>
  (column: Column): number =>
    column.values.length === 0 ? 0 : shareOf(column.values, pattern) === 1 ? fit : NEVER;

const text =
  (fit: number) =>
  ({ values }: Column): number =>
    values.length === 0 ? 0 : shareOf(values, /^(?!https?:).*?\p{L}/su) > 0.5 ? fit : NEVER;

/** A column of 0 and 1, in which most shops have `usual`. */
const flag =
  (usual: RegExp, fit: number, other = '1') =>
  (column: Column): number => {
    const { values } = column;
    if (values.some((value) => value !== '0' && value !== '1' && value !== other)) return NEVER;
    if (other !== '1' && values.includes(other)) return PROOF;
    return (shareOf(values, usual) >= 0.5 ? fit : 0) + (isQuestion(column) ? 1 : 0);
  };

const count =
  (pattern: RegExp, fit: number) =>
  (column: Column): number => {
    if (isQuestion(column) || /[)）]$/.test(column.header)) return NEVER;
    const isFlag = column.cells.every((cell) => cell === '0' || cell === '1');
    return all(pattern, isFlag ? fit / 2 : fit)(column);
  };

/** Weights and lengths have their unit in brackets. */
const measure =
  (isWeight: boolean) =>
  (column: Column): number => {
    if (!/[)）]$/.test(column.header)) return NEVER;
    const fit = (unitIn(column.header) !== undefined) === isWeight ? 2 : 0;
    return fit + all(NUMBER, 1)(column);
  };

/** Most languages have one word for "price" in the headers of both prices. */
export function sharesWord(one: string, other: string): boolean {
  const piecesOf = (header: string): string[] =>
    (header.toLowerCase().match(/[\p{L}\p{M}]{2,}/gu) ?? []).flatMap((word) => {
      const length = Math.min(word.length, /[\u2e80-\ud7af]/.test(word) ? 2 : 4);
      return Array.from({ length: word.length - length + 1 }, (_, at) =>
        word.slice(at, at + length),
      );
    });
  const pieces = new Set(piecesOf(one.slice(0, 100)));
  return piecesOf(other.slice(0, 100)).some((piece) => pieces.has(piece));
}

function salePrice(column: Column): number {
  return count(NUMBER, 1)(column) + (sharesWord(column.header, column.nextHeader) ? 3 : 0);
}

function price(column: Column): number {
  const priced = column.cells.filter((_, row) =>
    /^(simple|variation)/.test(column.types[row] ?? ''),
  );
  if (column.values.length === 0) return NEVER;
  const isWord = resemblance(column.header) === 'price';
  return count(NUMBER, 2)(column) + 5 * shareOf(priced, /[1-9]/) + (isWord ? 2 : 0);
}

function parent({ cells, values, types }: Column): number {
  if (cells.some((cell, row) => cell && !types[row]?.includes('variation'))) return NEVER;
  return values.length > 0 ? PROOF + 1 : 0;
}

/** The export's columns in their order, which is the same in every language. A merchant may leave any out. */
export const slots: readonly Slot[] = [
  { key: 'id', fit: all(WHOLE, PROOF) },
  { key: 'type', fit: () => NEVER },
  { key: 'sku', fit: all(/^.{1,100}$/, 1) },
  { key: 'barcode', isOptional: true, fit: ({ header }) => (/GTIN|EAN/.test(header) ? 9 : NEVER) },
  { key: 'name', fit: (column) => (column.values.length > 0 ? text(3)(column) : NEVER) },
  {
    key: 'published',
    fit: (column) => (isQuestion(column) ? -1 : 0) + all(/^'?(-?1|0|2)$/, 2.5)(column),
  },
  { fit: flag(/0/, 2) }, // Featured
  { key: 'visibility', fit: all(/^(visible|catalog|search|hidden)$/, PROOF + 1) },
  { key: 'shortDescription', fit: text(0.5) },
  { key: 'description', fit: text(0.6) },
  { key: 'saleFrom', fit: all(/^\d{4}-\d\d-\d\d(?! 23)/, 3) },
  { key: 'saleUntil', fit: all(/^\d{4}-\d\d-\d\d/, 2.9) },
  { key: 'taxStatus', fit: all(/^(taxable|shipping|none)$/, PROOF + 1) },
  { key: 'taxClass', fit: all(/^(?![\d-]+$)[^\s\p{Lu}]+$/u, 0.4) },
  { key: 'inStock', fit: flag(/1/, 2, 'backorder') },
  { key: 'quantity', fit: count(/^('?-?\d+|parent)$/, 2.2) },
  { isOptional: true, fit: count(WHOLE, 0.5) }, // Low stock amount
  { key: 'backorders', fit: flag(/0/, 2, 'notify') },
  { fit: flag(/0/, 2) }, // Sold individually
  { key: 'weight', fit: measure(true) },
  { fit: measure(false) }, // Length
  { fit: measure(false) }, // Width
  { fit: measure(false) }, // Height
  { fit: flag(/1/, 1.9) }, // Reviews allowed
  { fit: text(0.3) }, // Purchase note
  { key: 'salePrice', fit: salePrice },
  { key: 'price', fit: price },
  { key: 'categories', fit: text(1) },
  { key: 'tags', fit: text(0.8) },
  { fit: text(0.3) }, // Shipping class
  { key: 'images', fit: all(ADDRESS, PROOF) },
  { fit: count(WHOLE, 0.3) }, // Download limit
  { fit: count(WHOLE, 0.3) }, // Download expiry
  { key: 'parent', fit: parent },
  { fit: () => 0 }, // Grouped products
  { fit: () => 0 }, // Upsells
  { fit: () => 0 }, // Cross-sells
  { fit: all(ADDRESS, 1) }, // External address
  { fit: text(0.2) }, // Button text
  { fit: count(WHOLE, 1) }, // Position
];
