import { execSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const VENDURE_VERSION = '3.7.3';

/** The peer is GPL, so it is fetched on demand and kept outside the workspace. Returns its server's script. */
export function fetchVendure(): string {
  const cwd = join(tmpdir(), `mortise-bench-vendure-${VENDURE_VERSION}-${process.getuid?.()}`);
  mkdirSync(cwd, { recursive: true, mode: 0o700 });
  if (!existsSync(join(cwd, 'package-lock.json'))) {
    console.error(`Installing Vendure in ${cwd}`);
    const dependencies = { '@vendure/core': VENDURE_VERSION, pg: '8' };
    writeFileSync(join(cwd, 'package.json'), JSON.stringify({ private: true, dependencies }));
    execSync('npm install --prefix . --ignore-scripts --no-audit --no-fund', {
      cwd,
      stdio: ['ignore', 2, 2],
    });
  }
  const script = join(cwd, 'shop.cjs');
  copyFileSync(new URL('../assets/vendure-shop.cjs.template', import.meta.url), script);
  return script;
}
