import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TESTS, findProjects, sourceFilesIn, workspaceRoot } from '@mortise/workspace';
import { layerOf } from '@mortise/workspace/layout';
import { testVariables } from '@mortise/workspace/test-variables';
import { Visitor, parseSync } from 'oxc-parser';
import { expect, it } from 'vitest';

/** Vitest sets MODE from a flag, and what is found on the PATH is hashed in its place. */
const accountedFor = [...testVariables, 'MODE', 'PATH'];

function variablesIn(file, source) {
  const names = [];
  const textOf = (node) => (node ? source.slice(node.start, node.end) : '');
  const isEnvironment = (node) => /^(process|import\.meta)\.env$/.test(textOf(node));
  const nameOf = (key, computed) => key.value ?? (computed ? `[${textOf(key)}]` : key.name);
  new Visitor({
    MemberExpression({ object, property, computed }) {
      if (isEnvironment(object)) names.push(nameOf(property, computed));
    },
    VariableDeclarator({ id, init }) {
      if (!isEnvironment(init)) return;
      const keys = id.properties?.map(({ key, computed }) => key && nameOf(key, computed));
      names.push(...(keys ?? [`all, as ${id.name}`]));
    },
    ImportDeclaration(node) {
      if (/\benv\b.*'(node:)?process'/s.test(textOf(node))) names.push('all, by import');
    },
  }).visit(parseSync(file, source).program);
  return names;
}

it('finds a variable however it is read', () => {
  const source = `import { env } from 'node:process';
    process.env.A; process.env['B']; import.meta.env.C; process.env[name]; 'process.env.QUOTED';
    const { D, E: e = 1 } = process.env, other = process.env;`;
  expect(variablesIn('a.ts', source).join('; ')).toBe(
    'all, by import; A; B; C; [name]; D; E; all, as other',
  );
});

it('makes an input of every variable that a test, a test kit or the runner reads', () => {
  const projects = findProjects();
  const isKit = ({ root, manifest: { name } }) =>
    layerOf({ root }) === 'tool' &&
    projects.some(({ manifest }) => name in (manifest.devDependencies ?? {}));
  const files = projects.flatMap((project) =>
    sourceFilesIn(project.root).filter((file) => isKit(project) || new RegExp(TESTS).test(file)),
  );
  const read = [
    ...files,
    ...sourceFilesIn('tools/test-runner/src/run'),
    'vitest.config.js',
  ].flatMap((file) =>
    variablesIn(file, readFileSync(join(workspaceRoot, file), 'utf8')).map((name) => ({
      name,
      file,
    })),
  );
  expect(read).toContainEqual({ name: 'MORTISE_TEST_SEEDS', file: 'tools/testing/src/seed.ts' });
  expect(
    read.filter(({ name }) => !accountedFor.includes(name)),
    'Add it to tools/workspace/src/test-variables.js',
  ).toEqual([]);
});
