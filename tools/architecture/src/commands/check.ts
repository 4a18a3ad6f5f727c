import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { check } from '../check.js';
import { ArchitectureError } from '../error.js';
import { knownFileOf, readKnown, writeKnown } from '../known/known-file.js';
import { compare, tally, totalOf } from '../known/known.js';
import { asAnnotations } from '../output/github.js';
import { asJson } from '../output/json.js';
import type { Printout, Report } from '../output/report.js';
import { asText, counted } from '../output/text.js';
import { folderIn } from './folder.js';

/** What `check --help` prints. */
export const usage = `Usage: mortise-architecture check [DIR] [OPTIONS]

Checks a repository against its architecture.config.ts.

  --config FILE     reads the configuration from FILE
  --format FORMAT   text (the default), json, or github for annotations
  --json            is short for --format json
  --no-cache        neither reads nor writes node_modules/.cache
  --record          writes today's violations to architecture.known.json; then only new ones fail
  --prune           takes the mended violations out of that file, and adds none`;

const formats = new Map([
  ['text', asText],
  ['json', asJson],
  ['github', asAnnotations],
]);

/** Gives 1 if there is a violation that is not recorded. */
export async function run(args: readonly string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args: [...args],
    allowPositionals: true,
    options: {
      config: { type: 'string' },
      format: { type: 'string' },
      json: { type: 'boolean' },
      'no-cache': { type: 'boolean' },
      record: { type: 'boolean' },
      prune: { type: 'boolean' },
    },
  });
  const format = formatOf(values);
  if (values.record && values.prune)
    throw new ArchitectureError('Choose --record, which may add, or --prune, which never does.');

  const { root, configFile, files, violations } = await check({
    folder: folderIn(positionals),
    config: values.config === undefined ? undefined : resolve(values.config),
    cache: !values['no-cache'],
  });
  const knownFile = knownFileOf(configFile);
  const record = values.record ? tally(violations) : readKnown(root, knownFile);
  const { fresh, remaining, mended } = compare(violations, record);
  if (values.record || (values.prune && (mended.length > 0 || remaining.length === 0)))
    writeKnown(root, knownFile, remaining);
  if (values.record) console.error(`Recorded ${counted(violations.length, 'violation')}.`);
  if (values.prune) console.error(`Pruned ${counted(totalOf(mended), 'mended violation')}.`);

  const { out, error } = format({
    root,
    files,
    violations: fresh,
    knownFile,
    known: violations.length - fresh.length,
    mended: values.prune ? [] : mended,
    seconds: process.uptime(),
  });
  if (error) console.error(error);
  console.log(out);
  return fresh.length > 0 ? 1 : 0;
}

function formatOf(flags: { format?: string; json?: boolean }): (report: Report) => Printout {
  const { json, format: name = json ? 'json' : 'text' } = flags;
  const format = formats.get(name);
  if (!format) throw new ArchitectureError(`--format is text, json or github, not "${name}".`);
  if (json && name !== 'json') throw new ArchitectureError(`Choose --json or --format ${name}.`);
  return format;
}
