import { expect, it } from 'vitest';
import { layoutOf } from '../../model/layout.js';
import type { Target } from '../../reading/codebase.js';
import { makeRepository } from '../../repository.fixture.js';
import { judgeImport } from './judge-import.js';
import { layer, library, reason, workspace } from './judging.fixture.js';

const layout = layoutOf({
  root: makeRepository({ ...workspace, ...library('a', ['b']), ...library('b') }),
  configFile: 'architecture.config.ts',
  architecture: {
    layers: { all: layer(['packages/*'], '*') },
    arrows: [{ name: 'no-b', from: ['a'], mustNotImport: ['b'], exceptTests: true, reason }],
  },
});
const rulesBrokenBy = (file: string, target: Target) =>
  judgeImport(layout, file, {
    ...{ specifier: '@acme/b', line: 1, form: 'import', typeOnly: false, names: [] },
    ...{ via: 'package', target },
  }).map(({ rule }) => rule);

it('judges an import in a file that has not been saved, each file by its own rules', () => {
  const target = { kind: 'file', path: 'packages/b/src/index.ts' } as const;
  expect(rulesBrokenBy('packages/a/new.ts', target)).toEqual(['no-b']);
  expect(rulesBrokenBy('packages/a/new.test.ts', target)).toEqual([]);
});

it('takes an installed copy of a library for the library', () => {
  expect(rulesBrokenBy('packages/a/new.ts', { kind: 'npm', name: '@acme/b' })).toEqual(['no-b']);
});
