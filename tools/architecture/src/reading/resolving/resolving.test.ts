import { mkdirSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { writeFiles } from '../../repository.fixture.js';
import { findPackages } from '../packages.js';
import { readCodebase } from '../read-codebase.js';
import { type Files, repositoryOf, targetsIn } from '../reading.fixture.js';

const empty = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, '']));

/** Imports each specifier from one file, and expects it to lead to the target given. */
async function expectTargets(files: Files, from: string, targets: Record<string, string>) {
  const text = Object.keys(targets)
    .map((specifier) => `import '${specifier}';`)
    .join('\n');
  const codebase = await readCodebase(repositoryOf({ ...files, [from]: text }));
  expect(targetsIn(codebase, from)).toEqual(targets);
  return codebase.files.find(({ path }) => path === from)?.imports.map(({ via }) => via);
}

describe('an import', () => {
  it('by path leads to the source, an index or data', () =>
    expectTargets(
      empty(
        's/a.ts',
        's/a.js',
        's/v.tsx',
        's/m.mts',
        's/d/index.ts',
        's/d.ts',
        's/x.json',
        's/x.css',
        'index.ts',
        's/a.b.ts',
      ),
      's/from.ts',
      {
        './a.js': 's/a.ts',
        './a': 's/a.ts',
        './a.b': 's/a.b.ts',
        './v.js': 's/v.tsx',
        './m.mjs': 's/m.mts',
        './d': 's/d.ts',
        './d/': 's/d/index.ts',
        '..': 'index.ts',
        './x.json': 's/x.json',
        './x.css?inline': 's/x.css',
        './A.js': 'unresolved',
      },
    ));

  it('of a package is known by name, installed or not', () =>
    expectTargets(
      {
        'node_modules/zod/package.json': { exports: { '.': './a.js', './v4': './b.js' } },
        'node_modules/zod/a.js': '',
        'node_modules/@types/estree/index.d.ts': '',
      },
      'a.ts',
      {
        zod: 'npm zod',
        'zod/v4': 'npm zod',
        'zod/inner': 'unresolved',
        './node_modules/zod/a.js': 'npm zod',
        estree: 'npm estree',
        '@x/y/z': 'missing @x/y',
        'node:fs/promises': 'built-in fs/promises',
        http: 'built-in http',
        '@/a': 'unresolved',
        '~/a': 'unresolved',
        constructor: 'missing constructor',
      },
    ));

  it('follows the paths and baseUrl of the nearest tsconfig, with what that extends', async () => {
    const via = await expectTargets(
      {
        'config/base.json': `{ // Paths.\n "compilerOptions": { "baseUrl": "..", "paths": { "@/*": ["gone/*", "app/*"], "@/deep/*": ["other/*"], }, }, }`,
        'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./other/*'] } } },
        'app/tsconfig.json': { extends: ['@tsconfig/not-installed', '../config/base'] },
        ...empty('app/a.ts', 'other/a.ts', 'redis.json'),
      },
      'app/from.ts',
      {
        '@/a': 'app/a.ts',
        '@/deep/a.js': 'other/a.ts',
        'other/a': 'other/a.ts',
        '@/gone': 'unresolved',
        redis: 'missing redis',
      },
    );
    expect(via).toEqual(['alias', 'alias', 'alias', 'alias', 'package']);
  });

  it('follows the referenced tsconfig that includes the file, and its rootDirs', () =>
    expectTargets(
      {
        'tsconfig.json': {
          files: [],
          references: [{ path: './tsconfig.node.json' }, { path: './tsconfig.app.json' }],
        },
        'tsconfig.node.json': { include: ['vite.config.ts'] },
        'tsconfig.app.json': {
          include: ['src'],
          compilerOptions: { paths: { '~/*': ['${configDir}/src/*'] }, rootDirs: ['src', 'made'] },
        },
        ...empty('src/a.ts', 'made/b.ts'),
      },
      'src/from.ts',
      { '~/a': 'src/a.ts', './b': 'made/b.ts' },
    ));

  it('follows # imports', () =>
    expectTargets(
      {
        'package.json': { imports: { '#in/*': './dist/in/*.js', '#dep': 'zod' } },
        'src/in/a.ts': '',
      },
      'src/from.ts',
      { '#in/a': 'src/in/a.ts', '#dep': 'missing zod', '#none': 'unresolved' },
    ));
});

