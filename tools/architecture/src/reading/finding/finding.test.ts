import { chmodSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { ArchitectureError } from '../../error.js';
import { readCodebase } from '../read-codebase.js';
import { type Files, pathsIn, repositoryOf, targetsIn } from '../reading.fixture.js';

describe('the files that are read', () => {
  it('include unknown folders, dot-files and odd names, but not node_modules', async () => {
    const paths = ['.config/a.cjs', '.rc.js', 'loose/[id] (é 商).tsx', 'src/dist/a.mts'];
    const root = repositoryOf(
      Object.fromEntries([...paths, 'a.md', 'src/node_modules/x/a.js'].map((path) => [path, ''])),
    );
    expect(await pathsIn(root)).toEqual(paths);
  });

  it('follow each .gitignore, where the nearest has the last word', async () => {
    const root = repositoryOf({
      '.gitignore': '*.gen.ts\r\n/top/\r\n',
      'a/.gitignore': '!kept.gen.ts\nlocal.ts',
      ...Object.fromEntries(
        ['top/a.ts', 'a/top/a.ts', 'a/kept.gen.ts', 'a/b.gen.ts', 'a/local.ts', 'local.ts'].map(
          (path) => [path, ''],
        ),
      ),
    });
    expect(await pathsIn(root)).toEqual(['a/kept.gen.ts', 'a/top/a.ts', 'local.ts']);
  });

  it('follow the .gitignore above the root, unless it ignores the root', async () => {
    const root = repositoryOf({
      '.git/HEAD': '',
      '.gitignore': 'out/\n*.gen.ts',
      'src/a.ts': '',
      'src/a.gen.ts': '',
      'out/deep/a.gen.ts': '',
    });
    expect(await pathsIn(`${root}/src`)).toEqual(['a.ts']);
    expect(await pathsIn(`${root}/out/deep`)).toEqual(['a.gen.ts']);
  });

  it('include what git ignores once it is imported or published, but not what the user leaves out', async () => {
    const root = repositoryOf({
      '.gitignore': 'dist/',
      'package.json': { name: 'a', exports: './src/dist/entry.ts' },
      'src/a.ts': `import './dist/b.js'; import './vendor/v.js';`,
      'src/dist/b.ts': `import './c.js';`,
      'src/dist/c.ts': '',
      'src/dist/entry.ts': '',
      'src/dist/idle.ts': '',
      'src/vendor/v.ts': '',
    });
    expect(await pathsIn(root, { ignore: ['**/vendor'] })).toEqual([
      'src/a.ts',
      'src/dist/b.ts',
      'src/dist/c.ts',
      'src/dist/entry.ts',
    ]);
  });

  it('leave out what a glob names, unless a ! takes it back', async () => {
    const root = repositoryOf({
      'a.ts': '',
      'old/a.ts': '',
      'old/kept/a.ts': '',
      'app/(shop)/a.ts': '',
    });
    expect(await pathsIn(root, { ignore: ['./old/', '!old/kept', 'app/(shop)'] })).toEqual([
      'a.ts',
      'old/kept/a.ts',
    ]);
  });

  it("leave out a package's own output, but not a lib folder that is its source", async () => {
    const root = repositoryOf({
      'a/package.json': {},
      'a/tsconfig.json': { compilerOptions: { outDir: 'made' } },
      'a/made/x.js': '',
      'b/package.json': { main: 'lib/index.js' },
      'b/lib/index.js': '',
      'b/src/index.ts': '',
      'c/package.json': { main: 'lib/index.js' },
      'c/lib/index.js': '',
      'c/src/other.js': '',
    });
    expect(await pathsIn(root)).toEqual(['b/src/index.ts', 'c/lib/index.js', 'c/src/other.js']);
  });

  it('are the declarations of an installed package, which the project around it does not affect', async () => {
    const root = repositoryOf({
      '.gitignore': 'node_modules\ndist',
      'tsconfig.json': '{ broken',
      'node_modules/x/package.json': { name: 'x', main: 'dist/a.js' },
      'node_modules/x/tsconfig.json': {
        extends: '../../base.json',
        compilerOptions: { outDir: 'dist' },
      },
      'node_modules/x/dist/a.d.ts': `export * from './b';`,
      'node_modules/x/dist/a.js': '',
      'node_modules/x/dist/b.d.ts': '',
      'node_modules/x/dist/b.js': '',
    });
    const codebase = await readCodebase(`${root}/node_modules/x/dist`);
    expect(codebase.files.map(({ path }) => path)).toEqual(['a.d.ts', 'b.d.ts']);
    expect(targetsIn(codebase, 'a.d.ts')).toEqual({ './b': 'b.d.ts' });
    expect(await pathsIn(`${root}/node_modules/x`)).toEqual(['dist/a.d.ts', 'dist/b.d.ts']);
  });

  it('are each read once, however links lead to them', async () => {
    const outside = repositoryOf({ 'o.ts': `import './p.js';`, 'p.ts': '' });
    const root = repositoryOf({
      'src/a.ts': `import '../again/b.js'; import '../shared/o.js';`,
      'src/b.ts': '',
    });
    const links = {
      again: 'src',
      'src/up': '..',
      'self.ts': 'self.ts',
      'gone.ts': 'nowhere',
      shared: outside,
    };
    for (const [link, target] of Object.entries(links)) symlinkSync(target, `${root}/${link}`);
    symlinkSync(outside, `${outside}/loop`);
    const codebase = await readCodebase(root);
    expect(codebase.files.map(({ path }) => path)).toEqual([
      'shared/o.ts',
      'shared/p.ts',
      'src/a.ts',
      'src/b.ts',
    ]);
    expect(Object.values(targetsIn(codebase, 'src/a.ts'))).toEqual(['src/b.ts', 'shared/o.ts']);
    expect(targetsIn(codebase, 'shared/o.ts')).toEqual({ './p.js': 'shared/p.ts' });
  });

  it('may have a byte order mark, CRLF or UTF-16', async () => {
    const text = `\uFEFF// é😀\r\n\r\nimport './é.js';\r\n`;
    const { files } = await readCodebase(
      repositoryOf({
        'a.ts': text,
        'b.ts': Buffer.from(text, 'utf16le'),
        'c.ts': Buffer.from(text, 'utf16le').swap16(),
        'é.ts': '',
        'package.json': '\uFEFF{}',
      }),
    );
    for (const file of files.slice(0, 3))
      expect(file.imports).toMatchObject([{ line: 3, target: { path: 'é.ts' } }]);
  });
});

describe('a repository that cannot be read', () => {
  it.each<[Files, string]>([
    [{ 'a.md': '' }, 'There is no TypeScript or JavaScript file'],
    [{ 'a.ts': '\nconst = ;', 'b.ts': '(' }, 'a.ts:2 does not parse'],
    [{ 'a.ts': '', 'x/package.json': '{,}' }, 'x/package.json is not valid JSON'],
    [{ 'a.ts': '', 'package.json': '[]' }, 'package.json must hold an object'],
    [{ 'a.ts': '', 'package.json': { dependencies: ['x'] } }, '"dependencies" must be an object'],
    [{ 'a.ts': '', 'tsconfig.json': '{ "a": ' }, 'tsconfig.json is not valid JSON'],
    [
      { 'a.ts': '', 'tsconfig.json': { extends: './gone' } },
      'extends ./gone, which does not exist',
    ],
    [{ 'a.ts': '', 'tsconfig.json': { extends: './tsconfig' } }, 'tsconfig.json extends itself'],
  ])('is an error that names the cause: %j', async (files, cause) => {
    const reading = readCodebase(repositoryOf(files));
    await expect(reading).rejects.toThrow(ArchitectureError);
    await expect(reading).rejects.toThrow(cause);
  });

  it('is an error when the folder is missing or is a file', async () => {
    const root = repositoryOf({ 'a.ts': '' });
    await expect(readCodebase(`${root}/gone`)).rejects.toThrow('gone does not exist');
    await expect(readCodebase(`${root}/a.ts`)).rejects.toThrow('a.ts is not a folder');
  });

  it.skipIf(process.getuid?.() === 0).each(['src/b.ts', 'src'])(
    'is an error when %s is closed',
    async (path) => {
      const root = repositoryOf({ 'a.ts': '', 'src/b.ts': '' });
      chmodSync(`${root}/${path}`, 0);
      await expect(
        readCodebase(root).finally(() => chmodSync(`${root}/${path}`, 0o700)),
      ).rejects.toThrow(`Cannot read ${path}: EACCES`);
    },
  );
});
