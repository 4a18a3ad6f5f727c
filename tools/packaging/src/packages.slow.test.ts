import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  apiAt,
  buyFirstProduct,
  buyer,
  copyWorkspace,
  run,
  serve,
  succeed,
  writeFiles,
} from '@mortise/testing';
import { findProjects } from '@mortise/workspace';
import { publint } from 'publint';
import { describe, expect, it } from 'vitest';
import { installIn, onlyDeclaredImports, pack, sqliteBinary } from './install.fixture.js';
import { tutorialCommands, tutorialFiles } from './tutorial.fixture.js';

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

describe('outside the repository', { timeout: 900_000 }, () => {
  // An install takes many seconds, so the tutorial's files and its generated packages share one.
  it("the tarball sells, with the tutorial's local files and its generated packages", async () => {
    const tarball = (await pack()).get('mortise');
    expect(await problemsIn(tarball)).toEqual([]);
    const env = await sqliteBinary();
    const cwd = await installIn(env, [tarball]);
    expect(await buyFirstProduct((await serve(demo, { cwd })).url, 'invoice')).toMatchObject(sold);

    const files = tutorialFiles();
    writeFiles(cwd, {
      ...files,
      'wrong.js': files['cash-on-delivery.js'].replace("'due'", "'dew'"),
    });
    const quickly = { ...env, npm_config_prefer_offline: 'true', npm_config_audit: 'false' };
    const outputs = [];
    for (const command of tutorialCommands('As a package of its own'))
      outputs.push(await succeed(command, { cwd, env: quickly }));
    expect(outputs.at(-1).match(/Tests +\d+ passed/g)).toHaveLength(2);

    const scripts = Object.keys(files).filter((name) => name.endsWith('.js'));
    writeFiles(cwd, {
      'kits.js': `import 'mortise/module-testkit'; import 'mortise/payment-testkit';`,
    });
    const tsc = 'npx tsc --noEmit --checkJs --strict --module nodenext --types node'.split(' ');
    const { stdout } = await run([...tsc, ...scripts, 'kits.js', 'wrong.js'], { cwd });
    expect(stdout).toContain('"dew"');
    expect(
      stdout.split('\n').filter((line) => /^\S/.test(line) && !line.startsWith('wrong.js')),
    ).toEqual([]);

    const { url } = await serve(demo, { cwd });
    for (const method of ['cash-on-delivery', 'tab'])
      expect(await buyFirstProduct(url, method)).toMatchObject(sold);
    expect((await buyFirstProduct(url, 'invoice')).body.code).toBe('unknown-payment-method');
    const key = await succeed('npx mortise api-key create --role admin'.split(' '), { cwd });
    const admin = apiAt(url, { authorization: `Bearer ${key.trim()}` });
    const note = { email: buyer.email, text: 'Asked for a call.' };
    expect((await admin.post('/api/admin/shopper-notes/notes', note)).status).toBe(201);

    // This package can be imported and not required, which the shop's loader must allow.
    writeFiles(cwd, {
      'mortise.config.json': '{ "modules": { "add": ["pay-later"] } }',
      'node_modules/pay-later/package.json':
        '{ "type": "module", "exports": { "import": "./index.js" } }',
      'node_modules/pay-later/index.js': files['cash-on-delivery.js'].replace(
        /cash-on-delivery|cashOnDelivery/g,
        'later',
      ),
    });
    const embedded = await serve([process.execPath, 'start.js'], {
      cwd,
      env: { MORTISE_PORT: '0' },
    });
    for (const method of ['cash-on-delivery', 'later'])
      expect(await buyFirstProduct(embedded.url, method)).toMatchObject(sold);
  });

  it.runIf(process.env.MODE === 'full')('an install from git builds itself and sells', async () => {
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
