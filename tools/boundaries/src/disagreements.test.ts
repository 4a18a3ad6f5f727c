import { expect, it } from 'vitest';
import { disagreements } from './disagreements.js';

const toB = { specifier: './b.js', target: { kind: 'file', path: 'b.ts' } };
const toFs = { specifier: 'node:fs', target: { kind: 'built-in', name: 'fs' } };
const [a, b] = [
  { path: 'a.ts', imports: [toB, toFs] },
  { path: 'b.ts', imports: [] },
];
const dependencies = [
  { module: './b.js', resolved: 'b.ts' },
  { module: 'fs', resolved: 'fs' },
];
const modules = [
  { source: 'a.ts', dependencies },
  { source: 'b.ts', dependencies: [] },
  { source: 'fs', dependencies: [] },
];
const astray = { ...toB, target: { kind: 'file', path: 'c.ts' } };

it('finds none when both see the same', () => {
  expect(disagreements([a, b], modules)).toEqual([]);
});

it.each([
  ['dependency-cruiser read no imports', [a, b], modules.slice(1)],
  ['dependency-cruiser did not read b.ts', [a, b], modules.slice(0, 1)],
  ['the check did not read a.ts', [b], modules],
  [`that a.ts imports 'fs'`, [{ ...a, imports: [toB] }, b], modules],
  [`that a.ts imports './b.js' (b.ts)`, [{ ...a, imports: [astray, toFs] }, b], modules],
])('reports "%s"', (text, files, cruised) => {
  expect(disagreements(files, cruised)).toEqual([expect.stringContaining(text)]);
});
