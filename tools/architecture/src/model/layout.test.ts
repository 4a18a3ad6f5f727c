import { expect, it } from 'vitest';
import type { Architecture, Layer } from '../config/architecture.js';
import { makeRepository } from '../repository.fixture.js';
import { layoutOf } from './layout.js';

const root = makeRepository({
  'package.json': '{}',
  'src/main.ts': '',
  'src/billing/index.ts': '',
  'src/text/index.ts': '',
  'src/(shop)/page.ts': '',
  'packages/text/package.json': '{ "name": "@acme/text" }',
  'packages/deep/mail/package.json': '{ "name": "@acme/mail" }',
  'packages/deep/mail/src/index.ts': '',
});
const layer = (...libraries: string[]): Layer => ({ libraries, mayImport: [], reason: 'Why.' });
const layers = { app: layer('./src/'), modules: layer('src/*'), shared: layer('packages/**') };
const layoutWith = (change: Partial<Architecture> = {}) =>
  layoutOf({ root, configFile: 'a.ts', architecture: { layers, ...change } });
const forbidding = (...mustNotImport: string[]) => ({
  arrows: [{ name: 'a', from: ['billing'], mustNotImport, reason: 'Why.' }],
});

it('gives a file to the innermost library, and tells namesakes apart by their folders', () => {
  const layout = layoutWith();
  const paths = ['src/main.ts', 'src/billing/a/b.ts', 'src/billing-x.ts', 'src/text/a.ts', 'b.ts'];
  expect(paths.map((path) => layout.libraryOf(path)?.name)).toEqual([
    'src',
    'billing',
    'src',
    'src/text',
    undefined,
  ]);
});

it('takes the root, braces, odd folder names and exceptions in a layer', () => {
  const { libraries } = layoutWith({
    layers: { a: layer('.', 'src/(shop)'), b: layer('{src,packages}/t*', '!src/text') },
  });
  expect(libraries.map(({ name }) => name)).toEqual(['.', 'text', '(shop)']);
});

it('selects by name, folder, layer and wildcard, less what is taken out', () => {
  const names = (...selectors: string[]) =>
    layoutWith()
      .select(selectors)
      .map(({ name }) => name);
  expect(names('layer:shared', '!packages/deep/mail')).toEqual(['packages/text']);
  expect(names('te*', 'billing')).toEqual(['packages/text', 'billing', 'src/text']);
});

it('matches packages with their types, and built-in modules with their subpaths', () => {
  const matches = layoutWith().matcher(['npm:@aws/*', 'npm:pg', 'node:fs', '!npm:@aws/types']);
  const packages = ['@aws/s3', '@types/aws__s3', '@types/pg', '@aws/types', 'pg-pool', 'fs'];
  expect(packages.filter((name) => matches({ kind: 'npm', name }))).toEqual(packages.slice(0, 3));
  expect(matches({ kind: 'built-in', name: 'fs/promises' })).toBe(true);
});

it('knows tests by their endings and folders', () => {
  const tests = ['a.test.ts', 'src/a.spec.tsx', 'src/__tests__/a.ts', 'test/a/b.ts'];
  const others = ['src/test.ts', 'src/latest/a.ts', 'src/testing/a.ts'];
  const layout = layoutWith();
  expect([...tests, ...others].filter((path) => layout.isTest(path))).toEqual(tests);
});

it.each<[Partial<Architecture>, string]>([
  [
    { layers: { a: layer('pakages/*') } },
    `a.ts: layers.a.libraries[0]: 'pakages/*' matches no folder, so nothing there would be checked. Did you mean 'packages/*'?`,
  ],
  [{ layers: { a: layer('src/**') } }, 'matches no package'],
  [{ layers: { a: layer('!src') } }, 'only takes folders out'],
  [{ layers: { a: layer('src/*'), b: layer('src/text') } }, 'src/text is also in the layer a'],
  [
    forbidding('mail', 'biling'),
    `a.ts: arrows[0].mustNotImport[1]: There is no library 'biling'. Did you mean 'billing'?`,
  ],
  [forbidding('*', '!gone'), `There is no library 'gone'`],
  [forbidding('!mail'), 'only takes matches out'],
  [forbidding('layer:share'), `Did you mean 'shared'?`],
  [forbidding('shared'), `Did you mean 'layer:shared'?`],
  [forbidding('text'), 'Choose from: packages/text, src/text'],
  [forbidding('npm:@acme/mail'), `is a library of this repository. Did you mean 'mail'?`],
  [forbidding('npm:@aws'), `Did you mean 'npm:@aws/*'?`],
  [forbidding('npm:lodash/fp'), `Did you mean 'npm:lodash'?`],
  [forbidding('node:htp'), `Did you mean 'http'?`],
  [forbidding('files:src/*'), `Did you mean 'file:'?`],
  [forbidding('file:src/gone*'), `No file matches 'src/gone*'`],
  [{ tests: { mayImport: ['npm:vitest'] } }, `tests.mayImport[0]: 'npm:' means nothing here`],
  [{ tables: { in: ['gone'], reason: 'Why.' } }, 'tables.in[0]: There is no library'],
  [{ facades: [{ library: '*', parts: ['mail'], reason: 'Why.' }] }, 'exactly one library'],
  [
    {
      facades: ['src', 'billing'].map((library) => ({ library, parts: ['mail'], reason: 'Why.' })),
    },
    'mail is already a part of src',
  ],
])('refuses %j', (change, message) => {
  expect(() => layoutWith(change)).toThrow(message);
});
