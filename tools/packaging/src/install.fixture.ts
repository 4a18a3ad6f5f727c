import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder, succeed, writeFiles } from '@mortise/testing';
import { readManifest, workspaceRoot } from '@mortise/workspace';

/** Offers the SQLite binary that is already here to other installs, which would each compile for minutes. */
export async function sqliteBinary() {
  const folder = join(scratchFolder(), 'prebuilds');
  mkdirSync(folder);
  const { version } = readManifest('node_modules/better-sqlite3');
  const name = `better-sqlite3-v${version}-node-v${process.versions.modules}-${process.platform}-${process.arch}.tar.gz`;
  const cwd = join(workspaceRoot, 'node_modules/better-sqlite3');
  await succeed(['tar', 'czf', join(folder, name), 'build/Release/better_sqlite3.node'], { cwd });
  return { npm_config_better_sqlite3_local_prebuilds: folder };
}

/** An empty project outside the repository, with these packages installed. */
export async function installIn(env, packages, manifest = {}) {
  const cwd = scratchFolder();
  writeFiles(cwd, {
    'package.json': JSON.stringify({ name: 'my-shop', type: 'module', ...manifest }),
  });
  await succeed(['npm', 'install', '--prefer-offline', '--no-audit', ...packages], { cwd, env });
  return cwd;
}

/** Packs what has been built. The scripts would build again, under the feet of other tests. */
export async function pack(...flags) {
  const folder = scratchFolder();
  const command = [
    'npm',
    'pack',
    '--ignore-scripts',
    '--json',
    '--pack-destination',
    folder,
    ...flags,
  ];
  const packed = Object.values(JSON.parse(await succeed(command, { cwd: workspaceRoot })));
  return new Map(packed.map(({ name, filename }) => [name, join(folder, filename)]));
}
