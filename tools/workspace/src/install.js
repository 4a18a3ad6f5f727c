// Installs from the lockfile if that has not been done, so that `npm start` and `npm test` work alone.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findProjects, readManifest, workspaceRoot } from './projects.js';

const manifests = [readManifest('.'), ...findProjects().map(({ manifest }) => manifest)];
const needed = manifests.flatMap(({ dependencies, devDependencies }) =>
  Object.keys({ ...dependencies, ...devDependencies }),
);
// npm writes this file last, so an interrupted install does not count.
const isInstalled = ['.package-lock.json', ...needed].every((name) =>
  existsSync(join(workspaceRoot, 'node_modules', name)),
);

if (!isInstalled) {
  console.error('Installing dependencies. If SQLite has to be compiled, this takes a few minutes.');
  const { status } = spawnSync('npm ci --include=dev --no-dry-run', {
    cwd: workspaceRoot,
    stdio: ['ignore', 2, 2],
    shell: true,
  });
  process.exitCode = status ?? 1;
}
