// Breaks a library's functions at random, one at a time, and reports what its own tests do not notice.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { shippedFilesOf, workspaceRoot } from '@mortise/workspace';
import { librariesNamed } from '../libraries.js';
import { provide } from '../run/provisions.js';
import { breaksIn, sampleOf } from './breaks.js';
import { trial } from './trial.js';

const [, , name, count = '20', seed = '1', ...extra] = process.argv;
const [library] = name === undefined ? [] : librariesNamed([name]);
if (!library || !/^[1-9]\d*$/.test(count) || !/^\d+$/.test(seed) || extra.length > 0) {
  console.error('Usage: npm run mutate -- NAME [count] [seed]');
  process.exit(2);
}

const breaks = shippedFilesOf(library).flatMap((file) =>
  breaksIn(file, readFileSync(join(workspaceRoot, file), 'utf8')),
);
if (breaks.length === 0) {
  console.log(`${name} has no function to break.`);
  process.exit(0);
}

for (const { of, because } of await provide()) console.log(`Running without ${of}. ${because}`);
const began = performance.now();
if ((await trial(library.root)) !== 'passed') {
  console.error(`${name} has no tests, or they fail with nothing broken. See: npx nx test ${name}`);
  process.exit(1);
}
const patienceMs = (performance.now() - began) * 4 + 10_000;

const sample = sampleOf(breaks, Number(count), Number(seed));
const LABELS = { failed: 'noticed', hung: 'hung', passed: 'MISSED' };
let missed = 0;
for (const fault of sample) {
  const outcome = await trial(library.root, { fault, patienceMs });
  if (outcome === 'passed') missed += 1;
  console.log(`${LABELS[outcome].padEnd(8)}${fault.file}:${fault.line} ${fault.description}`);
}
console.log(
  `The tests of ${name} missed ${missed} of ${sample.length} breaks, drawn from ${breaks.length} with seed ${seed}.`,
);
