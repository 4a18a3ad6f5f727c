import { expect, it } from 'vitest';
import { hashOfToken, newToken } from './index.js';

it('makes a different token of 256 bits each time', () => {
  expect(newToken('key')).toMatch(/^key_[\da-f]{64}$/);
  expect(newToken('key')).not.toBe(newToken('key'));
});

it('hashes a token with SHA-256, as the stored ones were', () => {
  expect(hashOfToken('abc')).toBe(
    'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad',
  );
});
