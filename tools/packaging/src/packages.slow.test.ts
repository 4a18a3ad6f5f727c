import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buyFirstProduct, copyWorkspace, run, serve, succeed, writeFiles } from '@mortise/testing';
import { findProjects, workspaceRoot } from '@mortise/workspace';
import { publint } from 'publint';
import { describe, expect, it } from 'vitest';
import { installIn, onlyDeclaredImports, pack, sqliteBinary } from './install.fixture.js';

const demo = ['npx', 'mortise', 'serve', '--demo', '--port', '0'];
const sold = { status: 201, body: { status: 'completed' } };

async function problemsIn(tarball) {
  const { messages } = await publint({
    pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
    strict: true,
    level: 'warning',
  });
  return messages;
}

/** The tutorial's blocks of code, by the file name in the line above each. */
function tutorialFiles() {
  const page = readFileSync(join(workspaceRoot, 'docs/add-a-payment-method.md'), 'utf8');
  const blocks = [...page.matchAll(/`([\w.-]+)`:\n\n```\w+\n([^]*?)```/g)];
  return Object.fromEntries(blocks.map(([, name, text]) => [name, text]));
}

describe('outside the repository', { timeout: 900_000 }, () => {
  it("the tarball sells, with the tutorial's method as a local file and another as a package", async () => {
    const tarball = (await pack()).get('mortise');
    expect(await problemsIn(tarball)).toEqual([]);
    const cwd = await installIn(await sqliteBinary(), [tarball, '@types/node@20']);
    expect(await buyFirstProduct((await serve(demo, { cwd })).url, 'invoice')).toMatchObject(sold);

    const files = tutorialFiles();
    expect(Object.keys(files)).toEqual(['cash-on-delivery.js', 'mortise.config.json', 'start.js']);
    writeFiles(cwd, {
      ...files,
      'voucher/package.json': JSON.stringify({
        name: 'pay-by-voucher',
        version: '1.0.0',
        type: 'module',
        exports: { import: './index.js' },
      }),
      'voucher/index.js': files['cash-on-delivery.js'].replace(
        /cash-on-delivery|cashOnDelivery/g,
        'voucher',
      ),
      'wrong.js': files['cash-on-delivery.js'].replace("'due'", "'dew'"),
    });
    const tsc = (...names) => [
      join(workspaceRoot, 'node_modules/.bin/tsc'),
      ...'--noEmit --checkJs --strict --module nodenext --types node'.split(' '),
      ...names,
    ];
    await succeed(tsc('cash-on-delivery.js', 'start.js'), { cwd });
    expect((await run(tsc('wrong.js'), { cwd })).stdout).toContain('"dew"');

    await succeed(
      ['npm', 'install', '--install-links', '--ignore-scripts', '--prefer-offline', './voucher'],
      { cwd },
    );
    const { url } = await serve(demo, {
      cwd,
      env: { MORTISE_MODULES_ADD: './cash-on-delivery.js,pay-by-voucher' },
    });
    expect(await buyFirstProduct(url, 'voucher')).toMatchObject(sold);

    const configured = await serve(demo, { cwd });
    expect(await buyFirstProduct(configured.url, 'cash-on-delivery')).toMatchObject(sold);
    expect((await buyFirstProduct(configured.url, 'invoice')).body.code).toBe(
      'unknown-payment-method',
    );

    writeFiles(cwd, { 'mortise.config.json': '{}' });
    const embedded = await serve([process.execPath, 'start.js'], {
      cwd,
      env: { MORTISE_PORT: '0' },
    });
    expect(await buyFirstProduct(embedded.url, 'cash-on-delivery')).toMatchObject(sold);
  });

  it('an install from git builds itself and sells', async () => {
    const source = copyWorkspace({ installed: false });
    for (const line of [
      'init --quiet',
      'add --all',
      '-c user.name=test -c user.email=test@example.com commit --quiet --no-gpg-sign -m all',
    ]) {
      await succeed(['git', ...line.split(' ')], source);
    }
    const cwd = await installIn(await sqliteBinary(), [`git+file://${source.cwd}`]);
    expect(await buyFirstProduct((await serve(demo, { cwd })).url, 'invoice')).toMatchObject(sold);
  });

  it('each library installs and loads with only what it declares', async () => {
    const libraries = findProjects().filter(({ root }) => root.startsWith('libs/'));
    const tarballs = await pack(...libraries.map(({ root }) => `--workspace=${root}`));
    for (const [name, tarball] of tarballs)
      expect([name, await problemsIn(tarball)]).toEqual([name, []]);
    const cwd = await installIn({}, ['--ignore-scripts', ...tarballs.values()]);
    const load = (...specifiers) =>
      run(
        [
          ...[process.execPath, ...onlyDeclaredImports(cwd), '--input-type=module', '--eval'],
          specifiers.map((specifier) => `import '${specifier}';`).join(''),
        ],
        { cwd },
      );

    const entries = libraries.flatMap(({ manifest: { name, exports } }) =>
      Object.keys(exports).map((entry) => name + entry.slice(1)),
    );
    expect(await load(...entries)).toMatchObject({ status: 0, stderr: '' });

    appendFileSync(join(cwd, 'node_modules/@mortise/money/dist/index.js'), `\nimport 'kysely';`);
    expect((await load('@mortise/money')).stderr).toContain(
      '@mortise/money does not declare kysely',
    );
  });
});
