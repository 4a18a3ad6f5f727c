import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { command } from '../command.fixture.js';
import { makeRepository, writeFiles } from '../repository.fixture.js';

const config = `export default {
  layers: {
    low: { libraries: ['src/low'], mayImport: [], reason: 'Low is 100% alone.' },
    high: { libraries: ['src/{high,other}'], mayImport: ['layer:low'], reason: 'High is above.' },
  },
};`;
const tidy = {
  'package.json': '{ "name": "radio" }',
  'architecture.config.ts': config,
  'src/low/index.ts': 'export const low = 1;',
  'src/high/index.ts': 'export const high = 1;',
  'src/other/index.ts': 'export const other = 1;',
};
const upwards = "import '../high/index.js';\n";
const untidy = { ...tidy, 'src/low/a.ts': `\n${upwards}` };
const record = (root) => readFileSync(join(root, 'architecture.known.json'), 'utf8');

describe('check', () => {
  it('passes with one line of counts', async () => {
    expect(await command('check', makeRepository(tidy))).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^0 violations in 4 files, checked in [\d.]+ s\.\n$/),
      stderr: '',
    });
  });

  it('names the rule, the place and the reason on standard error', async () => {
    const { status, stdout, stderr } = await command('check', makeRepository(untidy));
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /^error layer-low: src\/low\/a\.ts:2\n {4}low -> high.*\n {4}Low is 100%/,
    );
    expect(stdout).toMatch(/^1 violation in 5 files/);
  });

  it('prints one JSON document, and nothing else', async () => {
    const { status, stdout, stderr } = await command('check', makeRepository(untidy), '--json');
    expect([status, stderr]).toEqual([1, '']);
    expect(JSON.parse(stdout)).toMatchObject({
      files: 5,
      violations: [{ rule: 'layer-low', file: 'src/low/a.ts', line: 2 }],
    });
  });

  it('escapes annotations, and gives paths from the top of the git repository', async () => {
    const files = Object.entries({ ...tidy, 'src/low/a,b%.ts': upwards });
    const top = makeRepository(Object.fromEntries(files.map(([at, text]) => [`web/${at}`, text])));
    mkdirSync(join(top, '.git'));
    const { stdout } = await command('check', join(top, 'web'), '--format', 'github');
    expect(stdout.split('\n')[0]).toMatch(
      /^::error file=web\/src\/low\/a%2Cb%25\.ts,line=1,title=layer-low::low -> .*%0ALow is 100%25 alone/,
    );
  });

  it('shows the advised cut of a cycle, and only counts its other imports', async () => {
    const root = makeRepository({
      ...tidy,
      'src/low/a.ts': "import './b.js';",
      'src/low/b.ts': "import './a.js';",
    });
    const { stdout, stderr } = await command('check', root);
    expect(stderr.match(/^error no-file-cycles/gm)).toHaveLength(1);
    expect(stdout).toContain('Not shown: 1 other import');
  });

  it('keeps a cache in node_modules unless told not to, and sees an edit through it', async () => {
    const root = makeRepository(tidy);
    await command('check', root, '--no-cache');
    expect(existsSync(join(root, 'node_modules'))).toBe(false);
    await command('check', root);
    expect(existsSync(join(root, 'node_modules/.cache/mortise-architecture'))).toBe(true);
    writeFiles(root, { 'src/low/index.ts': upwards });
    expect((await command('check', root)).status).toBe(1);
  });

  it('reads the configuration that it is given', async () => {
    const root = makeRepository({ ...untidy, 'lax.config.ts': config.replace('[]', "['high']") });
    rmSync(join(root, 'architecture.config.ts'));
    expect((await command('check', '--config', join(root, 'lax.config.ts'))).status).toBe(0);
  });

  it.each([
    ['an unknown flag', {}, ['--fast'], /Unknown option '--fast'\. See .* check --help/],
    ['an unknown format', {}, ['--format', 'xml'], /not "xml"/],
    ['two formats', {}, ['--format', 'github'], /Choose --json or/],
    ['two folders', {}, ['.'], /Name one folder/],
    ['--record with --prune', {}, ['--record', '--prune'], /Choose --record/],
    ['a missing configuration', {}, ['--config', 'none.ts'], /no configuration file/],
    ['a bad configuration', { 'architecture.config.ts': 'export default {' }, [], /syntax error/],
    ['a file that does not parse', { 'src/low/a.ts': 'import {' }, [], /src\/low\/a\.ts/],
    [
      'no files',
      { 'architecture.config.ts': config.replace('{', "{ ignore: ['src/*/*.ts'],") },
      [],
      /No source file was read/,
    ],
    [
      'a damaged record',
      { 'architecture.known.json': '<<<<<<< HEAD' },
      [],
      /known.json is damaged/,
    ],
    ['a record that is a list', { 'architecture.known.json': '[]' }, [], /is not an object/],
    ['a bad count', { 'architecture.known.json': '{"a":{"b":{"c":"1"}}}' }, [], /count of "c"/],
  ])('refuses %s with exit code 2 and no stack, also in JSON', async (_, files, flags, cause) => {
    const root = makeRepository({ ...tidy, ...files });
    const { status, stdout, stderr } = await command('check', root, '--json', ...flags);
    expect(status).toBe(2);
    expect(stderr).toMatch(cause);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(JSON.parse(stdout)).toEqual({ error: expect.stringMatching(cause) });
  });

  it("refuses a folder that is not there, in place of checking its parent's", async () => {
    const { status, stderr } = await command('check', join(makeRepository(tidy), 'typo'));
    expect([status, stderr]).toEqual([2, expect.stringContaining('There is no folder')]);
  });
});

