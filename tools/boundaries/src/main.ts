// `npm run check:second-opinion`: two tools that share no code with the check judge the workspace too.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readCodebase } from '@mortise/architecture';
import { workspaceRoot } from '@mortise/workspace';
import { layout } from '@mortise/workspace/layout';
import { cruise } from 'dependency-cruiser';
import extractOptions from 'dependency-cruiser/config-utl/extract-depcruise-options';
import { disagreements } from './disagreements.js';

process.chdir(workspaceRoot);
const knipFlags = ['--no-progress', '--no-config-hints'];
const knip = once(
  spawn(process.execPath, ['node_modules/knip/bin/knip.js', ...knipFlags], { stdio: 'inherit' }),
  'exit',
);

const options = await extractOptions('./.dependency-cruiser.js');
const folders = layout.libraries.map(({ folder }) => folder);
const { output } = await cruise(folders, options, options.enhancedResolveOptions);
if (typeof output === 'string') throw new Error('dependency-cruiser returned text, not a result.');

const { ignore = [], conditions = [] } = layout.architecture;
const { files } = await readCodebase(workspaceRoot, { ignore, conditions });
const faults = [
  ...output.summary.violations.map(({ rule, from, to }) => `${rule.name}: ${from} -> ${to}`),
  ...disagreements(
    files.filter(({ path }) => layout.libraryOf(path)),
    output.modules,
  ),
];
for (const fault of faults) console.error(`error ${fault}`);

const knipPassed = (await knip)[0] === 0;
console.log(
  `dependency-cruiser found ${faults.length} faults in ${output.modules.length} modules, and knip ${knipPassed ? 'passed' : 'failed'}.`,
);
if (faults.length > 0 || !knipPassed) process.exitCode = 1;
