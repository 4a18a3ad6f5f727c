import { posix } from 'node:path';
import { filesBelow, globsTest, tidy } from '../../model/globs.js';
import type { Library, Model } from '../../model/model.js';
import { isCode, isForDevelopment } from '../../model/roles.js';
import type { Violation } from '../rule.js';

/** `reads-every-file`: a library of which nothing was read would pass every rule. */
export function blindSpots(model: Model): Violation[] {
  const { architecture, codebase, configFile, root } = model;
  const isIgnored = globsTest(architecture.ignore ?? []);
  const withFiles = new Set<Library | undefined>();
  const withSource = new Set<Library | undefined>();
  for (const { path } of codebase.files) {
    const library = model.libraryOf(path);
    withFiles.add(library);
    if (!withSource.has(library) && !isForDevelopment(model, path)) withSource.add(library);
  }

  function findingFor(library: Library): string | undefined {
    const entry = library.package?.entries.find(({ file }) => isCode(file) && isIgnored(file));
    if (entry) return `\`ignore\` hides ${entry.file}, the entry of ${library.name}`;
    if (withSource.has(library)) return undefined;

    const skips = (folder: string): boolean =>
      /^(\.|dist$|build$|coverage$)/.test(posix.basename(folder)) ||
      model.libraryOf(folder) !== library;
    const files = [...filesBelow(root, library.folder, skips)];
    const source = files.filter((path) => isCode(path) && !isForDevelopment(model, path));
    if (source.some(isIgnored)) return `\`ignore\` hides the source of ${library.name}`;
    if (withFiles.has(library)) return undefined;

    // A wildcard also matches folders of assets, and those that git ignores or has left behind.
    const globs = architecture.layers[library.layer]?.libraries ?? [];
    if (!library.package && !globs.some((glob) => tidy(glob) === library.folder)) return undefined;
    const holdsOthers = model.libraries.some(
      (other) => other !== library && model.libraryOf(posix.dirname(other.folder)) === library,
    );
    const holdsData = files.some(
      (path) => !/(^|\/)(package|project|tsconfig)\.json$|\.md$/.test(path),
    );
    if (source.length === 0 && (holdsOthers || holdsData || library.folder === ''))
      return undefined;
    return `The check read no file of ${library.name}`;
  }

  return model.libraries.flatMap((library) => {
    const finding = findingFor(library);
    if (finding === undefined) return [];
    const reason = `A check that reads no files passes everything. See that the library's source is in place, and that neither git nor \`ignore\` in ${configFile} hides it. If it is no library, add '!${library.folder || '.'}' to its layer.`;
    const file = library.folder || '.';
    return { rule: 'reads-every-file', file, finding, reason, subject: 'not read' };
  });
}
