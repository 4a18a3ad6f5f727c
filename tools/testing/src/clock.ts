/** A clock that stands still until it is moved. */
export function manualClock(start = '2030-01-01T00:00:00Z'): {
  timeZone: string;
  now(): Date;
  advance(seconds: number): void;
} {
  let time = new Date(start).getTime();
  return {
    timeZone: 'UTC',
    now: () => new Date(time),
    advance(seconds) {
      time += seconds * 1000;
    },
  };
}
