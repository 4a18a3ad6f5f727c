import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run } from '@mortise/testing';
import { expect, it } from 'vitest';
import { makeRepository, writeFiles } from '../repository.fixture.js';
import { dependencyCruiserConfig } from './dependency-cruiser.js';
import { acme } from './made-up.fixture.js';

const depcruise = fileURLToPath(
  new URL('../../../../node_modules/dependency-cruiser/bin/dependency-cruise.mjs', import.meta.url),
);

/** What the real command reports, as "file rule". */
async function cruised(cwd, folder) {
  const config = JSON.stringify(await dependencyCruiserConfig(join(cwd, folder)));
  writeFiles(cwd, { '.dependency-cruiser.json': config });
  const { stdout, stderr } = await run([process.execPath, depcruise, '-T', 'json', folder], {
    cwd,
  });
  expect(stderr).toBe('');
  const { violations } = JSON.parse(stdout).summary;
  return [...new Set(violations.map(({ from, rule }) => `${from} ${rule.name}`))].sort();
}

const filesOf = (cases) => Object.fromEntries(cases);
const breachesOf = (cases) =>
  cases.flatMap(([file, , rule]) => (rule ? [`${file} ${rule}`] : [])).sort();

it('makes dependency-cruiser refuse each wrong import of a workspace, and no right one', async () => {
  const cases = [
    ['base/ids/src/a.ts', `import type {} from '@acme/mail';`, 'layer-base'],
    ['base/ids/src/dist/a.ts', `import '@acme/mail';`, 'layer-base'],
    ['base/ids/dist/built.js', `import '@acme/mail';`],
    ['base/ids/src/b.ts', `import '@acme/fakes';`, 'layer-base'],
    ['base/ids/src/b.test.ts', `import '@acme/fakes'; import 'got'; import './b.js';`],
    ['base/ids/src/c.test.ts', `import '@acme/mail';`, 'layer-base'],
    ['base/ids/src/d.ts', `import 'got';`, 'base-is-offline'],
    ['base/ids/src/e.ts', `import 'node:http';`, 'base-is-offline'],
    ['base/log/src/a.ts', `import 'got'; import 'node:http';`],
    ['base/port/src/a.ts', `import '@acme/log';`, 'ports-stand-alone'],
    ['base/port/src/b.ts', `import '@acme/ids'; import './index.js';`],
    ['work/mail/src/a.ts', `import '@acme/users';`, 'mail-knows-no-users'],
    ['work/mail/src/b.ts', `import '@acme/tile-map';`, 'parts-through-the-facade'],
    ['work/tiles/src/a.ts', `import '@acme/tile-map';`],
    ['work/mail/src/c.ts', `import '../../tiles/src/index.js';`, 'published-api-only'],
    ['work/mail/src/d.ts', `import '@acme/tiles/src/a.js';`, 'resolvable-imports'],
    ['work/mail/src/e.ts', `import 'ms';`, 'declared-dependencies'],
    ['work/mail/src/f.ts', `import './f.fixture.js';`, 'tests-are-not-shipped'],
    ['work/mail/src/f.fixture.ts', `export {};`],
    ['work/mail/src/g.ts', `import './h.js';`, 'no-file-cycles'],
    ['work/mail/src/h.ts', `import type {} from './g.js';`],
    ['work/users/src/start.ts', `import './b.js';`, 'starts-quietly'],
    ['work/users/src/b.ts', `import '@acme/log'; import '@acme/mail';`],
    ['work/tile-map/src/a.ts', `import '@acme/ids';`, 'declared-dependencies'],
    ['work/tile-map/src/b.ts', `import 'ms';`, 'declared-dependencies'],
    ['work/tile-map/src/b.test.ts', `import 'ms';`],
    [
      'work/tile-map/package.json',
      `{ "name": "@acme/tile-map", "main": "src/index.ts", "devDependencies": { "ms": "*" } }`,
    ],
  ].map(([file, ...rest]) => [`packages/${file}`, ...rest]);
  expect(await cruised(acme(filesOf(cases)), 'packages')).toEqual(breachesOf(cases));
});

it('follows the paths of a single package, whose libraries are folders inside each other', async () => {
  const reason = 'It is so.';
  const architecture = {
    layers: {
      top: { libraries: ['src'], mayImport: ['layer:parts'], reason },
      parts: { libraries: ['src/*'], mayImport: ['layer:parts'], reason },
    },
    arrows: [{ name: 'apart', from: ['layer:parts'], mustNotImport: ['layer:parts'], reason }],
    ignore: ['**/*.gen.ts'],
  };
  const cases = [
    ['src/main.ts', `import '~/cart/index'; import './flags';`],
    ['src/flags.ts', `export {};`],
    ['src/cart/index.ts', `import './lines';`],
    ['src/cart/lines.ts', `import '~/flags';`, 'layer-parts'],
    ['src/cart/api.gen.ts', `import '~/flags';`],
    ['src/(shop)/index.ts', `import '../cart';`, 'apart'],
    ['src/(shop)/page.ts', `import './index';`],
  ];
  const root = makeRepository({
    'package.json': '{ "name": "site" }',
    'tsconfig.json': '{ "compilerOptions": { "paths": { "~/*": ["./src/*"] } } }',
    'architecture.config.ts': `export default ${JSON.stringify(architecture)};`,
    ...filesOf(cases),
  });
  expect(await cruised(root, 'src')).toEqual(breachesOf(cases));
});

it('names a glob that it cannot pass on', async () => {
  const layers = { all: { libraries: ['src'], mayImport: [], reason: 'It is so.' } };
  const root = makeRepository({
    'src/index.ts': '',
    'architecture.config.ts': `export default ${JSON.stringify({ layers, ignore: ['lib/!(src)'] })};`,
  });
  await expect(dependencyCruiserConfig(root)).rejects.toThrow(`the glob 'lib/!(src)'`);
});
