import { copyWorkspace, run } from '@mortise/testing';

export const OFF = { MORTISE_TEST_POSTGRES: 'off', MORTISE_TEST_CHROMIUM: 'off' };

export const commandOf = (name, ...args) => [
  ...[process.execPath, '--import', 'tsx', `tools/test-runner/src/${name}/main.ts`],
  ...args,
];

/** A copy of the workspace's tools with these libraries, each given as the files in its `src`. */
export function workspaceWith(libraries) {
  const copy = copyWorkspace({ without: ['libs', 'apps', 'docs'] });
  for (const [name, files] of Object.entries(libraries)) {
    const root = `libs/kernel/${name}`;
    const manifest = { name: `@mortise/${name}`, type: 'module', exports: './src/index.ts' };
    copy.edit(`${root}/package.json`, JSON.stringify(manifest));
    for (const [file, text] of Object.entries(files)) copy.edit(`${root}/src/${file}`, text);
    copy.link(root);
  }
  return { ...copy, run: (command, env = OFF) => run(command, { ...copy, env }) };
}

/** A test file with one test. */
export const testOf = (imports, body) =>
  `import { expect, it } from 'vitest';\n${imports}\nit('works', async () => { ${body} });`;
