import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { databases, run, scratchFolder } from '@mortise/testing';
import { expect, it } from 'vitest';

const main = join(import.meta.dirname, '../dist/main.js');
const dayIn = (days) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);

it.each(databases)(
  'keeps stock, and counts deliveries that are near, on $name',
  async ({ newUrl }) => {
    const options = { cwd: scratchFolder(), env: { MORTISE_DATABASE_URL: await newUrl() } };
    async function warehouse(line) {
      const { stdout, stderr } = await run([process.execPath, main, ...line.split(' ')], options);
      return stderr || stdout.trim().split('\n').slice(1).join('|').replaceAll('\t', ' ');
    }

    expect(await warehouse('receive oak 40')).toBe('oak 40 0 0 40');
    expect(await warehouse('adjust oak -2 --note split')).toBe('oak 38 0 0 38');
    expect(await warehouse('adjust oak -39')).toContain('invalid-quantity');
    expect(await warehouse('count oak 37')).toBe('oak 37 0 0 37');
    expect(await warehouse(`expect ash 20 --on ${dayIn(3)}`)).toBe('ash 0 0 20 20');
    await warehouse(`expect oak 5 --on ${dayIn(30)}`);
    await warehouse(`expect oak 5 --on ${dayIn(-2)}`);
    expect(await warehouse('expect oak 5 --on 2031-02-30')).toContain('must be a date');
    expect(await warehouse('list')).toBe('ash 0 0 20 20|oak 37 0 0 37');

    expect(await warehouse('arrived 1')).toBe('ash 20 0 0 20');
    expect(await warehouse('arrived 1')).toContain('delivery-not-found');
    await warehouse('drop 3');
    expect(await warehouse('deliveries')).toBe(`2 oak 5 ${dayIn(30)}`);
    expect(await warehouse('ledger oak')).toMatch(
      /count -1 0 stocktake.*adjustment -2 0 split.*adjustment 40 0 receive/,
    );
  },
);

it('keeps stock by place', async () => {
  const cwd = scratchFolder();
  async function warehouse(line) {
    const { stdout, stderr } = await run([process.execPath, main, ...line.split(' ')], { cwd });
    return stderr || stdout.trim().split('\n').slice(1).join('|').replaceAll('\t', ' ');
  }

  expect(await warehouse('add-place shed Shed --priority 1')).toBe(
    'shed Shed 1|default Main stock 100',
  );
  expect(await warehouse('receive oak 5 --place barn')).toContain('place-not-found');
  expect(await warehouse('receive oak 5 --place shed')).toBe('oak shed 5 0|oak default 0 0');
  expect(await warehouse('transfer oak 2 --from shed --to default')).toBe(
    'oak shed 3 0|oak default 2 0',
  );
  expect(await warehouse('count oak 1 --place shed')).toBe('oak shed 1 0|oak default 2 0');
  expect(await warehouse('list --place default')).toBe('oak default 2 0');
  expect(await warehouse('ledger oak --place shed')).toMatch(
    /count -2 stocktake.*transfer -2 transfer.*5 receive/,
  );
});

it('loads inventory and its places, and no basket, sale, checkout or Fastify', async () => {
  const cwd = scratchFolder();
  const files = {
    'hooks.mjs': `import { appendFileSync } from 'node:fs';
      export function load(url, context, next) {
        appendFileSync('loaded.txt', url + '\\n');
        return next(url, context);
      }`,
    // Hooks see ES modules. What those require is in CommonJS's cache.
    'record.cjs': `require('node:module').register('./hooks.mjs', require('node:url').pathToFileURL(__filename));
      process.on('exit', () => require('node:fs').appendFileSync('loaded.txt', Object.keys(require.cache).join('\\n')));`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  expect(
    (
      await run([process.execPath, '--import', './record.cjs', main, 'receive', 'oak', '1'], {
        cwd,
      })
    ).status,
  ).toBe(0);

  const loaded = readFileSync(join(cwd, 'loaded.txt'), 'utf8');
  const libraries = new Set(
    [...loaded.matchAll(/\/libs\/\w+\/([\w-]+)\/dist\//g)].map(([, name]) => name),
  );
  expect([...libraries].sort()).toEqual([
    'address',
    'database',
    'email-address',
    'inventory',
    'modules',
    'stock-locations',
  ]);
  expect(loaded).toContain('node_modules/better-sqlite3/');
  expect(loaded).not.toMatch(/node_modules\/@?fastify/);
});
