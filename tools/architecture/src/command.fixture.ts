import { vi } from 'vitest';
import { runCommand } from './commands/commands.js';

/** Runs a command line in this process, and gives what it printed. */
export async function command(...args) {
  const printed = { log: '', error: '' };
  const spies = Object.keys(printed).map((stream) =>
    vi.spyOn(console, stream).mockImplementation((text) => (printed[stream] += `${text}\n`)),
  );
  try {
    return { status: await runCommand(args), stdout: printed.log, stderr: printed.error };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

/** The files of a workspace, from each package's folder and the names of those that it imports. */
export function workspaceOf(graph) {
  const packages = Object.entries(graph).flatMap(([folder, imports]) => {
    const name = folder.split('/').at(-1);
    const manifest = {
      name: `@radio/${name}`,
      version: '1.0.0',
      type: 'module',
      exports: './src/index.ts',
      dependencies: Object.fromEntries(imports.map((other) => [`@radio/${other}`, '*'])),
    };
    return [
      [`${folder}/package.json`, JSON.stringify(manifest, null, 2)],
      [`${folder}/src/index.ts`, moduleOf(name, imports, (other) => `@radio/${other}`)],
    ];
  });
  const workspaces = [...new Set(Object.keys(graph).map((it) => it.replace(/\/[^/]+$/, '/*')))];
  return {
    'package.json': JSON.stringify({ name: 'radio', private: true, type: 'module', workspaces }),
    ...Object.fromEntries(packages),
  };
}

/** A module that exports one function, which calls those of the modules that it imports. */
export function moduleOf(name, imports, specifierOf) {
  const nameOf = (text) => text.replace(/\W/g, '_');
  return [
    ...imports.map((other) => `import { ${nameOf(other)} } from '${specifierOf(other)}';`),
    `export const ${nameOf(name)} = (): unknown => [${imports.map((it) => `${nameOf(it)}()`).join(', ')}];\n`,
  ].join('\n');
}
