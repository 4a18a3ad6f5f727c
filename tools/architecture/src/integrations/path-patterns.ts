// dependency-cruiser names files by regular expressions, and refuses one that repeats a repetition.
// So an optional part is written `(?:part|)`. Every pattern here matches from the start of a path.
import type { Selector } from '../config/architecture.js';
import { ArchitectureError } from '../error.js';
import { isWithin, tidy } from '../model/globs.js';
import type { Layout, Library } from '../model/model.js';
import { librariesNamed, parseSelector, type ParsedSelector } from '../model/selectors.js';

const ANY_FOLDERS = '(?:.*/|)';
const OWN = '(?!node_modules/)';

/** Any file of an installed package. */
export const INSTALLED = `${ANY_FOLDERS}node_modules/`;

/** Matches what any of the patterns does, and nothing if there are none. */
export function anyOf(patterns: readonly string[]): string {
  return patterns.length > 0 ? `(?:${patterns.join('|')})` : '(?!)';
}

/** Matches what the first pattern does and the others do not. */
export function without(pattern: string, ...others: readonly string[]): string {
  return others.length > 0 ? `(?!${others.join('|')})${pattern}` : pattern;
}

/** Matches a text to the letter. */
export function literal(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}

/** The files of these libraries, without those of libraries inside them. */
export function librariesPattern(libraries: readonly Library[], layout: Layout): string {
  const patterns: string[] = [];
  // dependency-cruiser is slow to vet a long pattern, so siblings share their parent's path.
  const byParent = new Map<string, string[]>();
  for (const library of libraries) {
    const { folder } = library;
    const inner = innerLibraries(library, layout).map((one) => `${literal(one.folder)}/`);
    const parent = folder.slice(0, folder.lastIndexOf('/') + 1);
    // Only its ending tells a file at the root from one of Node's modules.
    if (folder === '') patterns.push(without('.*\\.\\w+$', '\\.\\./', INSTALLED, ...inner));
    else if (inner.length > 0) patterns.push(without(`${literal(folder)}/${OWN}`, ...inner));
    else byParent.set(parent, [...(byParent.get(parent) ?? []), folder.slice(parent.length)]);
  }
  const siblings = [...byParent].map(
    ([parent, names]) => literal(parent) + anyOf(names.map(literal)),
  );
  return anyOf(siblings.length > 0 ? [`${anyOf(siblings)}/${OWN}`, ...patterns] : patterns);
}

/** The libraries whose folders lie inside this one's. */
export function innerLibraries(library: Library, { libraries }: Layout): Library[] {
  return libraries.filter((other) => other !== library && isWithin(other.folder, library.folder));
}

/** The names of packages and of their types. A name may hold `*`. */
export function packageNames(names: readonly string[]): string {
  const scoped = names.filter((name) => /^@(?!types\/)/.test(name));
  const forms = [...names, ...scoped.map((name) => name.slice(1).replace('/', '__'))];
  return `(?:@types/|)${anyOf(forms.map((form) => form.split('*').map(literal).join('[^/]*')))}`;
}

/** The files that a list of globs names, in which a leading `!` takes its matches out. */
export function globsPattern(globs: readonly string[]): string {
  return without(
    anyOf(globs.filter((glob) => !glob.startsWith('!')).map(globPattern)),
    ...globs.filter((glob) => glob.startsWith('!')).map((glob) => globPattern(glob.slice(1))),
  );
}

/** The files, packages and built-in modules that a list of selectors names. */
export function selectorsPattern(selectors: readonly Selector[], layout: Layout): string {
  const patternOf = (selector: ParsedSelector): string => {
    const { kind, pattern } = selector;
    if (kind === 'file') return globPattern(pattern);
    // A package that is not installed appears under its bare name, which has no file's ending.
    if (kind === 'npm') return `(?:${INSTALLED}|(?![^.]*\\.))${packageNames([pattern])}(?:$|/)`;
    if (kind === 'node') return `(?:node:|)${pattern.replaceAll('*', '\\w*')}(?:$|/\\w+$)`;
    return librariesPattern(librariesNamed(selector, layout.libraries), layout);
  };
  const parsed = selectors.map(parseSelector);
  return without(
    anyOf(parsed.filter(({ negated }) => !negated).map(patternOf)),
    ...parsed.filter(({ negated }) => negated).map(patternOf),
  );
}

function globPattern(glob: string): string {
  const text = tidy(glob);
  if (text === '') return '';
  if (/[!+*?@]\(/.test(text)) {
    throw new ArchitectureError(
      `dependency-cruiser cannot be given the glob '${glob}'. Write it with *, ** and {a,b}.`,
    );
  }
  let depth = 0;
  const pattern = text.replace(/\*\*\/|\*\*|\[[^\]/]+\]|[^\w/-]/g, (token) => {
    if (token === '**/') return ANY_FOLDERS;
    if (token === '**') return '.*';
    if (token === '*') return '[^/]*';
    if (token === '?') return '[^/]';
    if (token.length > 1) return `(?:${token.replace('[!', '[^')}|${literal(token)})`;
    if (token === ',' && depth > 0) return '|';
    if (token !== '{' && token !== '}') return literal(token);
    depth += token === '{' ? 1 : -1;
    return token === '{' ? '(?:' : ')';
  });
  return `${pattern}(?:$|/)`;
}
