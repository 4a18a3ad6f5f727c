import { seed } from '@mortise/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { TextIndex } from './text-index.js';
import { withWorkspace } from './workspace.js';

it('tells apart texts that differ in one character, and keeps the first value of each', () => {
  const texts = Array.from({ length: 20_000 }, (_, n) => `SKU-${n}`).concat('', '\0', '\0\0');
  const index = new TextIndex();
  expect(texts.filter((text, n) => index.add(text, n) !== undefined)).toEqual([]);
  expect(texts.filter((text, n) => index.add(text, 7) !== n || index.get(text) !== n)).toEqual([]);
  expect([index.has('SKU-0'), index.has('sku-0')]).toEqual([true, false]);
});

it('brings together the rows that share a key, however indirectly, in their order', async () => {
  const keyLists = fc.array(fc.array(fc.nat(20).map(String), { maxLength: 3 }), { maxLength: 30 });
  for (const rows of fc.sample(keyLists, { seed, numRuns: 50 })) {
    let expected = [];
    for (const [index, keys] of rows.entries()) {
      const shares = (group) =>
        group.some((other) => rows[other].some((key) => keys.includes(key)));
      const joined = [...expected.filter(shares).flat(), index].sort((a, b) => a - b);
      expected = [...expected.filter((group) => !shares(group)), joined];
    }
    expected.sort(([a], [b]) => a - b);
    await withWorkspace(async ({ newSpool }) => {
      const spool = newSpool();
      rows.forEach((keys, index) => spool.add(keys, index));
      expect([spool.count, [...spool.groups()]]).toEqual([expected.length, expected]);
    });
  }
});
