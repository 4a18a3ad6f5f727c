import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { connect } from 'node:net';
import { once } from 'node:events';
import { delimiter, join } from 'node:path';
import { hasPostgres, scratchFolder, serve, writeFiles } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { OFF, commandOf, testOf, workspaceWith } from './planted.fixture.js';

// The names are put together, or this file would itself be listed as skipped.
const suite = (head) => `import { describe, expect, it } from 'vitest';
import { databases, samples } from '@mortise/testing';
const chromiumPath = process.env.MORTISE_TEST_CHROMIUM;
describe.${head}('a suite', () => { it('runs', () => expect(1).toBe(1)); });`;
const onlyWith = (need) => suite(`runIf(${need})`);
const planted = {
  'stores.test.ts': suite(`each(${'databases'})`),
  'sqlite.test.ts': suite('each([databases[0]])'),
  'browser.test.ts': onlyWith('chromiumPath'),
  'files.test.ts': onlyWith('samples'),
};
const npmTest = commandOf('run', 'libs/kernel/planted/');

function programs(scripts) {
  const folder = scratchFolder();
  writeFiles(folder, scripts);
  // As root, PostgreSQL's programs run as another user.
  for (const name of ['.', ...Object.keys(scripts)]) chmodSync(join(folder, name), 0o755);
  return folder + delimiter + process.env.PATH;
}

it('ends by naming each suite that it skipped, and why', async () => {
  const { status, stdout } = await workspaceWith({ planted }).run(npmTest);
  expect(stdout.slice(stdout.indexOf('Skipped for'))).toBe(
    `Skipped for want of PostgreSQL, in whole or in part. MORTISE_TEST_POSTGRES is off.
  libs/kernel/planted/src/stores.test.ts

Skipped for want of Chromium, in whole or in part. MORTISE_TEST_CHROMIUM is off.
  libs/kernel/planted/src/browser.test.ts

Skipped for want of the samples, in whole or in part. MORTISE_SAMPLES names no folder.
  libs/kernel/planted/src/files.test.ts
`,
  );
  expect(stdout).toMatch(/Tests +2 passed \| 2 skipped/);
  expect(status).toBe(0);
});

it('uses a browser that it finds, and goes on without a PostgreSQL that does not start', async () => {
  const PATH = programs({
    initdb: '#!/bin/sh\necho "no room left" >&2\nexit 1\n',
    'google-chrome': '#!/bin/sh\necho 1.0\n',
  });
  const { run } = workspaceWith({ planted });
  const fingerprint = npmTest.with(3, 'tools/test-runner/src/run/fingerprint.ts');
  const before = await run(fingerprint, { PATH });

  const { status, stdout } = await run(npmTest, { PATH });
  expect(stdout).toMatch(/want of PostgreSQL.*It is installed, but did not start/);
  expect(stdout).not.toContain('want of Chromium');
  expect(stdout).toMatch(/Tests +3 passed \| 1 skipped/);
  expect(status).toBe(0);
  // So Nx never replays that run.
  expect((await run(fingerprint, { PATH })).stdout).not.toBe(before.stdout);
});

it('names the suites that need PgBouncer when there is none', async () => {
  const pooler = testOf("import * as kit from '@mortise/testing';", `kit.has${'PgBouncer'}();`);
  const { run } = workspaceWith({ planted: { 'pooler.test.ts': pooler } });
  expect((await run(npmTest, { ...OFF, MORTISE_TEST_PGBOUNCER: 'off' })).stdout).toMatch(
    /want of PgBouncer.*is off\.\n.*pooler\.test\.ts/,
  );
});

it('fails, when it is strict, rather than go without PostgreSQL, Chromium or PgBouncer', async () => {
  const { run } = workspaceWith({ planted });
  expect(
    await run(npmTest, { ...OFF, MORTISE_TEST_PGBOUNCER: 'off', MORTISE_TEST_STRICT: '1' }),
  ).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/need PostgreSQL.*\n.*need Chromium.*\n.*need PgBouncer/),
  });
});

it("fails with a failing test, and keeps a developer's shop settings from the tests", async () => {
  const { run } = workspaceWith({
    planted: { 'a.test.ts': testOf('', `expect(process.env.MORTISE_PORT).toBe('1');`) },
  });
  expect(await run(npmTest, { ...OFF, MORTISE_PORT: '1' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("expected undefined to be '1'"),
  });
});

describe.runIf(hasPostgres())('with PostgreSQL installed', () => {
  function openFolder() {
    const TMPDIR = scratchFolder();
    chmodSync(TMPDIR, 0o755);
    const clusters = () => readdirSync(TMPDIR).filter((name) => name.includes('postgres'));
    return { env: { TMPDIR, MORTISE_TEST_CHROMIUM: 'off' }, clusters };
  }

  it('runs the stores on a cluster of its own, and removes it', async () => {
    const { env, clusters } = openFolder();
    const { run } = workspaceWith({ planted: { 'stores.test.ts': planted['stores.test.ts'] } });
    expect((await run(npmTest, env)).stdout).toMatch(/Tests +2 passed[^]*Nothing was skipped/);
    expect(clusters()).toEqual([]);
  });

  it('stops and removes its cluster on Ctrl-C', async () => {
    const { env, clusters } = openFolder();
    const announce = `process.stdout.write('http://' + new URL(process.env.MORTISE_TEST_POSTGRES).host + '\\n')`;
    const { cwd } = workspaceWith({
      planted: { 'a.test.ts': testOf('', `${announce}; await new Promise(() => {});`) },
    });
    const { url, pid, stop } = await serve(npmTest, { cwd, env });
    expect(existsSync(join(env.TMPDIR, ...clusters(), 'data/postmaster.pid'))).toBe(true);

    // A terminal signals the whole group.
    process.kill(-pid, 'SIGINT');
    expect(await stop(0)).toMatchObject({ status: 130 });
    expect(clusters()).toEqual([]);
    await expect(once(connect(new URL(url).port, '127.0.0.1'), 'connect')).rejects.toThrow(
      'ECONNREFUSED',
    );
  });
});
