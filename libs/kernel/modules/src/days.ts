import type { Clock } from './clock.js';

/** A span of whole days, each written as `2030-12-31`. Both ends count, and null is no end. */
export interface Days {
  readonly from: string | null;
  readonly until: string | null;
}

const calendars = new Map<string, Intl.DateTimeFormat>();

/** The day in the shop's time zone, as `2030-12-31`: today, or that of another moment. */
export function dayOf(clock: Clock, moment: Date = clock.now()): string {
  const { timeZone } = clock;
  if (timeZone === 'UTC') return moment.toISOString().slice(0, 10);
  const calendar = calendars.get(timeZone) ?? new Intl.DateTimeFormat('en', { timeZone });
  calendars.set(timeZone, calendar);
  const parts = calendar.formatToParts(moment);
  return ['year', 'month', 'day']
    .map((wanted) => parts.find(({ type }) => type === wanted)?.value.padStart(2, '0'))
    .join('-');
}

/** Whether a span includes a day. */
export function includesDay({ from, until }: Days, day: string): boolean {
  return (from === null || from <= day) && (until === null || day <= until);
}

/** What is wrong with a span, or `undefined` if nothing is. */
export function faultInDays({ from, until }: Days): string | undefined {
  const bad = [from, until].find((day) => day !== null && !isDay(day));
  if (bad !== undefined) return `"${bad}" is not a day such as 2030-12-31.`;
  return from && until && until < from ? `It ends on ${until}, before it begins.` : undefined;
}

function isDay(text: string): boolean {
  const time = Date.parse(text);
  // Dates roll over, so the 30th of February is found by reading it back.
  return (
    /^\d{4}-\d\d-\d\d$/.test(text) && !isNaN(time) && new Date(time).toISOString().startsWith(text)
  );
}
