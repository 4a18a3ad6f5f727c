// Rewrites every file that is derived from the code. With --check, fails if one is stale instead.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { readApiReports } from '@mortise/architecture/api';
import { findProjects, workspaceRoot } from '@mortise/workspace';
import { format, resolveConfig } from 'prettier';
import { clientTypes } from './client-types.js';
import { modulesPage } from './modules-page.js';
import { rootManifest, tsconfigs } from './workspace-files.js';

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;
// Another process serves the shop while this one reads the libraries.
const client = clientTypes();
const projects = findProjects();
const reports = await readApiReports(workspaceRoot);

async function formatted([file, text]: readonly [string, string]): Promise<
  readonly [string, string]
> {
  const filepath = join(workspaceRoot, file);
  return [file, await format(text, { ...(await resolveConfig(filepath)), filepath })];
}

const derived = [
  ...reports.map(({ path, text }) => [path, text] as const),
  ...(await Promise.all(
    [
      ...tsconfigs(projects),
      rootManifest(projects),
      modulesPage(projects, reports),
      await client,
    ].map(formatted),
  )),
];

for (const [file, text] of derived) {
  const path = join(workspaceRoot, file);
  if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
  if (check) process.exitCode = 1;
  else writeFileSync(path, text);
  console.log(check ? `${file} is stale. Run: npm run sync` : `UPDATE ${file}`);
}
