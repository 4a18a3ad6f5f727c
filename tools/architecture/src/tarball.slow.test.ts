import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { run, scratchFolder, succeed, writeFiles } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { home } from './launcher/bundler.js';
import { radio } from './radio.fixture.js';

const workspace = join(home, '../..');
const page = readFileSync(join(workspace, 'docs/architecture.md'), 'utf8');
const env = { npm_config_prefer_offline: 'true', npm_config_audit: 'false' };

/** The page's commands below a numbered heading, each as its words. */
function commandsOf(step) {
  const section = page.split(/^## /m).find((text) => text.startsWith(`${step}.`));
  const blocks = [...section.matchAll(/```sh\n([^]*?)\n```/g)];
  return blocks.flatMap(([, lines]) => lines.split('\n').map((line) => line.split(' ')));
}

/** The page's blocks of code, by the file name in the line above each. */
function filesOf(...names) {
  const blocks = [...page.matchAll(/`([\w./-]+)`:\n\n```\w+\n([^]*?)```/g)];
  return Object.fromEntries(names.map((name) => [name, blocks.find(([, at]) => at === name)[2]]));
}

function edit(cwd, file, from, to) {
  const text = readFileSync(join(cwd, file), 'utf8');
  expect(text).toMatch(from);
  writeFiles(cwd, { [file]: text.replace(from, to) });
}

/** The radio station, with the tarball at its top. Its script would compile again, under other tests' feet. */
async function radioWithTarball(files) {
  const cwd = scratchFolder();
  writeFiles(cwd, files);
  await succeed(['node', 'src/launcher/build.js'], { cwd: home });
  const [pack] = commandsOf(1);
  await succeed([...pack, '--ignore-scripts', '--pack-destination', cwd], { cwd: workspace });
  return cwd;
}

/** Lends the station our copies of its other tools, which would take a minute to install. */
function lend(cwd, packages, commands) {
  for (const name of [...packages, ...commands.map((command) => `.bin/${command}`)])
    symlinkSync(join(workspace, 'node_modules', name), join(cwd, 'node_modules', name));
}

/** Steps 2 and 3 of the page, as far as the failing check. */
async function proposeAndPlant(cwd) {
  const [init, check] = commandsOf(2);
  expect(await succeed(init, { cwd })).toContain('4 libraries in 3 layers (base, domain, apps)');
  expect(await succeed(check, { cwd })).toMatch(/^0 violations in 5 files/);

  writeFiles(cwd, filesOf('packages/domain/playlist/src/label.ts'));
  edit(
    cwd,
    'packages/domain/playlist/package.json',
    '"@radio/clock"',
    '"@radio/schedule": "*", $&',
  );
  const { status, stderr } = await run(check, { cwd });
  expect(status).toBe(1);
  expect(stderr).toContain(/```text\n([^]*?)```/.exec(page)[1]);
  return stderr;
}

/** Takes the steps that the page quotes. The new package is in a layer's folder, so it needs no configuration. */
function followAdvice(cwd, advice) {
  const [schedule, playlist] = ['packages/domain/schedule', 'packages/domain/playlist'];
  const [, folder] = /Make the package ([\w/-]+)/.exec(advice);
  const [, source, file] = /Move minutes from (\S+) to (\S+)\./.exec(advice);
  const [statement, name] = /import { minutes } from '(.+)';/.exec(advice);
  const [minutes] = /export function minutes[^]*?\n}\n/.exec(radio[source]);
  const manifest = { name, type: 'module', exports: file.replace(folder, '.') };
  writeFiles(cwd, {
    [`${folder}/package.json`]: JSON.stringify({
      ...manifest,
      dependencies: { '@radio/clock': '*' },
    }),
    [file]: `import { MINUTE } from '@radio/clock';\n${minutes}`,
  });
  mkdirSync(join(cwd, 'node_modules/@radio'), { recursive: true });
  symlinkSync(join(cwd, folder), join(cwd, 'node_modules', name));
  edit(cwd, `${playlist}/src/label.ts`, /^import .*/, statement);
  edit(cwd, source, minutes, `${statement}\nexport { minutes };\n`);
  edit(cwd, `${playlist}/package.json`, '@radio/schedule', name);
  edit(cwd, `${schedule}/package.json`, '"@radio/clock"', `"${name}": "*", $&`);
}

describe('the tarball, in a repository with other names and layers', { timeout: 600_000 }, () => {
  it('does all that docs/architecture.md says', async () => {
    const cwd = await radioWithTarball(radio);
    await succeed(commandsOf(1)[1], { cwd, env });
    const installed = join(cwd, 'node_modules/@mortise/architecture');
    const { dependencies } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
    expect(Object.keys(dependencies).join()).not.toMatch(/@mortise|esbuild/);
    expect(existsSync(join(installed, 'src/launcher/bundler.js'))).toBe(false);

    const advice = await proposeAndPlant(cwd);
    const [, check] = commandsOf(2);
    expect(await succeed(commandsOf(3)[0], { cwd })).toContain('minutes');
    const [record, prune] = commandsOf(4);
    await succeed(record, { cwd });
    expect(existsSync(join(cwd, 'architecture.known.json'))).toBe(true);
    followAdvice(cwd, advice);
    await succeed(prune, { cwd });
    expect(existsSync(join(cwd, 'architecture.known.json'))).toBe(false);
    expect(await succeed(check, { cwd })).toMatch(/^0 violations/);

    // The cured code and the proposal compile, and the shipped declarations catch a wrong key.
    const tools = ['typescript', 'typescript-eslint', 'eslint', 'dependency-cruiser'];
    lend(cwd, tools, ['tsc', 'eslint', 'depcruise']);
    const [shown] = Object.values(filesOf('architecture.config.ts'));
    writeFiles(cwd, { 'page.ts': shown, 'wrong.ts': shown.replace('mayImport', 'mayImpart') });
    const { stdout } = await run(['node_modules/.bin/tsc'], { cwd });
    expect(stdout.trim().split('\n')).toEqual([expect.stringMatching(/^wrong\.ts.*mayImpart/)]);
    for (const file of ['page.ts', 'wrong.ts']) rmSync(join(cwd, file));

    writeFiles(cwd, {
      ...filesOf('architecture.config.ts', 'eslint.config.mjs', '.dependency-cruiser.mjs'),
      'packages/base/clock/src/alarm.ts': `import '@radio/playlist';\n`,
    });
    const results = await Promise.all(commandsOf(5).map((command) => run(command, { cwd })));
    expect(results).toHaveLength(3);
    for (const { status, stdout } of results) {
      expect(stdout).toMatch(/clock\/src\/alarm\.ts/);
      expect(stdout).toContain('layer-base');
      expect(stdout).not.toMatch(/layer-(domain|apps)|has-a-layer|resolvable-imports/);
      expect(status).toBeGreaterThan(0);
    }
  });

  it.runIf(process.env.MODE === 'full')('installs and works with pnpm', async () => {
    const linked = Object.entries(radio).map(([at, text]) => [
      at,
      text.replaceAll('"*"', '"workspace:*"'),
    ]);
    const cwd = await radioWithTarball({
      ...Object.fromEntries(linked),
      'pnpm-workspace.yaml': 'packages:\n  - apps/*\n  - packages/*/*\n',
    });
    const [, ...add] = commandsOf(1)[2];
    await succeed(['npx', '--yes', 'pnpm@10', ...add], { cwd, env });
    followAdvice(cwd, await proposeAndPlant(cwd));
    expect(await succeed(commandsOf(2)[1], { cwd })).toMatch(/^0 violations/);
  });
});
