import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { compileErrors } from '@mortise/architecture/api';
import { workspaceRoot } from '@mortise/workspace';
import ts from 'typescript';
import { broken, type Change } from './change.js';
import { runScript } from './user-project.js';

/**
 * Compiles the programs that were written against a release, and runs the `run.js` of each. They
 * are kept with the ending `.txt`, so that no formatter or refactoring ever touches them.
 */
export async function checkPrograms(kept: string, folder: string): Promise<Change[]> {
  if (!existsSync(kept)) throw new Error(`There is no program in ${kept}.`);
  const files = readdirSync(kept, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.txt'))
    .map((file) => {
      const path = join(folder, file.slice(0, -'.txt'.length));
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, readFileSync(join(kept, file)));
      return path;
    });
  const names = readdirSync(kept).filter((name) => existsSync(join(folder, name, 'run.js')));
  if (names.length === 0) throw new Error(`There is no program in ${kept}.`);

  const jsx = { jsx: ts.JsxEmit.ReactJSX, jsxImportSource: 'preact' };
  for (const fileName of files.filter((file) => /\.tsx?$/.test(file))) {
    const compilerOptions = {
      ...jsx,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.ESNext,
    };
    const { outputText } = ts.transpileModule(readFileSync(fileName, 'utf8'), {
      fileName,
      compilerOptions,
    });
    writeFileSync(fileName.replace(/\.tsx?$/, '.js'), outputText);
  }
  const runs = names.map((name) =>
    runScript(join(folder, name), 'run.js').then(
      () => [],
      (error: unknown) => [
        broken(`The program ${name}`, `no longer runs. ${String(error).trim()}`),
      ],
    ),
  );

  // The scripts that drive the programs are tests, and so have no types.
  const sources = files.filter(
    (file) => /\.[jt]sx?$/.test(file) && !/\b(run|serving)\.js$/.test(file),
  );
  const errors = compileErrors(sources, {
    ...jsx,
    allowJs: true,
    checkJs: true,
    types: ['node'],
    typeRoots: [join(workspaceRoot, 'node_modules/@types')],
  }).map(({ file, error }) =>
    broken(`The program ${relative(folder, file)}`, `no longer compiles, at ${error}`),
  );
  return [...errors, ...(await Promise.all(runs)).flat()];
}