describe('a record of violations', () => {
  async function recorded(files = untidy) {
    const root = makeRepository(files);
    expect((await command('check', root, '--record')).status).toBe(0);
    return root;
  }

  it('is sorted, holds no line, and excuses a violation that has moved', async () => {
    const root = await recorded({ 'src/low/z.ts': upwards, ...untidy });
    expect(Object.keys(JSON.parse(record(root)))).toEqual(['src/low/a.ts', 'src/low/z.ts']);
    writeFiles(root, { 'src/low/a.ts': `\n\n\n${upwards}` });
    expect(await command('check', root)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('excuses 2 violations'),
    });
  });

  it.each([
    ['in another file', { 'src/low/b.ts': upwards }, 'src/low/b.ts'],
    ['of another library', { 'src/low/a.ts': "import '../other/index.js';" }, 'low -> other'],
    ['of the same kind', { 'src/low/a.ts': upwards + upwards }, 'the record allows 1'],
  ])('does not excuse a new violation %s', async (_, files, finding) => {
    const root = await recorded();
    writeFiles(root, files);
    const { status, stderr } = await command('check', root);
    expect([status, stderr]).toEqual([1, expect.stringContaining(finding)]);
  });

  it('shrinks by --prune, which adds nothing, and goes when it is empty', async () => {
    const root = await recorded({ ...untidy, 'src/low/z.ts': upwards });
    writeFiles(root, { 'src/low/a.ts': '' });
    expect(await command('check', root)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('mended layer-low: src/low/a.ts'),
    });

    writeFiles(root, { 'src/low/b.ts': upwards, 'src/low/z.ts': upwards + upwards });
    expect((await command('check', root, '--prune')).status).toBe(1);
    const left = JSON.parse(record(root));
    expect(Object.keys(left)).toEqual(['src/low/z.ts']);
    expect(Object.values(left['src/low/z.ts']['layer-low'])).toEqual([1]);

    writeFiles(root, { 'src/low/b.ts': '', 'src/low/z.ts': '' });
    expect((await command('check', root, '--prune')).status).toBe(0);
    expect(existsSync(join(root, 'architecture.known.json'))).toBe(false);
  });
});

describe('the command line', () => {
  it.each([[[]], [['chek']], [['constructor']]])(
    'refuses %j, and lists the commands',
    async (args) => {
      const { status, stderr } = await command(...args);
      expect([status, stderr]).toEqual([2, expect.stringContaining('Usage:')]);
    },
  );

  it.each(['check', 'init'])('explains %s on --help', async (name) => {
    const { status, stdout } = await command(name, '--help');
    expect([status, stdout]).toEqual([0, expect.stringContaining(`mortise-architecture ${name}`)]);
  });
});
