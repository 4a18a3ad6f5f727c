import { expect, it } from 'vitest';
import { findingsIn, layer, library, violationsIn, workspace } from '../imports/judging.fixture.js';

const base = { ...workspace, ...library('a') };
const packageNames = '@acme/{name}';

it('refuses a package in no layer once, and each file in an unknown folder', async () => {
  const violations = await violationsIn({
    ...base,
    'misc/drifter/package.json': '{ "name": "drifter" }',
    'misc/drifter/a.ts': '',
    'misc/drifter/b.ts': '',
    'scripts/run.mjs': '',
  });
  expect(violations).toMatchObject([
    { rule: 'has-a-layer', file: 'misc/drifter/package.json', finding: 'drifter has no layer' },
    { rule: 'has-a-layer', file: 'scripts/run.mjs' },
  ]);
});

it('passes loose files, the configuration, and packages that are data or fixtures', async () => {
  const files = {
    ...base,
    'architecture.config.ts': '',
    'scripts/run.mjs': '',
    'presets/package.json': '{ "name": "presets" }',
    'test/sample/package.json': '{ "name": "sample" }',
    'test/sample/a.js': '',
    'packages/tsconfig/package.json': '{ "name": "@acme/tsconfig" }',
    'packages/tsconfig/base.json': '{}',
    'packages/images/logo.svg': '',
    'packages/gone/dist/index.js': '',
    '.gitignore': 'dist',
  };
  expect(await findingsIn(files, { loose: ['scripts'] })).toEqual([]);
});

it('asks for a package.json only where packages have a pattern of names', async () => {
  const files = { ...base, 'packages/homeless/index.ts': '' };
  expect(await findingsIn(files)).toEqual([]);
  expect(await findingsIn(files, { packageNames })).toEqual([
    'has-a-layer: This file belongs to no project, so it has no layer',
  ]);
});

it('holds a package to the name of its folder, and to an Nx name only with Nx', async () => {
  const misnamed = { ...workspace, ...library('a', [], { name: 'b' }) };
  expect(await findingsIn(misnamed)).toEqual([]);
  expect(await findingsIn(misnamed, { packageNames })).toEqual([
    'one-name: The folder a must hold the one package named @acme/a',
  ]);
  expect(await findingsIn(base, { packageNames })).toEqual([]);
  const withNx = { ...base, 'nx.json': '{}' };
  expect(await findingsIn(withNx, { packageNames })).toEqual([
    'one-name: The folder a must hold the one package named @acme/a, with "nx": { "name": "a" }',
  ]);
  const named = library('a', [], { nx: { name: 'a' } });
  expect(await findingsIn({ ...withNx, ...named }, { packageNames })).toEqual([]);
});

it.each(['packages/b', 'packages/b/src/**', '**/b/src/index.ts'])(
  'refuses to let ignore hide a library by %s',
  async (glob) => {
    const files = { ...base, ...library('b'), 'packages/b/a.test.ts': '' };
    expect(await violationsIn(files, { ignore: [glob] })).toMatchObject([
      { rule: 'reads-every-file', file: 'packages/b', finding: expect.stringContaining('hides') },
    ]);
  },
);

it('refuses a package with no source, but not one whose source is all in inner libraries', async () => {
  const files = { ...base, 'packages/b/package.json': '{ "name": "b" }' };
  expect(await findingsIn(files)).toEqual(['reads-every-file: The check read no file of b']);
  const layers = { all: layer(['packages/*', 'packages/b/src/*']) };
  expect(await findingsIn({ ...files, 'packages/b/src/c/a.ts': '' }, { layers })).toEqual([]);
});
