import { expect, it } from 'vitest';
import { retryAfter } from './retry-after.js';

const now = new Date('2030-01-01T00:00:00Z');

it.each([
  ['120', 120],
  ['Tue, 01 Jan 2030 00:10:00 GMT', 600],
  ['Tuesday, 01-Jan-30 00:10:00 GMT', 600],
  ['Tue Jan  1 00:10:00 2030', 600],
  ['9'.repeat(30), 21_600],
  ['Fri, 01 Jan 2100 00:00:00 GMT', 21_600],
  ...['Mon, 31 Dec 2029 00:00:00 GMT', '0', '-5', '1.5', 'soon 2099', 'Tue', '', null].map(
    (useless) => [useless, undefined],
  ),
])('reads Retry-After %j as %j seconds', (header, seconds) => {
  const until = retryAfter(header, now);
  expect(until && (until - now) / 1000).toBe(seconds);
});
