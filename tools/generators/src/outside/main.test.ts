import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { run, scratchFolder, writeFiles } from '@mortise/testing';
import { expect, it } from 'vitest';

const installed = { 'package.json': '{ "dependencies": { "mortise": "*" } }' };

function shopWith(files, env) {
  const cwd = scratchFolder();
  writeFiles(cwd, files);
  const command = [process.execPath, join(import.meta.dirname, 'main.js')];
  const read = (path) => readFileSync(join(cwd, path), 'utf8');
  return {
    read,
    generate: (line) => run([...command, ...line.split(' ')], { cwd, env }),
    contents: () =>
      readdirSync(cwd, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map(({ parentPath, name }) => [name, readFileSync(join(parentPath, name), 'utf8')]),
  };
}

it("adds each package to the shop's own lists, and leaves nothing of the repository in it", async () => {
  const config = { modules: { add: ['./mine.js'], disable: ['news'] }, web: { port: 1 } };
  const { generate, read, contents } = shopWith(
    { ...installed, 'shop.json': `\uFEFF${JSON.stringify(config)}` },
    { MORTISE_CONFIG: 'shop.json' },
  );
  for (const line of [
    'extension my-own',
    'payment-method a',
    'payment-method b --redirect',
    'payment-method c --stored',
  ])
    expect(await generate(line)).toMatchObject({ status: 0, stderr: '' });

  const names = ['my-own', 'payment-a', 'payment-b', 'payment-c'];
  expect(JSON.parse(read('package.json'))).toEqual({
    dependencies: { mortise: '*' },
    workspaces: names.map((name) => `modules/${name}`),
  });
  const add = ['./mine.js', ...names.map((name) => `mortise-${name}`)];
  expect(JSON.parse(read('shop.json'))).toEqual({ ...config, modules: { ...config.modules, add } });
  expect(contents().filter(([, text]) => /<%|@mortise\/|\.\.\/docs/.test(text))).toEqual([]);
});

it.each([
  ['extension ../up', 'not a valid name', installed],
  ['extension news', 'taken by mortise/news', installed],
  ['extension mine', 'taken by modules/mine', { ...installed, 'modules/mine/README.md': 'Mine.' }],
  ['extension mine --stored', 'Usage:', installed],
  ['library mine', 'Usage:', installed],
  ['extension mine', 'depends on mortise', { 'package.json': '{}' }],
  ['extension mine', 'is not valid JSON.\n', { ...installed, 'mortise.config.json': '{ secret' }],
  [
    'extension mine',
    'must be a list',
    { ...installed, 'mortise.config.json': '{ "modules": { "add": 1 } }' },
  ],
])('refuses %s with "%s", and writes nothing', async (line, message, files) => {
  const { generate, contents } = shopWith(files);
  const before = contents();
  expect(await generate(line)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
  expect(contents()).toEqual(before);
});

it('removes what an earlier build left before it builds or packs', async () => {
  const { generate, read } = shopWith(installed);
  await generate('extension mine');
  const { build, prepack } = JSON.parse(read('modules/mine/package.json')).scripts;
  const cwd = scratchFolder();
  writeFiles(cwd, { 'package.json': '{ "type": "module" }', 'dist/gone.js': '' });
  const [, cleaning] = /^node -e "(.*)" && tsc$/.exec(build);
  await run([process.execPath, '-e', cleaning], { cwd });
  expect([readdirSync(cwd), prepack]).toEqual([['package.json'], build]);
});

it('only lists the files in a dry run', async () => {
  const { generate, contents } = shopWith(installed);
  const { stdout } = await generate('extension mine --dry-run');
  expect(stdout).toContain('CREATE modules/mine/src/module.ts');
  expect(contents()).toEqual(Object.entries(installed));
});
