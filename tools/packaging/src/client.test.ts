import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { run, scratchFolder, serve, succeed, writeFiles } from '@mortise/testing';
import { workspaceRoot } from '@mortise/workspace';
import { build } from 'esbuild';
import { expect, it } from 'vitest';

const page = readFileSync(join(workspaceRoot, 'docs/http-api.md'), 'utf8');
const [, example] = /## The typed client\n[^]*?```ts\n([^]*?)```/.exec(page);

/** A project that has the built package, and neither Node's types nor any other package. */
function projectWith(files) {
  const cwd = scratchFolder();
  writeFiles(cwd, { 'package.json': '{ "type": "module" }', ...files });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(workspaceRoot, join(cwd, 'node_modules/mortise'), 'junction');
  return cwd;
}

it("mortise/client compiles the docs' example, and refuses a wrong route, body or member", async () => {
  const cwd = projectWith({
    'right.ts': example,
    'route.ts': example.replace("'/api/baskets'", "'/api/carts'"),
    'body.ts': example.replace('quantity: 1', "quantity: '1'"),
    'member.ts': example.replace('sale.number', 'sale.numero'),
  });
  const flags = '--noEmit --strict --module nodenext --lib es2023,dom --skipLibCheck'.split(' ');
  const tsc = join(workspaceRoot, 'node_modules/.bin/tsc');
  const { stdout } = await run([tsc, ...flags, 'right.ts', 'route.ts', 'body.ts', 'member.ts'], {
    cwd,
  });
  const faulty = new Set(
    [...stdout.matchAll(/^(\S+)\(\d+,\d+\): error/gm)].map(([, file]) => file),
  );
  expect([...faulty].sort(), stdout).toEqual(['body.ts', 'member.ts', 'route.ts']);
});

it("the docs' example bundles for a browser with no server code, and buys", async () => {
  const shop = [process.execPath, join(workspaceRoot, 'dist/shop/lib/main.js')];
  const { url } = await serve([...shop, 'serve', '--demo', '--port', '0'], {
    cwd: scratchFolder(),
  });
  const cwd = projectWith({ 'buy.ts': example.replace('http://127.0.0.1:3000', url) });
  const { metafile } = await build({
    ...{ absWorkingDir: cwd, entryPoints: ['buy.ts'], outfile: 'buy.js', metafile: true },
    ...{ bundle: true, minify: true, platform: 'browser', format: 'esm' },
  });
  expect(metafile.outputs['buy.js'].bytes).toBeLessThan(10_000);
  expect(await succeed([process.execPath, 'buy.js'], { cwd })).toContain('1001');
});
