import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { inFolder, isWithin, memoised } from '../../model/globs.js';
import type { Layout, Library } from '../../model/model.js';
import { isCode, isForDevelopment } from '../../model/roles.js';
import type { Package } from '../../reading/codebase.js';
import { breach, type Link, type LinkRule } from './link.js';
import { invitedLooseFiles } from './stated-rules.js';

const BY_NAME =
  'A relative path must stay inside its project. Import another library by its package name, so that only its published API is reachable.';
const BY_ENTRY =
  'A library may change all but its published API at will. Import its entry, and export from there what others need.';

const INDEXES = ['index', 'src/index'].flatMap((name) =>
  ['ts', 'tsx', 'mts', 'cts', 'js', 'jsx', 'mjs', 'cjs'].map((ending) => `${name}.${ending}`),
);

/** `published-api-only`: a library is entered only where it says. */
export function publishedApiRule(layout: Layout): LinkRule {
  const isInvited = invitedLooseFiles(layout);
  const homeOf = (library: Library): Package | undefined => layout.packageOf(library.folder);
  const entriesOf = memoised((home: Package | undefined) => [
    ...new Set(home?.entries.map(({ file }) => file)),
  ]);
  const indexesOf = memoised(({ folder }: Library) =>
    INDEXES.map((name) => inFolder(folder, name)).filter((path) =>
      existsSync(join(layout.root, path)),
    ),
  );

  /** The files by which an import should have entered, or none if it may enter anywhere. */
  function doorsFor(link: Link, from: Library, to: Library, path: string): readonly string[] {
    const home = homeOf(to);
    const { via, specifier } = link.import;
    // What a package's own name or its `exports` lead to is published by definition.
    if (via === 'package' && (home?.manifest?.exports || specifier === home?.name)) return [];
    if (entriesOf(home).includes(path)) return [];
    if (home !== homeOf(from) && (to.package || home?.folder)) return entriesOf(home);
    // The index of a surrounding library imports those inside it, so going through it is a cycle.
    if (isWithin(from.folder, to.folder)) return [];
    // An index cannot export fixtures, so one folder's tests take another's directly.
    if (layout.isTest(link.file) && layout.isTest(path)) return [];
    return indexesOf(to);
  }

  return (file) => (link) => {
    const { from, to, import: imported } = link;
    const { via, specifier, target } = imported;
    if (!from) return undefined;
    if (via === 'path' && /(^|\/)node_modules\//.test(specifier))
      return breach(link, 'published-api-only', BY_NAME, { subject: specifier });
    if (target.kind !== 'file' || to === from) return undefined;

    const { path } = target;
    if (via === 'path' && homeOf(from) !== (to ? homeOf(to) : layout.packageOf(path))) {
      if (isInvited(link) || (layout.isLoose(path) && isForDevelopment(layout, file)))
        return undefined;
      return breach(link, 'published-api-only', BY_NAME, { subject: path });
    }
    if (!to || !isCode(path)) return undefined;
    const doors = doorsFor(link, from, to, path);
    if (doors.length === 0 || doors.includes(path)) return undefined;
    const detail = `, past ${doors.length > 3 ? 'its entries' : doors.join(' and ')}`;
    return breach(link, 'published-api-only', BY_ENTRY, { subject: path, detail });
  };
}
