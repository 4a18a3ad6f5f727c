// `npm run check:architecture`. It installs what is missing and checks in one process, which saves time.
import './install.js';
import { workspaceRoot } from './projects.js';

const args = process.argv.slice(2);
process.chdir(workspaceRoot);

if (process.exitCode) {
  console.error('Nothing was checked, as the install failed.');
} else if (args.some((arg) => arg.startsWith('--cycles-in'))) {
  const { checkCyclesIn } = await import('./cycles-in.js');
  process.exitCode = await checkCyclesIn(args);
} else {
  const { runCommand } = await import('@mortise/architecture');
  process.exitCode = await runCommand(['check', ...args]);
}
