import { existsSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { check } from '../check.js';
import { ArchitectureError } from '../error.js';
import { configText } from '../init/config-text.js';
import { groupBy } from '../init/folders.js';
import { propose } from '../init/proposal.js';
import { suggestionsFor } from '../init/suggestions.js';
import { survey } from '../init/survey.js';
import { counted } from '../output/text.js';
import { readCodebase } from '../reading/read-codebase.js';
import type { Violation } from '../rules/rule.js';
import { folderIn } from './folder.js';

/** What `init --help` prints. */
export const usage = `Usage: mortise-architecture init [DIR] [OPTIONS]

Proposes an architecture.config.ts from the imports that exist.

  --force     replaces the file if there is one
  --dry-run   prints the proposal, and writes nothing`;

const FILE = 'architecture.config.ts';

/** Gives 0 once the proposal is written, whether or not the code meets it. */
export async function run(args: readonly string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args: [...args],
    allowPositionals: true,
    options: { force: { type: 'boolean' }, 'dry-run': { type: 'boolean' } },
  });
  const folder = folderIn(positionals);
  if (!values['dry-run']) refuseToOverwrite(folder, values.force === true);

  const facts = survey(await readCodebase(folder, { ignore: ['architecture.config.*'] }));
  const architecture = propose(facts);
  const text = configText(architecture, suggestionsFor(facts, architecture), facts.cut);
  if (values['dry-run']) {
    console.log(text.trimEnd());
    return 0;
  }

  const path = join(folder, FILE);
  writeFileSync(path, text);
  const layers = Object.keys(architecture.layers);
  console.log(
    `Wrote ${relative('.', path)}: ${counted(facts.libraries.length, 'library', 'libraries')} in ${counted(layers.length, 'layer')} (${layers.join(', ')}).`,
  );
  if (facts.cut.length > 0)
    console.log(
      `The code has cycles. The proposal is the nearest architecture without any, and leaves out ${counted(facts.cut.length, 'arrow')}.`,
    );
  const { violations } = await check({ folder, cache: false });
  console.log(nextSteps(violations, ['npx mortise-architecture check', ...positionals].join(' ')));
  return 0;
}

function refuseToOverwrite(folder: string, force: boolean): void {
  const other = ['mts', 'js', 'mjs']
    .map((ending) => `architecture.config.${ending}`)
    .find((name) => existsSync(join(folder, name)));
  if (other)
    throw new ArchitectureError(`${other} exists. Remove it first, or look with --dry-run.`);
  if (!force && existsSync(join(folder, FILE)))
    throw new ArchitectureError(`${FILE} exists. Replace it with --force, or look with --dry-run.`);
}

function nextSteps(violations: readonly Violation[], command: string): string {
  const rules = [...groupBy(violations, ({ rule }) => rule)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([rule, found]) => `${rule}: ${found.length}`);
  const state =
    violations.length === 0
      ? 'The code meets it today.'
      : `The code has ${counted(violations.length, 'violation')} today (${rules.join(', ')}).`;
  const steps = [
    `Read ${FILE}. Rename the layers, and replace each TODO with your own reason.`,
    ...(violations.length === 0
      ? []
      : [
          `Run \`${command}\` to see the violations, and how to mend them.`,
          `Run \`${command} --record\` to put the rest off. Then only new ones fail.`,
        ]),
    `Run \`${command}\` in CI.`,
  ];
  return [state, '', 'Next:', ...steps.map((step, index) => `  ${index + 1}. ${step}`)].join('\n');
}
