import { DEFAULT_PLACE, MAX_UNITS } from '@mortise/inventory';
import { quoted, type Notes } from '../findings.js';
import { foldName, oneCalled, type Localities } from '../local/local-needs.js';
import type { LocalValues, PlaceCount } from '../local/local-values.js';
import { NOT_STOCKED } from '../local/read-local.js';
import { switchedOff } from '../local/unused-columns.js';
import type { Cells } from '../reading/cells.js';

const LONGEST_NAME = 200;

/** The key of the count in a merchant's own sheet with a row for each place. */
export const OWN_COUNT = 'count';

/** Units under the name that a file gives their place. They may be below zero. */
export type AtPlace = readonly [name: string, units: number];

interface Counted {
  readonly row: number;
  readonly units?: number;
  readonly places?: readonly AtPlace[];
}

/** What can be sold. Units that Shopify's open orders hold, or that it calls unavailable, cannot. */
export function unitsIn(cells: Cells): { units?: number | undefined; places?: AtPlace[] } {
  const count = (column: string): number | undefined => {
    if (NOT_STOCKED.test(cells.raw(column))) return 0;
    const units = cells.number(column);
    if (units === undefined || (Number.isInteger(units) && Math.abs(units) <= MAX_UNITS))
      return units;
    const message = `${quoted(cells.raw(column))} is not a whole number, or is too large.`;
    cells.error({ code: 'invalid-number', message, row: cells.row, column });
    return undefined;
  };
  const atLocation = (units: number | undefined): ReturnType<typeof unitsIn> => {
    const name = cells.line('location');
    return name && units !== undefined ? { units, places: [[name, units]] } : { units };
  };
  const onHand = count('newQuantity') ?? count('quantity') ?? count(OWN_COUNT);
  if (onHand === undefined) {
    const places = [...cells.columns].flatMap((column): AtPlace[] => {
      const units = column.startsWith('place ') ? count(column) : undefined;
      return units === undefined ? [] : [[column.slice('place '.length), units]];
    });
    if (places.length === 0) return atLocation(count('available'));
    return { units: sumOf(places.map(([, units]) => units)), places };
  }
  const [stated, available] = [sumOf(['committed', 'unavailable'].map(count)), count('available')];
  const held =
    stated ?? (available === undefined ? 0 : (count('quantity') ?? available) - available);
  if (held <= 0) return atLocation(onHand);
  const message =
    'Units that Shopify lists as committed or unavailable were not counted, since they cannot be sold.';
  cells.warning({ code: 'stock-reserved', message });
  return atLocation(onHand - held);
}

export function sumOf(counts: readonly (number | undefined)[]): number | undefined {
  const given = counts.filter((count) => count !== undefined);
  return given.length > 0 ? given.reduce((sum, count) => sum + count) : undefined;
}

/** One variant's rows as counts that add up to its total. `undefined` if they name no place, or the shop keeps none. */
export function countsByPlace(
  rows: readonly Counted[],
  { places: known }: Localities,
  notes: Notes,
): LocalValues | undefined {
  const [first] = rows;
  const named = rows.flatMap(({ places = [] }) => places).length;
  if (!known && named > 1) {
    const message = switchedOff('place', "each variant's places were added up");
    notes.warning({ code: 'module-off', message });
  }
  if (!known || !first || named === 0) return undefined;

  const counts = new Map<string, PlaceCount>();
  for (const { row, units = 0, places = [[DEFAULT_PLACE, units] as const] } of rows) {
    for (const [name, onHand] of places) {
      const id = (
        known.find((one) => foldName(one.name) === foldName(name)) ?? oneCalled(known, name)
      )?.id;
      if (id === undefined && name.length > LONGEST_NAME) {
        const message = `${quoted(name)} cannot name a place, which takes at most ${LONGEST_NAME} characters.`;
        notes.error({ code: 'invalid-product', message, row, column: 'location' });
      }
      const key = id ?? `new ${foldName(name)}`;
      const count = counts.get(key) ?? {
        place: id ?? name,
        onHand: 0,
        ...(!id && { isNew: true }),
      };
      counts.set(key, { ...count, onHand: count.onHand + onHand });
    }
  }
  return { row: first.row, counts: withoutDebts([...counts.values()]), counted: 'locations' };
}

/** No place goes below zero, so what Shopify has oversold in one is taken from the others. */
function withoutDebts(counts: readonly PlaceCount[]): PlaceCount[] {
  let debt = counts.reduce((sum, { onHand }) => sum + Math.max(0, -onHand), 0);
  return counts.map((count) => {
    const had = Math.max(0, count.onHand);
    const taken = Math.min(had, debt);
    debt -= taken;
    return { ...count, onHand: had - taken };
  });
}
