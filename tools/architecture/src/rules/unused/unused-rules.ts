import type { Rules, Violation } from '../rule.js';
import { unusedDependencies } from './dependencies.js';
import { entriesOf, reachedFrom } from './entries.js';
import { unusedExports } from './exports.js';
import { textsOf } from './texts.js';

const unused = (file: string, noun: string, name: string, line?: number): Violation => ({
  rule: 'nothing-unused',
  file,
  ...(line !== undefined && { line }),
  finding: `The ${noun} ${name} is not used`,
  reason: 'What nothing uses still has to be read, installed and kept working. Remove it.',
  subject: `${noun} ${name}`,
});

/** Reports the files, exports and dependencies that nothing uses. */
export const unusedRules: Rules = ({ architecture }) => ({
  judge(model) {
    if (!architecture.unused) return [];
    const texts = textsOf(model.root);
    const entries = entriesOf(model);
    const reached = reachedFrom(entries, model.codebase);
    return [
      ...model.codebase.files
        // A file in no library breaks another rule, which says more.
        .filter(({ path }) => !reached.has(path) && model.libraryOf(path))
        .map(({ path }) => unused(path, 'file', path)),
      ...unusedExports(reached, entries, texts).map(({ file, name, line }) =>
        unused(file, 'export', name, line),
      ),
      ...unusedDependencies(model, texts).map(({ file, name, line }) =>
        unused(file, 'dependency', name, line),
      ),
    ];
  },
});
