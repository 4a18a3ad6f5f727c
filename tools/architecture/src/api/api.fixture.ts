import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';
import { run } from '../commands/api.js';
import { makeRepository } from '../repository.fixture.js';
import { apiRules } from './api-rules.js';
import { readForApi } from './read-api-reports.js';

/** A repository whose libraries are the folders in `libs`. */
export function repositoryWith(files, api = {}) {
  const layers = { all: { libraries: ['libs/*'], mayImport: ['layer:all'], reason: 'Any.' } };
  return makeRepository({
    'package.json': '{ "name": "made-up", "workspaces": ["libs/*"] }',
    'architecture.config.ts': `export default ${JSON.stringify({ layers, api: { of: ['layer:all'], ...api } })};`,
    ...files,
  });
}

/** Runs the `api` command, and gives its exit code and all that it printed. */
export async function api(root, ...args) {
  const printed = [];
  const spies = ['log', 'error'].map((level) =>
    vi.spyOn(console, level).mockImplementation((line) => printed.push(line)),
  );
  try {
    return { code: await run([root, ...args]), printed: printed.join('\n') };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

export async function findingsIn(root, rule = 'api-report') {
  const { model } = await readForApi(root);
  const violations = await apiRules(model).judge(model);
  return violations.filter((one) => one.rule === rule).map(({ finding }) => finding);
}

export function read(root, path) {
  return readFileSync(join(root, path), 'utf8');
}
