import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { succeed } from '@mortise/testing';
import { expect, it } from 'vitest';
import { acme } from './made-up.fixture.js';
import { depConstraints } from './nx.js';

const home = join(import.meta.dirname, '../..');

it('gives the projects of the real Nx their tags, beside those that they have', async () => {
  const cwd = acme({
    'nx.json': '{ "plugins": ["./plugin.mjs"], "analytics": false }',
    'plugin.mjs': `export * from ${JSON.stringify(join(home, 'src/launcher/nx.js'))};`,
    'packages/work/mail/project.json': '{ "name": "mail", "tags": ["team:post"] }',
  });
  symlinkSync(join(home, '../../node_modules/nx'), join(cwd, 'node_modules/nx'), 'junction');
  const { bin } = JSON.parse(readFileSync(join(cwd, 'node_modules/nx/package.json'), 'utf8'));
  const nx = [process.execPath, join('node_modules/nx', bin.nx)];
  const env = { NX_DAEMON: 'false', NX_ISOLATE_PLUGINS: 'false', NX_WORKSPACE_ROOT_PATH: cwd };
  const { tags } = JSON.parse(
    await succeed([...nx, 'show', 'project', 'mail', '--json'], { cwd, env }),
  );
  expect(tags).toEqual(expect.arrayContaining(['layer:work', 'name:mail', 'team:post']));
});

it('allows each project what its layer, arrows, contract and the façades leave', () => {
  const folder = acme();
  const of = (name, tests = false) => {
    const found = depConstraints({ folder, tests }).find((one) => one.sourceTag === `name:${name}`);
    const allowed = found.onlyDependOnLibsWithTags.map((tag) => tag.slice(5));
    return [...allowed, ...found.bannedExternalImports.map((banned) => `!${banned}`)].join(' ');
  };
  expect(of('ids')).toBe('ids log port !got* !got*/*');
  expect(of('ids', true)).toBe('ids log port fakes');
  expect(of('log')).toBe('ids log port');
  expect(of('port')).toBe('ids port !got* !got*/*');
  expect(of('mail')).toBe('ids log port mail tiles');
  expect(of('tiles')).toBe('ids log port mail tile-map tiles users');
});
