import { expect, it } from 'vitest';
import { z } from 'zod';
import { pageOf, pageQuery } from '../index.js';

it('takes a limit from 1 to 100, and 24 if it is absent or blank', () => {
  const limits = [undefined, '', '1', '100', '0', '101', '1.5'].map(
    (limit) => pageQuery.safeParse({ limit }).data?.limit,
  );
  expect(limits).toEqual([24, 24, 1, 100, undefined, undefined, undefined]);
});

it('describes a page as its items and a cursor that may be null', () => {
  const accepts = (answer) => pageOf(z.string()).safeParse(answer).success;
  expect(
    [{ items: ['a'], nextCursor: null }, { items: [1], nextCursor: null }, { items: [] }].map(
      accepts,
    ),
  ).toEqual([true, false, false]);
});
