import type { Layout } from '../../model/model.js';
import { isTooling } from '../../model/roles.js';
import type { Rules } from '../rule.js';
import { cycleViolations } from './cycles.js';
import { judgeOfLinks } from './judge-import.js';
import { linker, type Link } from './link.js';
import { throughFiles } from './through-files.js';
import { throughLibraries } from './through-libraries.js';

/** Every rule on imports: each alone, what they lead to, and their cycles. */
export const importRules: Rules = (layout) => ({
  async judge({ codebase }) {
    const linkOf = linker(layout);
    const links = codebase.files.flatMap(({ path, imports }) =>
      imports.map((imported) => linkOf(path, imported)),
    );
    const shipped = links.filter(({ file }) => !layout.isTest(file));
    const { arrows = [] } = layout.architecture;
    const byLibraries = arrows.filter(({ through }) => through === 'libraries');
    const byFiles = arrows.filter(({ through }) => through === 'files');
    const shippedConfigurations = configurationsImportedBy(shipped, layout);
    const judge = judgeOfLinks({ ...layout, shippedConfigurations });
    // Going in by the entry mends an import that only passes it, so that arrow may stay.
    const isRefused = (link: Link): boolean =>
      judge([link]).some(({ rule }) => rule !== 'published-api-only');
    return [
      ...judge(links),
      ...throughLibraries(layout, byLibraries, shipped),
      ...throughFiles(layout, byFiles, shipped),
      ...(await cycleViolations(layout, codebase, links, isRefused)),
    ];
  },
});

/** A file such as site.config.ts is source once source imports it, or it would be a way round the rules. */
function configurationsImportedBy(shipped: readonly Link[], layout: Layout): Set<string> {
  const imports = shipped.flatMap(({ file, from, target }) =>
    from && target.kind === 'file' && isTooling(layout, target.path)
      ? [{ file, path: target.path }]
      : [],
  );
  const found = new Set(
    imports.filter(({ file }) => !isTooling(layout, file)).map(({ path }) => path),
  );
  for (const each of found)
    for (const { file, path } of imports) if (file === each) found.add(path);
  return found;
}
