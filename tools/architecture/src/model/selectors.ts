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
  const [wanted, unwanted] = sides(selectors).map((side) => {
    const patterns = (kind: string): string[] =>
      side.filter((selector) => selector.kind === kind).map(({ pattern }) => pattern);
    const named = new Set<Library | undefined>(side.flatMap((s) => librariesNamed(s, libraries)));
    const files = patterns('file').map(globTest);
    const isListed = memoised((path: string) => files.some((test) => test(path)));
    const packages = patterns('npm').map(wildcardTest);
    const builtIns = patterns('node').flatMap((name) => [name, `${name}/*`].map(wildcardTest));
    return (target: Target): boolean => {
      if (target.kind === 'unresolved') return false;
      if (target.kind === 'file')
        return named.has(libraryOf(target.path)) || (files.length > 0 && isListed(target.path));
      if (target.kind === 'built-in') return builtIns.some((test) => test(target.name));
      return packages.some((test) => test(target.name) || test(typedBy(target.name)));
    };
  });
  return (target) => wanted?.(target) === true && !unwanted?.(target);
}

/** The package that a package in `@types` describes. Any other name stays as it is. */
export function typedBy(name: string): string {
  return name.startsWith('@types/') ? name.slice(7).replace(/^(.+)__/, '@$1/') : name;
}

function sides(selectors: readonly Selector[]): ParsedSelector[][] {
  const parsed = selectors.map(parseSelector);
  return [false, true].map((side) => parsed.filter(({ negated }) => negated === side));
}
