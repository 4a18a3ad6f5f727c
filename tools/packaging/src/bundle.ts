import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { readManifest, workspaceRoot, type Project } from '@mortise/workspace';
import { packageNameOf } from '@mortise/workspace/layout';
import { build, type Plugin } from 'esbuild';
import { entriesOf, kitEntries } from './entries.js';

/** Every bundled file is two folders below the target, whichever library its code came from. */
const assetsByLibrary: Plugin = {
  name: 'assets by library',
  setup(bundler) {
    bundler.onLoad({ filter: /\.js$/ }, async ({ path }) => {
      const library = basename(path.replace(/^(.*)[\\/]dist[\\/].*$/, '$1'));
      const text = await readFile(path, 'utf8');
      return {
        contents: text.replace(/(?<=new URL\(')(\.\.\/)+(?=assets\/)/g, `../../${library}/`),
      };
    });
  },
};

/**
 * Joins the libraries' 500 files into about one each, which Node loads in a fraction of the time and
 * memory. Other people's packages stay outside, so that their fixes arrive with `npm update`.
 */
export async function bundle(projects: readonly Project[], target: string): Promise<void> {
  const { dependencies, peerDependencies } = readManifest('.');
  await build({
    entryPoints: projects.flatMap(entriesOf),
    absWorkingDir: workspaceRoot,
    outdir: target,
    chunkNames: 'shop/lib/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    external: Object.keys({ ...dependencies, ...peerDependencies }),
    alias: {
      [packageNameOf('testing')]: join(workspaceRoot, `tools/testing/src/${kitEntries.testing}.ts`),
    },
    plugins: [assetsByLibrary],
  });
}
