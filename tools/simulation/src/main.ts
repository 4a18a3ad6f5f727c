// Runs the histories of the given seeds, such as `17` or `1-10000`.
import { spawnSync } from 'node:child_process';

const [, , seeds = '1-10000'] = process.argv;
if (!/^\d+(-\d+)?$/.test(seeds))
  throw new Error(`"${seeds}" is neither a seed nor a range such as 1-500.`);

const { status } = spawnSync(
  'npx vitest run tools/simulation/src/histories.test.ts --reporter dot',
  {
    env: { ...process.env, MORTISE_TEST_SEEDS: seeds },
    stdio: 'inherit',
    shell: true,
  },
);
process.exitCode = status ?? 1;
