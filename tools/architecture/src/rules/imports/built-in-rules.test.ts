import { describe, expect, it } from 'vitest';
import {
  findingsIn,
  installed,
  layer,
  library,
  violationsIn,
  workspace,
} from './judging.fixture.js';

describe('among packages', () => {
  const files = {
    ...workspace,
    'package.json': JSON.stringify({ workspaces: ['packages/*'], devDependencies: { vite: '*' } }),
    'tsconfig.json': JSON.stringify({ compilerOptions: { paths: { '~/*': ['./packages/*'] } } }),
    ...library('app', [], {
      dependencies: { '@acme/open': '*', '@acme/shut': '*' },
      devDependencies: { vitest: '*', '@types/estree': '*' },
      peerDependencies: { react: '*' },
      optionalDependencies: { fsevents: '*' },
    }),
    ...library('open', [], { exports: undefined, main: 'src/index.ts' }),
    ...library('shut'),
    ...library('other'),
    ...Object.fromEntries(
      ['zod', 'vitest', 'vite', 'react', '@types/estree'].flatMap((name) =>
        Object.entries(installed(name)),
      ),
    ),
    'packages/open/src/inner.ts': '',
    'packages/open/style.css': '',
    'packages/shut/src/inner.ts': '',
    'packages/app/src/a.fixture.ts': '',
    'packages/app/src/hidden.ts': `import '@acme/other';`,
    'shared.js': '',
  };
  const rulesBrokenBy = async (file: string, line: string) => {
    const stated = { loose: ['shared.js'], ignore: ['**/hidden.ts'] };
    const violations = await violationsIn({ ...files, [`packages/app/${file}`]: line }, stated);
    return violations.map(({ rule }) => rule);
  };

  it.each([
    ['../../shut/src/index.js', 'published-api-only'],
    ['../../../node_modules/react/index.js', 'published-api-only'],
    ['@acme/open/src/inner.js', 'published-api-only'],
    ['~/shut/src/inner.js', 'published-api-only'],
    ['@acme/shut/src/inner.js', 'resolvable-imports'],
    ['./gone.js', 'resolvable-imports'],
    ['./a.fixture.js', 'tests-are-not-shipped'],
    ['@acme/other', 'declared-dependencies'],
    ['~/other/src/index.js', 'declared-dependencies'],
    ['zod', 'declared-dependencies'],
    ['vitest', 'declared-dependencies'],
    ['vite', 'declared-dependencies'],
    ['./hidden.js', 'has-a-layer'],
    ['../../../shared.js', 'has-a-layer published-api-only'],
  ])('refuses %s by %s', async (specifier, rules) => {
    expect(await rulesBrokenBy('src/a.ts', `import '${specifier}';`)).toEqual(rules.split(' '));
  });

  it.each([
    ['src/a.ts', `import '@acme/open'; import '@acme/shut'; import '~/shut/src/index.js';`],
    ['src/a.ts', `import '@acme/open/style.css'; import '../src/index.js'; import '@acme/app';`],
    ['src/a.ts', `import 'react'; import 'fsevents'; import 'node:fs'; import 'virtual:routes';`],
    ['src/a.ts', `import type { Node } from 'estree';`],
    ['src/a.test.ts', `import 'vitest'; import './a.fixture.js'; import '../../../shared.js';`],
    ['vite.config.ts', `import 'vite'; import 'vitest'; import '../../shared.js';`],
  ])('passes in %s: %s', async (file, line) => {
    expect(await rulesBrokenBy(file, line)).toEqual([]);
  });

  it('holds a configuration that source imports to the rules of source', async () => {
    const plant = {
      'packages/app/src/a.ts': `import '../site.config.js';`,
      'packages/app/site.config.ts': `import './base.config.js';`,
      'packages/app/base.config.ts': `import '../../shared.js';`,
    };
    const stated = { loose: ['shared.js'], ignore: ['**/hidden.ts'] };
    expect(await violationsIn({ ...files, ...plant }, stated)).toContainEqual(
      expect.objectContaining({ rule: 'has-a-layer', file: 'packages/app/base.config.ts' }),
    );
  });

  it("gives no tool's freedom to source that is named like its configuration", async () => {
    expect(await rulesBrokenBy('src/app.config.ts', `import 'vitest';`)).toHaveLength(1);
  });
});

describe('among folders', () => {
  const files = {
    'package.json': '{ "dependencies": { "zod": "*" } }',
    ...installed('zod'),
    ...installed('pg'),
    'src/index.ts': '',
    'src/settings.ts': '',
    'src/billing/index.ts': '',
    'src/billing/inner.ts': '',
    'src/billing/a.fixture.ts': '',
    'src/text/trim.ts': '',
  };
  const layers = { all: layer(['src', 'src/*'], '*') };

  it('takes an index for the API, and the nearest package.json for the dependencies', async () => {
    const plant = { 'src/mail/a.ts': `import '../billing/inner.js'; import 'pg';` };
    expect(await findingsIn({ ...files, ...plant }, { layers })).toEqual([
      `published-api-only: mail -> billing: it imports '../billing/inner.js', past src/billing/index.ts`,
      `declared-dependencies: mail -> pg: it imports 'pg', which package.json does not list`,
    ]);
    const rules = { publishedApiOnly: false, declaredDependencies: false };
    expect(await findingsIn({ ...files, ...plant }, { layers, rules })).toEqual([]);
  });

  it('passes an index, a folder with none, the surrounding library, data and fixtures', async () => {
    const legal = {
      'src/mail/a.ts': `import '../billing'; import '../text/trim.js'; import '../settings.js';
        import '../../package.json'; import 'zod';`,
      'src/mail/a.test.ts': `import '../billing/a.fixture.js';`,
    };
    expect(await findingsIn({ ...files, ...legal }, { layers })).toEqual([]);
  });

  it('passes a loose file only if the layer names it', async () => {
    const plant = { 'src/mail/a.ts': `import '../settings.js'; import '../index.js';` };
    const stated = {
      layers: { all: layer(['src/*'], 'file:src/settings.ts') },
      loose: ['src/*.ts'],
    };
    expect(await findingsIn({ ...files, ...plant }, stated)).toEqual([
      `has-a-layer: mail -> src/index.ts: it imports '../index.js', which is loose`,
    ]);
  });
});

it("holds Nx projects with no package.json to their entries and to the root's dependencies", async () => {
  const paths = { '@acme/b': ['packages/b/src/index.ts'], '@acme/b/*': ['packages/b/src/*'] };
  const files = {
    'package.json': '{ "dependencies": { "zod": "*" } }',
    'tsconfig.json': JSON.stringify({ compilerOptions: { baseUrl: '.', paths } }),
    ...installed('zod'),
    ...installed('pg'),
    'packages/a/project.json': '{ "name": "a" }',
    'packages/a/src/index.ts': `import '@acme/b'; import 'zod'; import '@acme/b/inner'; import 'pg';`,
    'packages/b/project.json': '{ "name": "b" }',
    'packages/b/src/index.ts': '',
    'packages/b/src/inner.ts': '',
  };
  expect(await findingsIn(files)).toEqual([
    `published-api-only: a -> b: it imports '@acme/b/inner', past packages/b/src/index.ts`,
    `declared-dependencies: a -> pg: it imports 'pg', which package.json does not list`,
  ]);
});
