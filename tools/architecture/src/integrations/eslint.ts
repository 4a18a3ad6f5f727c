import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import type { Linter, Rule, SourceCode } from 'eslint';
import type { Program } from 'oxc-parser';
import { loadArchitecture } from '../config/load.js';
import { ArchitectureError } from '../error.js';
import { SOURCE_RULE_NAMES } from '../rules/source/source-rules.js';
import { importProblems, type OpenFile, type Problem, sourceProblems } from './editor/problems.js';
import { type View, watch } from './editor/view.js';

const CODE = '**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}';

/** A path with its links followed, although the file may not be saved yet. */
function realPathOf(path: string): string {
  const folder = dirname(path);
  if (folder === path) return path;
  return join(existsSync(folder) ? realpathSync(folder) : realPathOf(folder), basename(path));
}

/** ESLint's flat configuration for all that one file can show of the architecture in this folder, or above it. */
export async function eslintConfig(folder: string = process.cwd()): Promise<Linter.Config[]> {
  const viewFor = watch(await loadArchitecture(folder));

  type Opened = { readonly view: View; readonly file: OpenFile } | ArchitectureError | undefined;
  const opened = new WeakMap<SourceCode, Opened>();

  function open({ filename, physicalFilename, sourceCode }: Rule.RuleContext): Opened {
    // A block of code in a Markdown file is no part of a library.
    if (filename !== physicalFilename) return undefined;
    const absolute = realPathOf(filename).replaceAll('\\', '/');
    try {
      const view = viewFor(absolute);
      const path = posix.relative(view.workspace.disk.root, absolute);
      if (path.startsWith('../') || view.workspace.found.isLeftOut(absolute)) return undefined;
      // Both are ESTree with TypeScript's nodes. They differ in how they give positions, which `rangeOf` allows for.
      const program = sourceCode.ast as unknown as Program;
      return { view, file: { path, text: sourceCode.text, program } };
    } catch (error) {
      // A configuration that is being edited must not take the editor's other rules down.
      if (error instanceof ArchitectureError) return error;
      throw error;
    }
  }

  const ruleOf = (
    description: string,
    find: (view: View, file: OpenFile) => Problem[],
    reportsMistakes = false,
  ): Rule.RuleModule => ({
    meta: { type: 'problem', docs: { description }, schema: [] },
    create: (context) => ({
      Program() {
        const { sourceCode } = context;
        if (!opened.has(sourceCode)) opened.set(sourceCode, open(context));
        const state = opened.get(sourceCode);
        if (state instanceof ArchitectureError) {
          if (reportsMistakes)
            context.report({ loc: { line: 1, column: 0 }, message: state.message });
          return;
        }
        for (const { range, message } of state ? find(state.view, state.file) : []) {
          const [start, end] = [
            sourceCode.getLocFromIndex(range[0]),
            sourceCode.getLocFromIndex(range[1]),
          ];
          context.report({ loc: { start, end }, message });
        }
      },
    }),
  });

  const rules: Record<string, Rule.RuleModule> = {
    imports: ruleOf('Applies every rule that one import can break.', importProblems, true),
  };
  for (const name of SOURCE_RULE_NAMES) {
    rules[name] = ruleOf(`Applies ${name} where the architecture asks for it.`, (view, file) =>
      sourceProblems(view, name, file),
    );
  }
  return [
    {
      name: 'architecture',
      files: [CODE],
      plugins: { architecture: { meta: { name: '@mortise/architecture' }, rules } },
      // Each rule reads where it applies as it runs, so an editor follows a change of the configuration.
      rules: Object.fromEntries(
        Object.keys(rules).map((name) => [`architecture/${name}`, 'error']),
      ),
    },
  ];
}
