import { posix } from 'node:path';
import { parseArgs } from 'node:util';
import { workspaceRoot } from '@mortise/workspace';
import { checkCyclesIn, checkWorkspace } from './check.js';
import { formatViolation } from './violation.js';

const { values } = parseArgs({ options: { 'cycles-in': { type: 'string' } } });
const folder = values['cycles-in'];

process.chdir(workspaceRoot);
const { files, violations } = await (folder
  ? checkCyclesIn(posix.join(folder, '.'))
  : checkWorkspace());
const found = new Set(violations.map(formatViolation));
for (const text of found) console.error(text);

console.log(
  `${found.size} violations in ${files} files, checked in ${process.uptime().toFixed(1)} s.`,
);
if (found.size > 0) process.exitCode = 1;