const packages = {
  'p/a/package.json': {
    name: '@x/a',
    bin: { a: './out/cli.js' },
    exports: {
      '.': { types: './out/index.d.ts', default: './out/index.js' },
      './parts/*': './out/parts/*.js',
      './parts/own': null,
    },
  },
  'p/a/tsconfig.json': { extends: '@x/config/base.json' },
  'p/config/package.json': { name: '@x/config' },
  'p/config/base.json': {
    compilerOptions: { outDir: '${configDir}/out', rootDir: '${configDir}/code' },
  },
  'p/b/package.json': { name: 'b', main: 'dist/cjs/index.cjs' },
  'p/left/package.json': { name: 'left' },
  'fixtures/react/package.json': { name: 'react' },
  ...empty(
    'p/a/code/index.ts',
    'p/a/code/cli.ts',
    'p/a/code/parts/one.ts',
    'p/a/code/parts/own.ts',
    'p/b/src/index.ts',
    'p/b/src/deep.ts',
    'p/left/index.ts',
    'fixtures/react/index.ts',
  ),
};
const npm = { 'package.json': { workspaces: ['./p/*', '!p/left'] } };

describe('a workspace', () => {
  it.each<[string, Files]>([
    ['npm', npm],
    [
      'npm, when built',
      { ...npm, ...empty('p/a/out/index.js', 'p/a/out/index.d.ts', 'p/b/dist/cjs/index.cjs') },
    ],
    ['yarn', { 'package.json': { workspaces: { packages: ['p/{a,b,config}'] } } }],
    [
      'pnpm',
      {
        'pnpm-workspace.yaml': `packages:\r\n  # All.\r\n  - 'p/**' # Here.\r\n\r\n  - "!p/left"\r\nother:\r\n  - fixtures/*\r\n`,
      },
    ],
    ['pnpm, in one line', { 'pnpm-workspace.yaml': `packages: [p/*, '!p/left']` }],
  ])('of %s leads to the source of its members', (_, files) =>
    expectTargets({ ...packages, ...files }, 'from.ts', {
      '@x/a': 'p/a/code/index.ts',
      '@x/a/parts/one': 'p/a/code/parts/one.ts',
      '@x/a/parts/own': 'unresolved',
      '@x/a/parts/../cli': 'unresolved',
      '@x/a/code/cli.js': 'unresolved',
      b: 'p/b/src/index.ts',
      'b/src/deep.js': 'p/b/src/deep.ts',
      'b/dist/deep.js': 'p/b/src/deep.ts',
      './p/b/dist/deep.js': 'p/b/src/deep.ts',
      './p/b': 'p/b/src/index.ts',
      left: 'missing left',
      react: 'missing react',
    }),
  );

  it('lists the entries and commands of its packages by their source', () => {
    expect(
      findPackages(repositoryOf({ ...packages, ...npm })).find(({ name }) => name === '@x/a'),
    ).toMatchObject({
      folder: 'p/a',
      entries: [
        { specifier: '@x/a', file: 'p/a/code/index.ts' },
        { specifier: '@x/a/parts/one', file: 'p/a/code/parts/one.ts' },
      ],
      commands: ['p/a/code/cli.ts'],
    });
  });

  it('prefers a custom condition, and follows links and file: dependencies', async () => {
    const root = repositoryOf({
      'package.json': { workspaces: ['a'], dependencies: { other: 'file:./b' } },
      'tsconfig.json': { compilerOptions: { customConditions: ['mine'] } },
      'a/package.json': { name: 'a', exports: { default: './x.js', mine: './y.ts' } },
      'b/package.json': {},
      ...empty('a/x.js', 'a/y.ts', 'b/index.ts'),
    });
    mkdirSync(`${root}/node_modules`);
    symlinkSync('../a', `${root}/node_modules/linked`);
    writeFiles(root, {
      'from.ts': `import 'a'; import 'linked'; import './node_modules/linked/x.js'; import 'other';`,
    });
    expect(Object.values(targetsIn(await readCodebase(root), 'from.ts'))).toEqual([
      'a/y.ts',
      'a/y.ts',
      'a/x.js',
      'b/index.ts',
    ]);
  });

  it('of Nx needs only project.json files and a tsconfig.base.json', async () => {
    const files = {
      'package.json': { dependencies: { redis: '^5' } },
      'tsconfig.base.json': {
        compilerOptions: { paths: { '@x/a': ['libs/a/src/api.ts'], '@x/gone': ['libs/gone.ts'] } },
      },
      'libs/a/project.json': { name: 'a' },
      'libs/redis/project.json': { name: 'redis' },
      ...empty('libs/a/src/api.ts', 'libs/redis/src/index.ts'),
    };
    await expectTargets(files, 'apps/from.ts', {
      '@x/a': 'libs/a/src/api.ts',
      '@x/gone': 'unresolved',
      redis: 'missing redis',
    });
    expect(findPackages(repositoryOf(files))[1]).toEqual({
      name: 'a',
      folder: 'libs/a',
      entries: [{ specifier: '@x/a', file: 'libs/a/src/api.ts' }],
      commands: [],
    });
  });
});
