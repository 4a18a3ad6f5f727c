import { MortiseError } from '@mortise/modules';
import { expect, it } from 'vitest';
import { problemOf } from '../index.js';

it('gives each kind of error its status', () => {
  const kinds = [
    'invalid',
    'unauthenticated',
    'declined',
    'forbidden',
    'not-found',
    'conflict',
    'limit',
    'setup',
    'unavailable',
  ];
  expect(kinds.map((kind) => problemOf(new MortiseError(kind, 'code', 'Why.')).status)).toEqual([
    400, 401, 402, 403, 404, 409, 429, 500, 503,
  ]);
});

it("shows an error's code, message and details", () => {
  expect(
    problemOf(new MortiseError('conflict', 'out-of-stock', 'Sold out.', { available: 0 })),
  ).toEqual({
    status: 409,
    title: 'Conflict',
    code: 'out-of-stock',
    detail: 'Sold out.',
    available: 0,
  });
});
