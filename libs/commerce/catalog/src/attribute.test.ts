import { expect, it } from 'vitest';
import { faultInAttribute } from './attribute.js';

const size = { key: 'shoe-size', label: 'Size', type: 'text' };

it('accepts an attribute with or without choices', () => {
  expect([size, { ...size, choices: ['S'] }].map(faultInAttribute)).toEqual([undefined, undefined]);
});

it.each([
  [{ key: '9lives' }, 'is not a key'],
  [{ key: 'constructor' }, 'is not a key'],
  [{ key: 'price' }, 'taken by the catalogue'],
  [{ label: ' ' }, 'needs a label'],
  [{ choices: [] }, 'needs at least one'],
  [{ type: 'number', choices: ['9'] }, 'Only text can have choices'],
])('refuses an attribute with %j', (change, fault) => {
  expect(faultInAttribute({ ...size, ...change })).toContain(fault);
});
