import { expect, it } from 'vitest';
import type { Arrow } from '../../config/architecture.js';
import {
  findingsIn,
  installed,
  layer,
  library,
  reason,
  violationsIn,
  workspace,
} from './judging.fixture.js';

const rules = { declaredDependencies: false };
const pair = { ...workspace, ...library('low'), ...library('high') };
const layers = { low: layer(['packages/low']), high: layer(['packages/high'], 'layer:low') };
const arrow = (from: string, target: string, more: Partial<Arrow> = {}) => ({
  rules,
  arrows: [{ name: 'no', from: [from], mustNotImport: [target], reason, ...more }],
});

it.each([
  `import '@acme/high';`,
  `import type { A } from '@acme/high';`,
  `export * from '@acme/high';`,
  `await import('@acme/high');`,
  `require('@acme/high');`,
  `type A = import('@acme/high').A;`,
  `/** @type {import('@acme/high').A} */ let a;`,
  `export {}; declare module '@acme/high' {}`,
  `vi.mock('@acme/high');`,
])('refuses an import against the layers: %s', async (line) => {
  const file = 'packages/low/src/a.ts';
  expect(await violationsIn({ ...pair, [file]: `\n${line}` }, { layers, rules })).toEqual([
    {
      rule: 'layer-low',
      file,
      line: 2,
      finding: `low -> high: it imports '@acme/high'`,
      reason,
      subject: 'high',
    },
  ]);
});

it('passes an import along the layers, and a test kit in a test alone', async () => {
  const stated = { layers, rules, tests: { mayImport: ['high'] } };
  const kit = `import '@acme/high';`;
  expect(await findingsIn({ ...pair, ...library('high', ['low']) }, { layers })).toEqual([]);
  expect(await findingsIn({ ...pair, 'packages/low/a.test.ts': kit }, stated)).toEqual([]);
  expect(await findingsIn({ ...pair, 'packages/low/a.ts': kit }, stated)).toHaveLength(1);
});

it('holds tests to an arrow unless it excepts them', async () => {
  const files = { ...pair, 'packages/low/a.test.ts': `import '@acme/high';` };
  expect(await findingsIn(files, arrow('low', 'high'))).toHaveLength(1);
  expect(await findingsIn(files, arrow('low', 'high', { exceptTests: true }))).toEqual([]);
});

it('forbids built-in modules, and packages whether or not they are installed', async () => {
  const files = { ...pair, 'packages/low/a.ts': `import 'http'; import 'koa/lib';` };
  expect(await findingsIn(files, arrow('low', 'node:http'))).toContain(
    `no: low -> http: it imports 'http'`,
  );
  expect(await findingsIn(files, arrow('low', 'npm:koa'))).toContain(
    `no: low -> koa: it imports 'koa/lib'`,
  );
});

it('forbids files within a library, but never a library to itself', async () => {
  const files = { ...pair, 'packages/low/a.ts': `import './src/index.js';` };
  expect(await findingsIn(files, arrow('*', 'low'))).toEqual([]);
  expect(await findingsIn(files, arrow('low', 'file:packages/low/src'))).toHaveLength(1);
});

it('keeps a contract to its list', async () => {
  const files = { ...pair, ...library('port', ['low', 'high']) };
  const contracts = [{ name: 'small', libraries: ['port'], mayImport: ['low'], reason }];
  expect(await findingsIn(files, { contracts })).toEqual([
    `small: port -> high: it imports '@acme/high'`,
  ]);
});

it('lets only a declared façade import its parts, whatever its layer says', async () => {
  const files = {
    ...workspace,
    ...library('news', ['news-feed']),
    ...library('news-feed'),
    ...library('new-arrivals'),
    ...library('app', ['news', 'news-feed', 'new-arrivals']),
  };
  expect(
    await findingsIn(files, {
      layers: { app: layer(['packages/app'], '*'), rest: layer(['packages/new*']) },
      facades: [{ library: 'news', parts: ['news*'], reason }],
    }),
  ).toEqual([
    `parts-through-the-facade: app -> news-feed: it imports '@acme/news-feed', which is a part of news`,
  ]);
});

const chain = { ...pair, ...library('top', ['middle']), ...library('middle', ['low']) };

it('follows libraries from a package.json and from an import, and shows the path', async () => {
  expect(await findingsIn(chain, arrow('top', 'low', { through: 'libraries' }))).toEqual([
    'no: top -> middle -> low: it depends on middle',
    `no: top -> middle -> low: it imports '@acme/middle'`,
  ]);
});

it('follows plain folders to a package, but not through their tests', async () => {
  const stated = {
    ...arrow('a', 'npm:pg', { through: 'libraries' }),
    layers: { all: layer(['src/*'], '*') },
  };
  const files = { ...installed('pg'), 'src/a/x.ts': `import '../b/x.js';`, 'src/b/x.ts': '' };
  expect(await findingsIn({ ...files, 'src/b/y.ts': `import 'pg';` }, stated)).toEqual([
    `no: a -> b -> pg: it imports '../b/x.js'`,
  ]);
  expect(await findingsIn({ ...files, 'src/b/y.test.ts': `import 'pg';` }, stated)).toEqual([]);
});

it('follows files only as far as they are loaded, and reports a direct import once', async () => {
  const stated = arrow('top', 'low', { through: 'files' });
  expect(await findingsIn(chain, stated)).toEqual([
    'no: top -> low: through packages/middle/src/index.ts -> packages/low/src/index.ts',
  ]);
  const aside = {
    'packages/middle/src/index.ts': '',
    'packages/middle/src/aside.ts': `import '@acme/low';`,
  };
  expect(await findingsIn({ ...chain, ...aside }, stated)).toEqual([]);
  expect(await findingsIn({ ...chain, ...library('top', ['low']) }, stated)).toEqual([
    `no: top -> low: it imports '@acme/low'`,
  ]);
});
