import { faultInDays } from '@mortise/modules';
import { Fault, quoted } from '../findings.js';

const months =
  'january february march april may june july august september october november december'.split(
    ' ',
  );

/** A day, with or without a time. Where day and month could be swapped, only Magento's own `6/1/30` is taken. */
export function readDay(cell: string): string {
  const text = withMonthAsNumber(cell);
  const [first = '', second = '', third = ''] = text.split(/[-./\sT,]+/);
  const isIso = first.length === 4;
  const isDayFirst = text.includes('.') || Number(first) > 12;
  const isMonthFirst =
    Number(second) > 12 || first === second || /^[1-9]\d?\/[1-9]\d?\/\d\d\b/.test(cell);
  const [year, month, date] = isIso
    ? [first, second, third]
    : isDayFirst
      ? [third, second, first]
      : [third, first, second];
  const day = [year.padStart(4, '20'), month.padStart(2, '0'), date.padStart(2, '0')].join('-');
  if ((isIso || isDayFirst || isMonthFirst) && !faultInDays({ from: day, until: null })) return day;
  throw new Fault(
    'invalid-day',
    `${quoted(cell)} is not a day that can be read in only one way. Write it as 2030-12-31.`,
  );
}

/** `2.6.2030` for `2 Jun 2030` or `June 2, 2030`. Text with no English month stays as it is. */
function withMonthAsNumber(cell: string): string {
  const parts = cell.toLowerCase().split(/[-./\s,]+/, 3);
  const monthOf = (part: string): number =>
    part.length < 3 ? 0 : months.findIndex((name) => name.startsWith(part)) + 1;
  const month = parts.map(monthOf).find(Boolean);
  const [first, second] = parts.filter((part) => /^\d+$/.test(part));
  return month && first && second ? `${first}.${month}.${second}` : cell;
}
