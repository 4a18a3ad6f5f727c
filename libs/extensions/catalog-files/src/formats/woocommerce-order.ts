import type { FileSample } from '../catalog-format.js';
import { PROOF, sharesWord, slots, type Column } from './woocommerce-slots.js';

/** Plugins' columns come after WooCommerce's own, so those are all among the first. */
const MOST_COLUMNS = 60;
const KNOWN_WORD = 20;
const NEIGHBOURS = 1;

/** A column put in a slot, as the last step of the best way to get there. */
interface Step {
  readonly column: number;
  readonly slot: number;
  readonly fit: number;
  readonly total: number;
  readonly before: Step | undefined;
}

/**
 * Names the columns of an export whose language is unknown. Of all ways to put the columns into
 * WooCommerce's slots in order, it takes the one in which their values fit best.
 */
export function columnsByOrder(sample: FileSample): FileSample['columns'] {
  const columns = columnsIn(sample);
  const steps = bestSteps(columns, sample.columns);
  const keys = [...sample.columns];
  const knowsLanguage = keys.includes('price');
  for (const [at, step] of steps.entries()) {
    const [key, column, after] = [slots[step.slot]?.key, columns[step.column], steps[at + 1]];
    if (!key || !column || keys[step.column] !== undefined || keys.includes(key)) continue;
    const isEnclosed = follows(step, step.before) && after !== undefined && follows(after, step);
    const isLikely =
      key === 'salePrice'
        ? sharesWord(column.header, column.nextHeader)
        : step.fit >= PROOF ||
          // A wrong guess at backorders would oversell.
          (step.fit > 0 && column.values.length > 0 && !knowsLanguage && key !== 'backorders');
    if (isEnclosed || isLikely) keys[step.column] = key;
  }
  return keys;
}

function columnsIn({ header, rows, columns }: FileSample): Column[] {
  const cellsAt = (index: number): string[] => rows.map((row) => row[index] ?? '');
  const types = cellsAt(columns.indexOf('type'));
  return header.slice(0, MOST_COLUMNS).map((cell, index) => {
    const cells = cellsAt(index);
    return {
      header: cell,
      cells,
      values: cells.filter(Boolean),
      types,
      nextHeader: header[index + 1] ?? '',
    };
  });
}

/** Whether a step is the very next column, in the very next slot that every version has. */
function follows(step: Pick<Step, 'column' | 'slot'>, before: Step | undefined): boolean {
  return (
    before?.column === step.column - 1 &&
    slots.slice(before.slot + 1, step.slot).every(({ isOptional }) => isOptional)
  );
}

function bestSteps(columns: readonly Column[], known: FileSample['columns']): Step[] {
  // For each slot: the best step into it from any earlier column, and the one from the last column.
  let best: (Step | undefined)[] = [];
  let last: (Step | undefined)[] = [];
  for (const [index, column] of columns.entries()) {
    const earlier = [...best, ...last];
    last = slots.map(({ key, fit: fitOf }, slot) => {
      const word = known[index];
      const fit = word === undefined ? fitOf(column) : word === key ? KNOWN_WORD : -Infinity;
      const ways = earlier.filter((step) => step && step.slot < slot);
      return highest(
        [undefined, ...ways].map((before) => {
          const bonus = follows({ column: index, slot }, before) ? NEIGHBOURS : 0;
          return { column: index, slot, fit, before, total: (before?.total ?? 0) + fit + bonus };
        }),
      );
    });
    best = last.map((step, slot) => highest([best[slot], step]));
  }
  const steps: Step[] = [];
  for (let step = highest(best); step; step = step.before) steps.unshift(step);
  return steps;
}

function highest(steps: readonly (Step | undefined)[]): Step | undefined {
  return steps.reduce(
    (top, step) => (step && step.total > (top?.total ?? -Infinity) ? step : top),
    undefined,
  );
}
