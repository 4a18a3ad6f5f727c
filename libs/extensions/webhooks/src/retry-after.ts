const LONGEST_WAIT_MS = 6 * 60 * 60 * 1000;

/** The time that a `Retry-After` header names, in seconds or as a date, if that is still to come. */
export function retryAfter(header: string | null, now: Date): Date | undefined {
  const text = header?.trim() ?? '';
  const wait = /^\d+$/.test(text) ? Number(text) * 1000 : httpDate(text) - now.getTime();
  return wait > 0 ? new Date(now.getTime() + Math.min(wait, LONGEST_WAIT_MS)) : undefined;
}

/** Each of HTTP's three formats begins with the weekday and is in GMT, though one does not say so. */
function httpDate(text: string): number {
  if (!/^(Mon|Tue|Wed|Thu|Fri|Sat|Sun)/.test(text)) return NaN;
  return Date.parse(text.endsWith('GMT') ? text : `${text} GMT`);
}
