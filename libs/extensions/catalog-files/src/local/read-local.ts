import type { FileVariant } from '../catalog-format.js';
import { present } from '../formats/present.js';
import { exportMarkIn } from '../identity/export-mark.js';
import type { Cells } from '../reading/cells.js';
import { PLACES_MARK_KEY, localKey, type LocalColumn } from './local-columns.js';
import type { LocalPrice, LocalText, LocalValues, PlaceCount } from './local-values.js';

/** Shopify's word for a place that does not carry a variant. */
export const NOT_STOCKED = /^not stocked$/i;

/** Such as `4 at default, 6 at shed`. */
export function placesMarkText(levels: readonly { id: string; onHand: number }[]): string {
  return levels.map(({ id, onHand }) => `${onHand} at ${id}`).join(', ');
}

export function sumOfCounts(counts: readonly PlaceCount[]): number {
  return counts.reduce((sum, { onHand }) => sum + onHand, 0);
}

/** What a row has in the columns for markets, languages and places. A blank cell says nothing. */
export function readLocal(cells: Cells, columns: readonly LocalColumn[]): LocalValues | undefined {
  const filled = columns.filter(({ key }) => cells.raw(key) !== '');
  if (filled.length === 0) return undefined;
  const of = (kind: LocalColumn['kind']): LocalColumn[] =>
    filled.filter((one) => one.kind === kind);
  const markets = new Map(of('market').map(({ id, currency }) => [id, currency]));
  return {
    row: cells.row,
    prices: Array.from(markets, ([id, currency]) => priceIn(cells, id, currency)),
    texts: of('language').flatMap((column) => textIn(cells, column)),
    ...countsIn(cells, of('place')),
  };
}

function priceIn(cells: Cells, market: string, currency: string | undefined): LocalPrice {
  const price = cells.price(localKey('price', market), undefined, currency);
  // Beside a price, a blank compare-at price removes the old one, as it does beside the main price.
  const blank = price && null;
  const compareAtPrice = cells.price(localKey('compareAtPrice', market), blank, currency);
  const included = cells.flag(localKey('included', market));
  return { market, ...present({ price, compareAtPrice, included }) };
}

function textIn(cells: Cells, { key, field, id: language }: LocalColumn): LocalText[] {
  const text = field === 'description' ? cells.text(key) : cells.line(key);
  const original = field.startsWith('option') && cells.raw(field) ? cells.line(field) : undefined;
  return text ? [{ language, field, text, ...present({ original }) }] : [];
}

function countsIn(
  cells: Cells,
  columns: readonly LocalColumn[],
): Pick<LocalValues, 'counts' | 'counted'> {
  const marks = cells.raw(PLACES_MARK_KEY).matchAll(/(\d+) at ([^\s,]+)/g);
  const exported = new Map(Array.from(marks, ([, count, id]) => [id, Number(count)]));
  const counts = columns.flatMap(({ key, id: place }): PlaceCount[] => {
    const onHand = NOT_STOCKED.test(cells.raw(key)) ? 0 : cells.stock(key);
    if (onHand === undefined) return [];
    return [{ place, onHand, ...present({ exported: exported.get(place) }) }];
  });
  if (counts.length === 0) return {};
  if (counts.every((one) => one.onHand === one.exported)) return { counts, counted: 'untouched' };
  return { counts, counted: 'some' };
}

/** A variant with its row's values. A total beside the places' counts must be their sum, unless it is as it was exported. */
export function withLocal(
  variant: FileVariant,
  local: LocalValues,
  {
    hasTracker,
    refuse,
  }: { readonly hasTracker: boolean; readonly refuse: (message: string) => void },
): FileVariant {
  const { stock } = variant;
  if (local.counted !== 'some') return { ...variant, local: { ...variant.local, ...local } };
  const sum = sumOfCounts(local.counts ?? []);
  const exported = exportMarkIn(variant.asExported)?.onHand;
  const total = stock.onHand === exported ? undefined : stock.onHand;
  if (total !== undefined && total !== sum)
    refuse(
      `The stock is ${total}, but its places add up to ${sum}. Correct one, or leave the total blank.`,
    );
  const isAll = total !== undefined && local.counts?.every((one) => one.exported === undefined);
  return {
    ...variant,
    stock: { ...(!hasTracker && { tracked: true }), ...stock, onHand: sum },
    local: { ...variant.local, ...local, counted: isAll ? 'all' : 'some' },
  };
}
