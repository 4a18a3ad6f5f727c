import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ArchitectureError } from '../error.js';
import { makeRepository, writeFiles } from '../repository.fixture.js';
import { loadArchitecture, loadArchitectureSync } from './load.js';

const core = { libraries: ['src/*'], mayImport: [], reason: 'Why.' };
const layers = JSON.stringify({ core });
const arrow = { name: 'a', from: ['x'], mustNotImport: ['y'], reason: 'Why.' };

function loading(text: string) {
  return loadArchitecture(makeRepository({ 'architecture.config.ts': text }));
}

it.each(['module', 'commonjs'])(
  'loads the documented form from a folder below it, in a %s package, and writes nothing',
  async (type) => {
    const root = makeRepository({
      'package.json': JSON.stringify({ type }),
      'architecture.config.ts': `import type { Architecture } from '@mortise/architecture';
        export default { layers: ${layers} } satisfies Architecture;`,
      'src/a/index.ts': '',
    });
    const before = readdirSync(root, { recursive: true });
    expect(await loadArchitecture(join(root, 'src/a'))).toEqual({
      root,
      configFile: 'architecture.config.ts',
      architecture: { layers: { core } },
    });
    expect(readdirSync(root, { recursive: true })).toEqual(before);
  },
);

it.each([
  ['architecture.config.mts', `export default { layers: ${layers} } as const`],
  ['architecture.config.mjs', `const all = { layers: ${layers} }; export { all as default };`],
  ['architecture.config.js', `module.exports = { layers: ${layers} };`],
])('finds %s', (name, text) => {
  expect(loadArchitectureSync(makeRepository({ [name]: text }))).toMatchObject({
    configFile: name,
    architecture: { layers: { core } },
  });
});

it('follows relative imports and built-in modules, and sees a later edit', () => {
  const root = makeRepository({
    'other.ts': `import * as path from 'node:path';
      const façade = 'é', { basename } = path;
      import { core } from './parts/index.js';
      import loose from './loose.json' with { type: 'json' };
      export default { layers: { core }, loose, ignore: [basename(import.meta.filename)] };`,
    'parts/index.ts': `export * from './middle';`,
    'parts/middle.ts': `export { core } from './core.ts';`,
    'parts/core.ts': `export const core: object = ${JSON.stringify(core)};`,
    'loose.json': '["a.js"]',
  });
  expect(loadArchitectureSync(root, 'other.ts').architecture).toEqual({
    layers: { core },
    loose: ['a.js'],
    ignore: ['other.ts'],
  });
  writeFiles(root, { 'loose.json': '["b.js"]' });
  expect(loadArchitectureSync(root, 'other.ts').architecture.loose).toEqual(['b.js']);
});

it('refuses a configuration that is absent, or there twice', () => {
  const root = makeRepository({});
  expect(() => loadArchitectureSync(root)).toThrow('Run `mortise-architecture init`');
  expect(() => loadArchitectureSync(root, 'a.ts')).toThrow(`no configuration file at ${root}`);
  writeFiles(root, { 'architecture.config.ts': '', 'architecture.config.js': '' });
  expect(() => loadArchitectureSync(root)).toThrow('Keep one.');
});

it.each([
  ['// façade\nexport default {\n  a: ,\n};', 'architecture.config.ts:3: There is a syntax error'],
  [`throw new Error('Oops');`, 'architecture.config.ts could not be loaded: Oops'],
  ['export const layers = {};', 'architecture.config.ts has no default export'],
  [`import a from './gone.js'; export default a;`, `'./gone.js', and there is no such file`],
  [`import { gone } from 'node:path'; export default gone;`, `'node:path' does not export gone`],
  [`import a from 'gone'; export default a;`, `Cannot find module 'gone'`],
  ['export default await Promise.resolve({});', 'cannot use await'],
  [`export default import('./a.js');`, 'cannot use import()'],
  ['export default () => ({});', 'This must be an object, but it is a function'],
  ['export default Promise.resolve({});', 'but it is a promise'],
])('refuses %j', async (text, message) => {
  await expect(loading(text)).rejects.toThrow(ArchitectureError);
  await expect(loading(text)).rejects.toThrow(message);
});

it.each([
  [{ layers: undefined }, 'layers: This is missing'],
  [{ layers: {} }, 'layers: This must not be empty'],
  [{ arows: [] }, `arows: There is no such key. Did you mean 'arrows'?`],
  [{ layers: { core: { ...core, reason: ' ' } } }, 'layers.core.reason: This must not be empty'],
  [{ loose: 'a.js' }, `loose: This must be a list, but it is 'a.js'`],
  [{ ignore: ['../a'] }, `ignore[0]: '../a' must lie below`],
  [{ rules: { fileCycles: 0 } }, 'rules.fileCycles: This must be true or false, but it is 0'],
  [{ packageNames: '@acme/*' }, 'packageNames: This must hold {name}'],
  [{ arrows: [{ ...arrow, from: [] }] }, 'arrows[0].from: This must not be empty'],
  [
    { arrows: [{ ...arrow, through: 'file' }] },
    `arrows[0].through: 'file' is not a choice here. Did you mean 'files'?`,
  ],
  [{ arrows: [arrow, arrow] }, `arrows[1].name: 'a' is already the name of arrows[0]`],
  [{ arrows: [{ ...arrow, name: 'layer-core' }] }, `arrows[0].name: 'layer-core' is already`],
  [
    {
      layers: {
        a: { ...core, mayImport: ['layer:a', 'layer:b'] },
        b: { ...core, mayImport: ['layer:a'] },
      },
    },
    'layers.b.mayImport: These layers may import each other in a circle: a -> b -> a',
  ],
])('names the file, the place and the cause of %j', async (change, message) => {
  const text = `export default ${JSON.stringify({ layers: { core }, ...change })}`;
  await expect(loading(text)).rejects.toThrow(`architecture.config.ts: ${message}`);
});
