import { posix } from 'node:path';
import { inFolder, innermost } from '../../model/globs.js';
import type { Layout } from '../../model/model.js';
import { isForDevelopment, isToolConfiguration } from '../../model/roles.js';
import { typedBy } from '../../model/selectors.js';
import type { Manifest, Package } from '../../reading/codebase.js';
import { breach, packageNameIn, type Link, type LinkRule } from './link.js';

const REASON =
  'A project must install with only what it declares. Add this to its package.json: under dependencies, or under devDependencies if only tests need it.';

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

  return (file) => {
    const library = layout.libraryOf(file);
    const own = library && declarerOf(library.folder);
    if (!own) return () => undefined;
    const inDevelopment = isForDevelopment(layout, file);
    const top = isToolConfiguration(layout, file) ? declarerOf('') : undefined;
    const manifests = [own, declarerOf(posix.dirname(file)), top].map(
      (each) => each?.manifest ?? {},
    );
    const isForTests = (name: string): boolean =>
      manifests.some((manifest) => lists(manifest, 'devDependencies', name));
    const isInstalled = (name: string): boolean =>
      manifests.some((manifest) => INSTALLED.some((field) => lists(manifest, field, name)));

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
      return breach(link, 'declared-dependencies', REASON, { detail });
    };
  };
}

function lists(
  manifest: Manifest,
  field: (typeof INSTALLED)[number] | 'devDependencies',
  name: string,
): boolean {
  return Object.hasOwn(manifest[field] ?? {}, name);
}
