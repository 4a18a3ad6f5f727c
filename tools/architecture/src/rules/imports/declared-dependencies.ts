import { inFolder, innermost, memoised } from '../../model/globs.js';
import type { Layout } from '../../model/model.js';
import { isForDevelopment, isTooling } from '../../model/roles.js';
import { typedBy } from '../../model/selectors.js';
import type { Package } from '../../reading/codebase.js';
import { breach, packageNameIn, type Link, type LinkRule } from './link.js';

const REASON =
  'A project must install with only what it declares. Add this to its package.json: under dependencies, or under devDependencies if only tests need it.';

const NOT_A_TEST =
  'Source must run without devDependencies. Move this to dependencies, or, if only tests use the file, name it in `tests.files`.';
const AT_THE_TOP = `${REASON} To let tests use what the top package.json lists, set \`tests.rootDependencies\`.`;

const INSTALLED = ['dependencies', 'peerDependencies', 'optionalDependencies'] as const;

/** `declared-dependencies`: the nearest package.json lists every package that a library imports. */
export function declaredDependenciesRule(layout: Layout): LinkRule {
  const declarerOf = innermost(layout.packages.filter(({ manifest }) => manifest));

  /** The name that must be declared, if the import leads to another package. */
  function neededBy({ from, to, import: imported }: Link, own: Package): string | undefined {
    const { target, via } = imported;
    if (target.kind === 'npm') return target.name;
    if (target.kind !== 'file' || to === from) return undefined;
    const other = declarerOf(to?.folder ?? target.path);
    if (!other || other === own || other.folder === '') return undefined;
    // An Nx project with no package.json reaches its siblings by tsconfig paths, and installs none.
    if (via !== 'package' && layout.packageOf(from?.folder ?? '') !== own) return undefined;
    return other.manifest?.name;
  }

  const namesIn = memoised(({ manifest }: Package) => ({
    installed: new Set(INSTALLED.flatMap((field) => Object.keys(manifest?.[field] ?? {}))),
    forTests: new Set(Object.keys(manifest?.devDependencies ?? {})),
  }));

  return (file) => {
    const library = layout.libraryOf(file);
    const own = library && declarerOf(library.folder);
    if (!own) return undefined;
    const inDevelopment = isForDevelopment(layout, file);
    const sharesTop = layout.architecture.tests?.rootDependencies || isTooling(layout, file);
    const top = inDevelopment && sharesTop ? declarerOf('') : undefined;
    const lists = [own, declarerOf(file) ?? own, top ?? own].map(namesIn);
    const isForTests = (name: string): boolean => lists.some((list) => list.forTests.has(name));
    const isInstalled = (name: string): boolean => lists.some((list) => list.installed.has(name));

    return (link) => {
      const needed = neededBy(link, own);
      if (needed === undefined || isInstalled(needed)) return undefined;
      const { specifier, via, typeOnly, form } = link.import;
      // A dependency may be declared under an alias, and is then imported by that.
      const name = (via === 'package' ? packageNameIn(specifier) : undefined) ?? typedBy(needed);
      if (name === own.manifest?.name || isInstalled(name)) return undefined;
      if ((inDevelopment || form === 'reference') && isForTests(name)) return undefined;

      // Types from `@types` are gone at run time, so they may be declared in either place.
      const types = `@types/${name.replace(/^@(.+)\//, '$1__')}`;
      const takesTypes = typeOnly || needed === types;
      if (takesTypes && (isInstalled(types) || isForTests(types))) return undefined;

      const verb = isForTests(name) ? 'lists only under devDependencies' : 'does not list';
      const detail = `, which ${inFolder(own.folder, 'package.json')} ${verb}`;
      const isAtTheTop = inDevelopment && declarerOf('')?.manifest?.devDependencies?.[name];
      const reason = isForTests(name) ? NOT_A_TEST : isAtTheTop ? AT_THE_TOP : REASON;
      return breach(link, 'declared-dependencies', reason, { detail });
    };
  };
}
