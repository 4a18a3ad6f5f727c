import type { Rules } from '../rule.js';
import { cycleViolations } from './cycles.js';
import { judgeOfLinks } from './judge-import.js';
import { linker } from './link.js';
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
    return [
      ...judgeOfLinks(layout)(links),
      ...throughLibraries(layout, byLibraries, shipped),
      ...throughFiles(layout, byFiles, shipped),
      ...(await cycleViolations(layout, codebase, links)),
    ];
  },
});
