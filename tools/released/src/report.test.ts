import { expect, it } from 'vitest';
import { reportOf } from './report.js';
import { added, broken } from './change.js';

it('a break is named with its reason, and is not also counted as an addition', () => {
  expect(
    reportOf('1.0.0', [added('A.a'), added('B.b'), broken('B.b', 'is new and required')]),
  ).toBe(
    'added  A.a is new.\nBREAK  B.b is new and required.\nSince 1.0.0: 1 addition and 1 break. See docs/releases.md.',
  );
});

it('only the first additions are listed, unless all are asked for', () => {
  const changes = Array.from({ length: 12 }, (_, index) => added(`name${index}`));
  expect(reportOf('1.0.0', changes)).toContain(
    'name9 is new.\nadded  2 more, which --all lists.\n',
  );
  expect(reportOf('1.0.0', changes, true)).toContain(
    'name11 is new.\nSince 1.0.0: 12 additions and 0 breaks.',
  );
});
