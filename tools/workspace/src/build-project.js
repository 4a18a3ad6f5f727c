// Builds one project for Nx, which has built its dependencies. It starts from nothing, so that the
// output of a deleted source file is never cached.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { workspaceRoot } from './projects.js';

const [, , root] = process.argv;
if (root === undefined) throw new Error('Name the folder of the project to build.');

rmSync(join(workspaceRoot, root, 'dist'), { recursive: true, force: true });
const tsc = join(workspaceRoot, 'node_modules/typescript/bin/tsc');
const { status } = spawnSync(process.execPath, [tsc, '--project', root], {
  cwd: workspaceRoot,
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
