import { appendFileSync, cpSync, readdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { run, scratchFolder, succeed, writeFiles } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { home } from './bundler.js';

const require = createRequire(import.meta.url);
const launch = ['node', join(home, 'src/launcher/command.js')];

describe('the launcher', () => {
  it('bundles once for processes that start together, and again after an edit', async () => {
    const top = scratchFolder();
    const cwd = join(top, 'tool');
    symlinkSync(join(home, '../../node_modules'), join(top, 'node_modules'));
    for (const path of ['src/launcher', 'esbuild.config.mjs'])
      cpSync(join(home, path), join(cwd, path), { recursive: true });
    writeFiles(cwd, {
      'package.json': '{ "type": "module", "exports": {} }',
      'src/main.ts': "import './word.js';",
      'src/word.ts': "console.log('one' satisfies string);",
    });
    const say = () => succeed(['node', 'src/launcher/command.js'], { cwd });

    expect(await Promise.all([say(), say(), say()])).toEqual(['one\n', 'one\n', 'one\n']);
    expect(readdirSync(join(cwd, 'node_modules/.cache/bundles'))).toHaveLength(1);
    appendFileSync(join(cwd, 'src/word.ts'), "console.log('two');");
    expect(await say()).toBe('one\ntwo\n');
    appendFileSync(join(cwd, 'src/word.ts'), '{');
    expect(await run(['node', 'src/launcher/command.js'], { cwd })).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('src/word.ts'),
    });
  });

  it("passes on every name that an entry's source exports, to `require` too", async () => {
    const entries = Object.values(require('../../package.json').exports);
    const script = `console.log(JSON.stringify(process.argv.slice(1).map((file) => Object.keys(require(file)))))`;
    const launchers = entries.map((entry) => entry.default);
    const passed = JSON.parse(await succeed(['node', '-e', script, ...launchers], { cwd: home }));
    const sources = await Promise.all([
      import('../index.js'),
      import('../api/index.js'),
      import('../integrations/dependency-cruiser.js'),
      import('../integrations/eslint.js'),
      import('../integrations/nx.js'),
    ]);
    expect(passed.map((names) => names.filter((name) => name !== '__esModule'))).toEqual(
      sources.map((source) => Object.keys(source).sort()),
    );
  });

  it('sends a large report whole through a pipe, and keeps its verdict if the pipe closes', async () => {
    const cwd = scratchFolder();
    writeFiles(cwd, {
      'architecture.config.ts': `export default { layers: { all: { libraries: ['*'], mayImport: [], reason: 'No.' } } };`,
      'a/index.ts': "import '../b/index.js';\n".repeat(2000),
      'b/index.ts': '',
    });
    const into = (reader) =>
      run(['bash', '-o', 'pipefail', '-c', `"$@" check --json | ${reader}`, '-', ...launch], {
        cwd,
      });
    expect(JSON.parse((await into('cat')).stdout).violations).toHaveLength(2000);
    expect(await into('head -1')).toEqual({ status: 1, stdout: '{\n', stderr: '' });
  });
});
