import { expect, it } from 'vitest';
import { Clock, clockModule, compose, dayOf, faultInDays, includesDay } from './index.js';

const clockIn = async (timeZone) =>
  (
    await compose([clockModule], { settings: { overrides: { clock: { timeZone } } } }).start({
      clock: Clock,
    })
  ).services.clock;

it("tells the day in the shop's time zone", async () => {
  const moment = new Date('2030-03-01T03:00:00Z');
  const days = [];
  for (const zone of ['UTC', 'america/new_york', 'Pacific/Auckland'])
    days.push(dayOf(await clockIn(zone), moment));
  expect(days).toEqual(['2030-03-01', '2030-02-28', '2030-03-01']);
  await expect(clockIn('Mars/Olympus')).rejects.toThrow('IANA time zone');
});

it('counts both ends of a span', () => {
  const span = { from: '2030-01-02', until: '2030-01-03' };
  expect([1, 2, 3, 4].map((day) => includesDay(span, `2030-01-0${day}`))).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

it.each([
  ['2030-02-30', null],
  ['1/2/2030', null],
  [null, ''],
  ['2030-01-02', '2030-01-01'],
])('refuses the span from %s until %s', (from, until) => {
  expect(faultInDays({ from, until })).toBeTypeOf('string');
});
