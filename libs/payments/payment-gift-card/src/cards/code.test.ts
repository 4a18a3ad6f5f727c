import { expect, it } from 'vitest';
import { hashOfCode, newCode, tidyCode } from './code.js';

it('makes codes that differ, from 32 characters that tidying leaves alone', () => {
  const codes = Array.from({ length: 200 }, newCode);
  expect(new Set(codes).size).toBe(200);
  expect(new Set(codes.join('').replaceAll('-', '')).size).toBe(32);
  for (const code of codes) {
    expect(code).toMatch(/^\w{4}(-\w{4}){4}$/);
    expect(tidyCode(code)).toBe(code.replaceAll('-', ''));
  }
});

it('forgives case, spaces, any dash, wide characters and look-alikes, and nothing else', () => {
  const hash = hashOfCode('011V-X0KD');
  for (const typed of ['oIlu x0kd', ' 011V\u2013XOKD\n', '０１１Ｖ\u200bX0KD', '011VX0KD'])
    expect(hashOfCode(typed)).toBe(hash);
  for (const typed of ['011V-X0KE', '011V-X0K', '011V.X0KD'])
    expect(hashOfCode(typed)).not.toBe(hash);
});
