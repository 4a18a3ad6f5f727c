import { rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { readForApi } from '../api/read-api-reports.js';
import { reportsOf, textOnDisk } from '../api/reports/reports.js';
import { faultViolations } from '../api/reports/violations.js';
import { ArchitectureError } from '../error.js';
import { folderIn } from './folder.js';

/** What `api --help` prints. */
export const usage = `Usage: mortise-architecture api [DIR] [OPTIONS]

Rewrites the report of each library that the configuration's "api" names.

  --config FILE      reads the configuration from FILE
  --record VERSION   stores today's types under "api.releases" instead; check then fails on a break`;

/** Gives 1 if a report cannot be written, as when a published type is inferred. */
export async function run(args: readonly string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args: [...args],
    allowPositionals: true,
    options: { config: { type: 'string' }, record: { type: 'string' } },
  });
  const config = values.config === undefined ? undefined : resolve(values.config);
  const { model, api } = await readForApi(folderIn(positionals), config);
  if (values.record !== undefined) {
    const { recordRelease } = await import('../api/releases/records.js');
    console.log(
      `Recorded ${recordRelease(model, api, values.record)}. Commit it, and never edit it.`,
    );
    return 0;
  }

  const reports = await reportsOf(model, api);
  let [current, failed] = [0, 0];
  for (const report of reports) {
    const { path, text } = report;
    const faults = faultViolations(report);
    for (const { finding, reason } of faults) console.error(`${finding}\n  ${reason}`);
    if (faults.length > 0) {
      failed += 1;
      continue;
    }
    if (text !== undefined) current += 1;
    if (textOnDisk(model.root, path) === text) continue;
    if (text === undefined) rmSync(join(model.root, path));
    else writeFileSync(join(model.root, path), text);
    console.log(`${text === undefined ? 'Removed' : 'Wrote'} ${path}`);
  }
  if (current + failed === 0)
    throw new ArchitectureError(
      'No library in `api.of` has an entry point: `exports` or `main` in its package.json, or an index file.',
    );
  const unwritten = failed > 0 ? `, and ${failed} could not be written` : '';
  console.log(`${current} ${current === 1 ? 'report is' : 'reports are'} up to date${unwritten}.`);
  return failed > 0 ? 1 : 0;
}
