import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';

const preamble = `
  import * as m from './index.js';
  interface Tax { rate(): number }
  const Tax = m.oneService<Tax>('Tax');
  const Taxes = m.manyService<Tax>('Taxes');
  const Limits = m.defineSettings('limits', {
    most: m.setting.integer({ default: 1, min: 0, max: 9, description: '' }),
  });`;

const right = [
  `m.wrap(Tax, { order: 0, create: () => ({ rate: { before() {}, after: (rate) => rate * 2 } }) })`,
  `m.provide(Tax, { create: () => ({ rate: () => 1 }) })`,
  `m.provide(Tax, { uses: { all: Taxes, l: Limits }, create: async ({ all, l }) => ({ rate: () => all.length + l.most }) })`,
  `m.defaultFor(Tax, { rate: () => 0 }, 'none')`,
];
const wrong = [
  `m.wrap(Tax, { order: 0, create: () => ({ rate: { after: () => 'high' } }) })`,
  `m.wrap(Tax, { order: 0, create: () => ({ rate: { before: async () => undefined } }) })`,
  `m.provide(Tax, { create: () => ({ rate: () => 'high' }) })`,
  `m.provide(Tax, { create: () => ({}) })`,
  `m.provide(Tax, { create: (needs: { other: Tax }) => needs.other })`,
  `m.provide(Tax, { uses: { all: Taxes }, create: ({ all }) => all })`,
  `m.provide(Tax, { uses: { all: Taxes }, create: ({ other }) => other })`,
  `m.provide(Tax, { uses: { l: Limits }, create: ({ l }) => ({ rate: () => l.least }) })`,
  `m.defaultFor(Tax, { rate: 0 }, 'none')`,
];

it('compiles well typed providers, and no wrongly typed one', () => {
  const path = join(import.meta.dirname, 'snippet.ts');
  const lines = [preamble.replaceAll('\n', ' '), ...right, ...wrong];
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: ['node'],
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === path ? lines.join(';\n') : readFile(name));

  const program = ts.createProgram([path], options, host);
  const source = program.getSourceFile(path);
  const refused = program
    .getSemanticDiagnostics(source)
    .map(({ start }) => lines[source.getLineAndCharacterOfPosition(start).line]);
  expect([...new Set(refused)]).toEqual(wrong);
});
