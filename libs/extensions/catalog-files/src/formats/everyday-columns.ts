import type { FileSample } from '../catalog-format.js';
import { ranksOf, type EverydayKey } from './everyday-words.js';
import { foldHeader } from './headers.js';

type Columns = FileSample['columns'];

function choicesOf(yes: string, no: string): Record<string, boolean> {
  const answers = (list: string, answer: boolean): (readonly [string, boolean])[] =>
    list.split(', ').map((word) => [word, answer]);
  return Object.fromEntries([
    ...answers(`yes, y, true, ja, wahr, oui, vrai, sí, si, ${yes}`, true),
    ...answers(`no, n, false, nein, falsch, non, faux, nee, ${no}`, false),
  ]);
}

/** How people say whether something is in stock. */
export const availabilities = choicesOf(
  '1, in stock, instock, available',
  '0, out of stock, outofstock, sold out, unavailable',
);

/** How people say whether something is on sale. */
export const statuses = choicesOf(
  '1, active, published, publish, enabled, live, visible, aktiv, actif',
  '0, draft, inactive, disabled, hidden, archived, discontinued, unpublished, inaktiv, entwurf, inactif',
);

const mostlyNumbers = (values: readonly string[]): boolean =>
  values.filter((value) => /^\D{0,4}\d[\d.,'’\s]{0,30}\D{0,5}$/.test(value)).length * 2 >=
  values.length;
const allAmong =
  (choices: Record<string, boolean>) =>
  (values: readonly string[]): boolean =>
    values.length > 0 && values.every((value) => Object.hasOwn(choices, value.toLowerCase()));

/** A word such as "Available" or "Photo" means what it seems to only if the values agree. */
const fits: Partial<Record<EverydayKey, (values: readonly string[]) => boolean>> = {
  price: mostlyNumbers,
  salePrice: mostlyNumbers,
  quantity: mostlyNumbers,
  weight: mostlyNumbers,
  inStock: allAmong(availabilities),
  published: allAmong(statuses),
  image: (values) => values.length > 0 && values.every((value) => /^https?:\/\//i.test(value)),
};

/** The cells of one column of the sample that are not blank. */
export function valuesAt({ rows }: FileSample, index: number): string[] {
  return rows.map((row) => row[index] ?? '').filter(Boolean);
}

/** Gives each of these keys that no column has yet to the unread column with the surest word for it. */
export function withEverydayColumns(sample: FileSample, keys: readonly EverydayKey[]): Columns {
  const columns = [...sample.columns];
  const ranks = sample.header.map(ranksOf);
  for (const key of keys.filter((one) => !columns.includes(one))) {
    const ranked = ranks.map((rankIn, index) =>
      columns[index] === undefined &&
      rankIn(key) < Infinity &&
      fits[key]?.(valuesAt(sample, index)) !== false
        ? rankIn(key)
        : Infinity,
    );
    const best = Math.min(...ranked);
    if (best === Infinity) continue;
    for (const [index, rank] of ranked.entries()) if (rank === best) columns[index] = key;
  }
  return columns;
}

/**
 * Where different words claim one key, as "Brand" and "Vendor" do, the surest keeps it. Two prices
 * or two counts are left for the merchant to settle.
 */
export function withSurestColumns({ header, columns }: FileSample): Columns {
  const surest = new Map<string, { word: string; rank: number }>();
  for (const [index, key] of columns.entries()) {
    if (key === undefined || key === 'price' || key === 'quantity') continue;
    const [word, best] = [header[index] ?? '', surest.get(key)];
    const rank = ranksOf(word)(key);
    if (!best || rank < best.rank) surest.set(key, { word, rank });
  }
  return columns.map((key, index) => {
    const best = surest.get(key ?? '');
    return !best || foldHeader(best.word) === foldHeader(header[index] ?? '') ? key : undefined;
  });
}

/** How many different columns are read. */
export function countOf(columns: Columns): number {
  return new Set(columns.filter(Boolean)).size;
}
