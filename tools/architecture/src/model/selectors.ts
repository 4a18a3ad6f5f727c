import { posix } from 'node:path';
import type { Selector } from '../config/architecture.js';
import type { Target } from '../reading/codebase.js';
import { globTest, memoised, tidy } from './globs.js';
import type { Library } from './model.js';

/** A selector taken apart. A library's has the kind `library`; any other kind is its prefix. */
export interface ParsedSelector {
  readonly negated: boolean;
  readonly kind: string;
  readonly pattern: string;
}

/** Takes a selector apart. */
export function parseSelector(selector: Selector): ParsedSelector {
  const [, not, kind = 'library', pattern = ''] = /^(!?)(?:(\w+):)?(.*)$/s.exec(selector) ?? [];
  return { negated: not === '!', kind, pattern };
}

/** Makes a test of names, in which `*` stands for any text. */
export function wildcardTest(pattern: string): (name: string) => boolean {
  if (!pattern.includes('*')) return (name) => name === pattern;
  const pieces = pattern.split('*').map((piece) => piece.replace(/[^\w/]/g, '\\$&'));
  const expression = new RegExp(`^${pieces.join('.*')}$`);
  return (name) => expression.test(name);
}

/** The libraries that one selector names as a whole, whether or not it is negated. */
export function librariesNamed(
  { kind, pattern }: ParsedSelector,
  libraries: readonly Library[],
): Library[] {
  if (kind !== 'layer' && kind !== 'library') return [];
  const matches = wildcardTest(kind === 'layer' ? pattern : tidy(pattern));
  if (kind === 'layer') return libraries.filter(({ layer }) => matches(layer));
  if (pattern.includes('*') && !pattern.includes('/'))
    return libraries.filter(({ folder }) => matches(posix.basename(folder)));
  return libraries.filter(({ name, folder }) => matches(name) || matches(folder));
}

/** The libraries that a list of selectors names as a whole. */
export function select(selectors: readonly Selector[], libraries: readonly Library[]): Library[] {
  const [wanted, unwanted] = sides(selectors).map(
    (side) => new Set(side.flatMap((selector) => librariesNamed(selector, libraries))),
  );
  return libraries.filter((library) => wanted?.has(library) && !unwanted?.has(library));
}

/** Makes a test of whether a list of selectors names a file, a package or a built-in module. */
export function matcher(
  selectors: readonly Selector[],
  libraries: readonly Library[],
  libraryOf: (path: string) => Library | undefined,
): (target: Target) => boolean {
  const [wanted = [], unwanted = []] = sides(selectors);
  const isWanted = anyOf(wanted, libraries, libraryOf);
  if (unwanted.length === 0) return isWanted;
  const isUnwanted = anyOf(unwanted, libraries, libraryOf);
  return (target) => isWanted(target) && !isUnwanted(target);
}

function anyOf(
  selectors: readonly ParsedSelector[],
  libraries: readonly Library[],
  libraryOf: (path: string) => Library | undefined,
): (target: Target) => boolean {
  const patterns = (kind: string): string[] =>
    selectors.filter((selector) => selector.kind === kind).map(({ pattern }) => pattern);
  const named = new Set<Library | undefined>(
    selectors.flatMap((selector) => librariesNamed(selector, libraries)),
  );
  const files = patterns('file').map(globTest);
  const packages = patterns('npm').map(wildcardTest);
  const builtIns = patterns('node').flatMap((name) => [name, `${name}/*`].map(wildcardTest));
  const isFile = memoised((path: string) => files.some((test) => test(path)));
  const isPackage = memoised((name: string) =>
    packages.some((test) => test(name) || test(typedBy(name))),
  );
  const isBuiltIn = memoised((name: string) => builtIns.some((test) => test(name)));
  return (target) => {
    if (target.kind === 'file') {
      if (named.size > 0 && named.has(libraryOf(target.path))) return true;
      return files.length > 0 && isFile(target.path);
    }
    if (target.kind === 'unresolved') return false;
    return target.kind === 'npm' ? isPackage(target.name) : isBuiltIn(target.name);
  };
}

/** The package that a package in `@types` describes. Any other name stays as it is. */
export function typedBy(name: string): string {
  return name.startsWith('@types/') ? name.slice(7).replace(/^(.+)__/, '@$1/') : name;
}

function sides(selectors: readonly Selector[]): ParsedSelector[][] {
  const parsed = selectors.map(parseSelector);
  return [false, true].map((side) => parsed.filter(({ negated }) => negated === side));
}
