import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { command, workspaceOf } from '../command.fixture.js';
import { makeRepository, writeFiles } from '../repository.fixture.js';

const reason = 'For a reason.';
const configWith = (more = {}) => ({
  'architecture.config.ts': `export default ${JSON.stringify({
    layers: { all: { libraries: ['packages/*'], mayImport: [], reason } },
    ...more,
  })};`,
});
const radio = { ...workspaceOf({ 'packages/clock': [], 'packages/tape': [] }), ...configWith() };
const clockWith = (fields) => ({
  'packages/clock/package.json': JSON.stringify({ exports: './src/index.ts', ...fields }),
});
const inClock = (text, path = 'src/a.ts') => ({ [`packages/clock/${path}`]: text });

async function checked(root) {
  const { violations, error } = JSON.parse((await command('check', root, '--json')).stdout);
  return violations ?? [{ rule: error }];
}
const violationsBy = (...changes) => checked(makeRepository(Object.assign({}, radio, ...changes)));
const rulesBrokenBy = async (...changes) => (await violationsBy(...changes)).map((it) => it.rule);

describe('a forbidden import is found', () => {
  it.each(['workspace:@radio/tape@*', 'workspace:../tape', 'npm:@radio/tape@1', 'npm:@radio/tape'])(
    'under a name that package.json gives to %s',
    async (range) => {
      const manifest = clockWith({ dependencies: { reel: range } });
      expect(await rulesBrokenBy(manifest, inClock(`import 'reel';`))).toEqual(['layer-all']);
    },
  );

  it.each(['npm:pg', 'npm:sql'])('by %s, where sql is another name for pg', async (selector) => {
    const arrows = [{ name: 'no-sql', from: ['clock'], mustNotImport: [selector], reason }];
    const manifest = clockWith({ dependencies: { sql: 'npm:pg@8' } });
    const rules = await rulesBrokenBy(configWith({ arrows }), manifest, inClock(`import 'sql';`));
    expect(rules).toEqual(['no-sql']);
  });

  it('in JavaScript that has declarations beside it, which is not called unused', async () => {
    const rules = await rulesBrokenBy(
      configWith({ unused: {} }),
      clockWith({ dependencies: { '@radio/tape': '*' } }),
      inClock(`import './old.js';`, 'src/index.ts'),
      inClock('export {};', 'src/old.d.ts'),
      inClock(`import '@radio/tape';`, 'src/old.js'),
    );
    expect(rules).toEqual(['layer-all']);
  });

  it.each(['Worker', 'SharedWorker'])('in the script of a %s', async (name) => {
    const text = `new ${name}(\n new URL('../../tape/src/index.ts', import.meta.url));`;
    expect(await rulesBrokenBy(inClock(text))).toContain('layer-all');
  });
});

describe('what only development runs', () => {
  const usesVitest = (path) => inClock(`import 'vitest';`, path);
  const devDependencies = { vitest: '*' };

  it.each([
    'src/test-setup.ts',
    'src/setupTests.ts',
    'vitest.setup.ts',
    'vitest.config.e2e.ts',
    'scripts/deep/generate.ts',
  ])('may import devDependencies: %s', async (path) => {
    expect(await rulesBrokenBy(clockWith({ devDependencies }), usesVitest(path))).toEqual([]);
  });

  it.each([
    ['a command', { bin: 'scripts/a.js' }, {}],
    ['an entry', { exports: './scripts/a.js' }, {}],
    ['run on installing', { scripts: { postinstall: 'node scripts/a' } }, {}],
    ['imported by source', {}, inClock(`import '../scripts/a.js';`)],
  ])('is not a script that is %s', async (_, fields, more) => {
    const manifest = clockWith({ devDependencies, ...fields });
    const rules = await rulesBrokenBy(manifest, usesVitest('scripts/a.js'), more);
    expect(rules).toEqual(['declared-dependencies']);
  });

  it("may use the root's dependencies if the configuration says so, and source may not", async () => {
    const files = {
      'package.json': JSON.stringify({ workspaces: ['packages/*'], devDependencies }),
      ...usesVitest('src/a.test.ts'),
      ...usesVitest('src/a.ts'),
    };
    expect((await violationsBy(files))[0].reason).toContain('tests.rootDependencies');
    const violations = await violationsBy(files, configWith({ tests: { rootDependencies: true } }));
    expect(violations.map(({ file }) => file)).toEqual(['packages/clock/src/a.ts']);
  });

  it('can be named in tests.files, as the failure says', async () => {
    const [violation] = await violationsBy(clockWith({ devDependencies }), usesVitest('src/a.ts'));
    expect(violation.reason).toContain('tests.files');
  });
});

it("follows a bundler's path from the top of a package, or of its public folder", async () => {
  const text = `import '/logo.svg'; import '/src/index.ts'; import '/gone.svg';`;
  const violations = await violationsBy(inClock(text), inClock('', 'public/logo.svg'));
  expect(violations.map(({ subject }) => subject)).toEqual(['/gone.svg']);
  expect(violations[0].reason).toContain('capitals');
});

describe('the record', () => {
  it('excuses a stale API report only until the API changes again', async () => {
    const root = makeRepository({ ...radio, ...configWith({ api: { of: ['clock'] } }) });
    await command('api', root);
    writeFiles(root, inClock('export const one: number = 1;', 'src/index.ts'));
    await command('check', root, '--record');
    expect(await checked(root)).toEqual([]);
    writeFiles(root, inClock('export const two: number = 2;', 'src/index.ts'));
    expect(await checked(root)).toMatchObject([{ rule: 'api-report' }]);
  });

  it('is left as it is when there is nothing to prune', async () => {
    const text = '{ "packages/clock/src/a.ts": { "resolvable-imports": { "./b": 1 } } }\r\n';
    const files = { ...radio, ...inClock(`import './b';`), 'architecture.known.json': text };
    const root = makeRepository(files);
    await command('check', root, '--prune');
    expect(readFileSync(join(root, 'architecture.known.json'), 'utf8')).toBe(text);
  });
});

it("init invites neither assets nor what only tools' settings import", async () => {
  const root = makeRepository({
    ...workspaceOf({ 'packages/clock': [] }),
    'eslint.config.js': '',
    'src/assets/logo.svg': '',
    'src/page/a.ts': `import '../assets/logo.svg';`,
    ...inClock(`import '../../eslint.config.js';`, 'eslint.config.js'),
  });
  const { stdout } = await command('init', root, '--dry-run');
  expect(stdout).not.toContain("'file:");
  expect(stdout).toContain('// computedImports:');
});

it.each([
  [{ layers: { all: { libraries: ['packages\\*'], mayImport: [], reason } } }, "'packages/*'"],
  [{ arrows: [{ name: 'a', from: ['clock'], mustNotImport: ['react'], reason }] }, "'npm:react'"],
  [{ arrows: [{ name: 'a', from: ['clock'], mustNotImport: ['fs'], reason }] }, "'node:fs'"],
])('says what to write in place of %j', async (more, meant) => {
  expect(await rulesBrokenBy(configWith(more))).toEqual([expect.stringContaining(meant)]);
});
