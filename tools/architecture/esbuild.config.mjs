import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const home = dirname(fileURLToPath(import.meta.url));

/** Bundles the command and each subpath, split so that each loads only what it needs. */
export function bundle(folder, hash) {
  const { version, exports } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
  const entries = Object.entries(exports).map(([subpath, conditions]) => ({
    in: conditions['@mortise/source'],
    out: subpath.slice(2) || 'index',
  }));
  buildSync({
    entryPoints: [{ in: './src/main.ts', out: 'main' }, ...entries],
    absWorkingDir: home,
    outdir: folder,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
    define: { BUILD: JSON.stringify({ version, hash }) },
    logLevel: 'silent',
  });
}
