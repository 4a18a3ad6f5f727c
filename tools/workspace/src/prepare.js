// npm runs this after every install, before packing, and when the package is installed from git.
// The last two need a build. A developer's own install does not.
import { spawnSync } from 'node:child_process';
import { relative } from 'node:path';
import { workspaceRoot } from './projects.js';

const { INIT_CWD = workspaceRoot, npm_command, npm_config_ignore_scripts } = process.env;
const isOwnInstall =
  !['pack', 'publish'].includes(npm_command ?? '') &&
  !relative(workspaceRoot, INIT_CWD).startsWith('..');
// npm 10 runs this script even for `npm pack --ignore-scripts`, which must leave `dist` alone.
const packsWhatIsBuilt = npm_command === 'pack' && npm_config_ignore_scripts === 'true';

if (!isOwnInstall && !packsWhatIsBuilt) {
  // Standard output belongs to npm, which prints the tarball's name there.
  const { status } = spawnSync('npm run build', {
    cwd: workspaceRoot,
    stdio: ['ignore', 2, 2],
    shell: true,
  });
  process.exitCode = status ?? 1;
}
