import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { command, moduleOf, workspaceOf } from '../command.fixture.js';
import { loadArchitectureSync } from '../config/load.js';
import { makeRepository, writeFiles } from '../repository.fixture.js';

async function init(files) {
  const root = makeRepository(files);
  const { status, stdout, stderr } = await command('init', root);
  expect([status, stderr]).toEqual([0, '']);
  const text = readFileSync(join(root, 'architecture.config.ts'), 'utf8');
  return { root, stdout, text, ...loadArchitectureSync(root).architecture };
}

async function brokenRules(root) {
  const { violations, error } = JSON.parse((await command('check', root, '--json')).stdout);
  return error ?? [...new Set(violations.map(({ rule }) => rule))];
}

const librariesIn = (layers) =>
  Object.fromEntries(Object.entries(layers).map(([name, { libraries }]) => [name, libraries]));

const manifest = '{ "devDependencies": { "@mortise/architecture": "*" } }';

const grouped = {
  'packages/base/clock': [],
  'packages/domain/playlist': ['clock'],
  'packages/domain/schedule': ['playlist'],
  'apps/studio': ['schedule'],
};

describe('init', () => {
  it('takes layers from folders, and covers the next library in each', async () => {
    const { root, layers, loose, stdout } = await init({
      ...workspaceOf(grouped),
      'vite.config.ts': '',
      'scripts/deep/release.js': '',
    });
    expect(layers).toMatchObject({
      base: { libraries: ['packages/base/*'], mayImport: [] },
      domain: { libraries: ['packages/domain/*'], mayImport: ['layer:domain', 'layer:base'] },
      apps: { libraries: ['apps/*'], mayImport: ['layer:domain', 'layer:base'] },
    });
    expect(loose).toEqual(['*.config.*', '.*', 'scripts/**']);
    expect(stdout).toContain('The code meets it today.');

    writeFiles(root, workspaceOf({ ...grouped, 'packages/base/ids': ['playlist'] }));
    expect(await brokenRules(root)).toEqual(['layer-base']);
  });

  it("goes by depth in pnpm's flat folder, and refuses a library that has no place yet", async () => {
    const graph = {
      'packages/clock': [],
      'packages/playlist': ['clock'],
      'packages/studio': ['playlist'],
      'packages/cli': ['clock'],
    };
    const { root, layers } = await init({
      ...workspaceOf(graph),
      'package.json': '{}',
      'pnpm-workspace.yaml': 'packages:\n  - packages/*\n',
    });
    expect(librariesIn(layers)).toEqual({
      foundation: ['packages/clock'],
      middle: ['packages/playlist'],
      top: ['packages/cli', 'packages/studio'],
    });
    expect(await brokenRules(root)).toEqual([]);
    writeFiles(root, workspaceOf({ 'packages/news': [] }));
    expect(await brokenRules(root)).toEqual(['has-a-layer']);
  });

  it('goes by depth only among the folders that import each other', async () => {
    const { root, layers } = await init(
      workspaceOf({ 'a/x': [], 'b/y': ['x'], 'a/z': ['y'], 'apps/studio': ['z'] }),
    );
    expect(Object.keys(layers)).toEqual(['foundation', 'middle', 'top', 'apps']);
    expect(await brokenRules(root)).toEqual([]);
  });

  it.each([
    ['agree with the imports', 'type:feature', ['util', 'ui', 'feature']],
    ['do not', 'type:util', ['foundation', 'middle', 'top']],
  ])("weighs Nx's tags that %s", async (_, tag, names) => {
    const projects = { dates: ['type:util'], dial: ['type:ui', 'dates'], tuner: [tag, 'dial'] };
    const paths = Object.keys(projects).map((it) => [`@radio/${it}`, [`libs/${it}/src/index.ts`]]);
    const files = Object.entries(projects).flatMap(([name, [own, ...imports]]) => [
      [`libs/${name}/project.json`, `{ // A comment.\n"name": "${name}", "tags": ["${own}"], }`],
      [`libs/${name}/src/index.ts`, moduleOf(name, imports, (other) => `@radio/${other}`)],
    ]);
    const { root, layers } = await init({
      'package.json': '{}',
      'nx.json': '{}',
      'tsconfig.base.json': JSON.stringify({
        compilerOptions: { baseUrl: '.', paths: Object.fromEntries(paths) },
      }),
      ...Object.fromEntries(files),
    });
    expect(Object.keys(layers)).toEqual(names);
    expect(await brokenRules(root)).toEqual([]);
  });

  it('takes the folders of a single package for libraries, with loose files above and below', async () => {
    const { root, layers } = await init({
      'package.json': '{ "name": "radio" }',
      'src/main.ts': "import './features/tuner/index.js';",
      'src/settings.ts': 'export const band = 1;',
      'src/clock/index.ts': "import '../settings.js';",
      'src/features/tuner/index.ts': "import '../../clock/index.js';",
      'src/features/alarm/index.ts': "import '../../clock/index.js';",
      'test/tuner.test.ts': "import '../src/features/tuner/index.js';",
    });
    expect(layers).toMatchObject({
      src: { libraries: ['src/clock'], mayImport: ['file:src/settings.ts'] },
      features: { libraries: ['src/features/*'], mayImport: ['layer:src'] },
    });
    expect(await brokenRules(root)).toEqual([]);
    writeFiles(root, { 'src/news/index.ts': 'export {};' });
    expect(await brokenRules(root)).toEqual(['has-a-layer']);
  });

  it.each([
    ['files in src alone', { 'src/a.ts': "import './b.js';", 'src/b.ts': '' }],
    ['files at the top alone', { 'a.ts': "import './b.js';", 'b.ts': '' }],
    ['folders at the top', { 'ui/a.ts': "import '../data/b.js';", 'data/b.ts': '' }],
    ['odd names', { "src/it's/a.ts": "import '../(b c)/b.js';", 'src/(b c)/b.ts': '' }],
    ['namesakes', { 'apps/ui/a.ts': "import '../../libs/ui/b.js';", 'libs/ui/b.ts': '' }],
    [
      'a package in a fixture',
      { 'src/a/a.ts': '', 'test/one/package.json': '{}', 'test/one/a.js': '' },
    ],
  ])('proposes what the check passes, for %s', async (_, files) => {
    expect(await brokenRules((await init({ 'package.json': manifest, ...files })).root)).toEqual(
      [],
    );
  });

  it('lets tests alone import what only they need', async () => {
    const { root, tests } = await init({
      'package.json': '{}',
      'src/clock/index.ts': '',
      'src/clock/clock.test.ts': "import '../fakes/index.js';",
      'src/fakes/index.ts': '',
    });
    expect(tests).toEqual({ mayImport: ['fakes'] });
    expect(await brokenRules(root)).toEqual([]);
  });

  it('leaves the cut of a cycle out, and says so', async () => {
    const files = workspaceOf({ ...grouped, 'packages/base/clock': ['studio'] });
    files['packages/base/clock/src/index.ts'] =
      "import type { studio } from '@radio/studio';\nexport const clock = (of?: typeof studio) => of;";
    const { root, layers, text, stdout } = await init(files);
    expect(layers.base.mayImport).toEqual([]);
    expect(text).toContain('//   packages/base/clock -> apps/studio');
    expect(stdout).toMatch(/The code has cycles[^]*--record/);
    expect(await brokenRules(root)).toContain('layer-base');
  });

  it('keeps the direction that most imports go in', async () => {
    const { layers } = await init({
      'package.json': '{}',
      'src/core/a.ts': 'export const a = 1;',
      'src/core/all.ts': "export * as web from '../web/b.js';",
      'src/web/b.ts': "export { a } from '../core/a.js';",
      'src/web/c.ts': "export { a } from '../core/a.js';",
    });
    expect(librariesIn(layers)).toEqual({ foundation: ['src/core'], top: ['src/web'] });
  });

  it('suggests façades, contracts and options in comments that are valid once switched on', async () => {
    const files = workspaceOf({
      'libs/track': [],
      'libs/player-mp3': ['track'],
      'libs/player-ogg': ['track'],
      'libs/players': ['player-mp3', 'player-ogg'],
      'libs/studio': ['players'],
    });
    for (const part of ['mp3', 'ogg'])
      files[`libs/player-${part}/src/index.ts`] =
        `import type { track } from '@radio/track';\nexport const player_${part} = (it?: typeof track) => it;`;
    const { root, text, facades } = await init(files);
    expect(facades).toBeUndefined();
    const on = text.replace(/^ {2}\/\/ (?![A-Z])/gm, '  ');
    writeFiles(root, { 'architecture.config.ts': on });
    expect(loadArchitectureSync(root).architecture).toMatchObject({
      facades: [{ library: 'players', parts: ['player-mp3', 'player-ogg'] }],
      contracts: [{ libraries: ['track'], mayImport: [] }],
      packageNames: '@radio/{name}',
    });
    writeFiles(root, { 'architecture.config.ts': on.replace(/^ {2}(api|unused):.*/gm, '') });
    expect(await brokenRules(root)).toEqual([]);
  });

  it('proposes what the check passes, for any workspace without cycles', async () => {
    const library = fc.tuple(
      fc.constantFrom('libs', 'libs/top', 'apps'),
      fc.array(fc.nat(), { maxLength: 3 }),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(library, { minLength: 1, maxLength: 12 }), async (libraries) => {
        const graph = libraries.map(([group, picks], index) => [
          `${group}/p${index}`,
          index === 0 ? [] : [...new Set(picks.map((pick) => `p${pick % index}`))],
        ]);
        const { stdout } = await init(workspaceOf(Object.fromEntries(graph)));
        expect(stdout).toContain('The code meets it today.');
      }),
      { numRuns: 25 },
    );
  });

  it('overwrites only with --force, and writes nothing with --dry-run', async () => {
    const root = makeRepository(workspaceOf(grouped));
    const path = join(root, 'architecture.config.ts');
    const { stdout: proposal } = await command('init', root, '--dry-run');
    expect(existsSync(path)).toBe(false);

    writeFiles(root, { 'architecture.config.ts': 'mine {' });
    expect((await command('init', root)).status).toBe(2);
    expect(readFileSync(path, 'utf8')).toBe('mine {');
    expect((await command('init', root, '--force')).status).toBe(0);
    expect(readFileSync(path, 'utf8')).toBe(proposal);
  });

  it.each([
    ['a folder without code', { 'README.md': '' }],
    ['to stand beside another configuration', { 'a.ts': '', 'architecture.config.js': '' }],
  ])('refuses %s', async (_, files) => {
    const root = makeRepository(files);
    expect((await command('init', root, '--force')).status).toBe(2);
    expect(existsSync(join(root, 'architecture.config.ts'))).toBe(false);
  });
});
