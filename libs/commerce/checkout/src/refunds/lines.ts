import {
  unitAccountOf,
  unitsWithout,
  type Sale,
  type SalePart,
  type UnitStatus,
} from '@mortise/sale';

export type Lines = SalePart['lines'];

/** Each line once, with its total over all the lists. */
export function sumOf(...lists: Lines[]): Lines {
  return unitsWithout(lists.flat(), []);
}

/** The units that are in both lists. */
export function overlapOf(some: Lines, others: Lines): Lines {
  return unitsWithout(some, unitsWithout(some, others));
}

/** A sale's units that are in one of these states, and have not been paid back. */
export function notPaidBack(sale: Sale, ...states: UnitStatus['state'][]): Lines {
  return sumOf(
    unitAccountOf(sale).filter(({ state, paidBack }) => states.includes(state) && !paidBack),
  );
}

/** How a message names the line that units are of. */
export function nameOf({ variantId, lineId }: Lines[number]): string {
  return lineId === undefined ? `variant "${variantId}"` : `line "${lineId}"`;
}
