import { DEFAULT_PLACE } from '@mortise/inventory';
import { quoted, type Notes } from '../findings.js';
import { foldName, oneCalled, type Localities } from '../local/local-needs.js';
import type { LocalValues, PlaceCount } from '../local/local-values.js';
import { switchedOff } from '../local/unused-columns.js';

const LONGEST_NAME = 200;

/** Units under the name that a file gives their place. They may be below zero. */
export type AtPlace = readonly [name: string, units: number];

interface Counted {
  readonly row: number;
  readonly units?: number;
  readonly places?: readonly AtPlace[];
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
  return { row: first.row, counts: withoutDebts([...counts.values()]), counted: 'all' };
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
