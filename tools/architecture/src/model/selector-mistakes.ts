import { builtinModules } from 'node:module';
import { posix } from 'node:path';
import type { Architecture, Selector } from '../config/architecture.js';
import { didYouMean, type Mistake } from '../config/mistake.js';
import { anyFileMatches } from './globs.js';
import type { Layout, Library } from './model.js';
import { librariesNamed, parseSelector, wildcardTest, type ParsedSelector } from './selectors.js';

const LIBRARIES = ['library', 'layer'];
const CODE = [...LIBRARIES, 'file'];
const ANYTHING = [...CODE, 'npm', 'node'];

// Node lists no module that needs its prefix, and an older Node knows fewer.
const BUILT_INS = [...builtinModules, 'sea', 'sqlite', 'test', 'test/reporters'];

/** A list of selectors in the configuration, and the kinds that mean something there. */
type Place = readonly [at: string, selectors: readonly Selector[] | undefined, kinds: string[]];

/** Finds selectors that name nothing. A rule about a library that was renamed would pass everything. */
export function selectorMistakes(layout: Layout): Mistake[] {
  const mistakes = placesIn(layout.architecture).flatMap(([at, selectors = [], kinds]) => {
    const parsed = selectors.map(parseSelector);
    if (parsed.length > 0 && parsed.every(({ negated }) => negated))
      return [{ at, cause: `This only takes matches out. Begin with '*' to take them from all.` }];
    return parsed.flatMap((selector, index) => {
      const cause = faultOf(selector, kinds, layout);
      return cause ? [{ at: at.endsWith('.library') ? at : `${at}[${index}]`, cause }] : [];
    });
  });
  return mistakes.length > 0 ? mistakes : facadeMistakes(layout);
}

function placesIn(architecture: Architecture): Place[] {
  const { layers, arrows = [], contracts = [], facades = [], tests, api } = architecture;
  const bans = ['environment', 'globalState', 'computedImports', 'tables', 'tokens'] as const;
  return [
    ...Object.entries(layers).map(([name, { mayImport }]): Place => [
      `layers.${name}.mayImport`,
      mayImport,
      CODE,
    ]),
    ...arrows.flatMap(({ from, mustNotImport }, index): Place[] => [
      [`arrows[${index}].from`, from, CODE],
      [`arrows[${index}].mustNotImport`, mustNotImport, ANYTHING],
    ]),
    ...contracts.flatMap(({ libraries, mayImport }, index): Place[] => [
      [`contracts[${index}].libraries`, libraries, LIBRARIES],
      [`contracts[${index}].mayImport`, mayImport, CODE],
    ]),
    ...facades.flatMap(({ library, parts }, index): Place[] => [
      [`facades[${index}].library`, [library], ['library']],
      [`facades[${index}].parts`, parts, LIBRARIES],
    ]),
    ['tests.mayImport', tests?.mayImport, CODE],
    ...bans.map((key): Place => [`${key}.in`, architecture[key]?.in, CODE]),
    ['api.of', api?.of, LIBRARIES],
  ];
}

function faultOf(
  selector: ParsedSelector,
  kinds: readonly string[],
  { root, libraries, architecture }: Layout,
): string | false {
  const { kind, pattern, negated } = selector;
  if (!ANYTHING.includes(kind)) {
    const prefixes = ANYTHING.slice(1).map((each) => `${each}:`);
    return `There is no selector '${kind}:'.${didYouMean(`${kind}:`, prefixes)}`;
  }
  if (!kinds.includes(kind)) {
    const hint = CODE.includes(kind)
      ? ''
      : " Packages are allowed unless an arrow's mustNotImport names them.";
    return `'${kind}:' means nothing here, where libraries are named.${hint}`;
  }
  if (pattern === '') return 'This names nothing.';
  if (kind === 'file')
    return !negated && !anyFileMatches(root, pattern) && `No file matches '${pattern}'.`;
  if (kind === 'node') {
    const isKnown = BUILT_INS.some(wildcardTest(pattern));
    return !isKnown && `Node has no module '${pattern}'.${didYouMean(pattern, BUILT_INS)}`;
  }
  if (kind === 'npm') return packageFault(pattern, libraries);
  if (librariesNamed(selector, libraries).length > 0) return false;
  const layers = Object.keys(architecture.layers);
  if (kind === 'layer') return `There is no layer '${pattern}'.${didYouMean(pattern, layers)}`;
  const fault = libraryFault(pattern, libraries, layers);
  if (!kinds.includes('npm')) return fault;
  return `${fault} For a package, write '${BUILT_INS.includes(pattern) ? 'node' : 'npm'}:${pattern}'.`;
}

function packageFault(pattern: string, libraries: readonly Library[]): string | false {
  const own = libraries.find((library) => library.package?.manifest?.name === pattern);
  if (own) return `${pattern} is a library of this repository. Did you mean '${own.name}'?`;
  if (/^@[^/*]+$/.test(pattern)) return `${pattern} is a scope. Did you mean 'npm:${pattern}/*'?`;
  const whole = /^(@[^/]+\/[^/]+|[^@/*][^/]*)\//.exec(pattern)?.[1];
  return whole !== undefined && `Only a whole package can be named. Did you mean 'npm:${whole}'?`;
}

function libraryFault(pattern: string, libraries: readonly Library[], layers: string[]): string {
  const namesakes = libraries.filter(({ folder }) => posix.basename(folder) === pattern);
  if (namesakes.length > 1)
    return `Several libraries are named '${pattern}'. Choose from: ${namesakes.map(({ name }) => name).join(', ')}.`;
  const meant = layers.includes(pattern)
    ? `layer:${pattern}`
    : libraries.find((library) => library.package?.name === pattern)?.name;
  const known = libraries.map(({ name, folder }) => (pattern.includes('/') ? folder : name));
  const hint = meant ? ` Did you mean '${meant}'?` : didYouMean(pattern, known);
  return `There is no library '${pattern}'.${hint}`;
}

function facadeMistakes(layout: Layout): Mistake[] {
  const owners = new Map<Library, Library>();
  return (layout.architecture.facades ?? []).flatMap(({ library, parts }, index) => {
    const [facade, second] = layout.select([library]);
    if (!facade || second)
      return [{ at: `facades[${index}].library`, cause: 'A façade is exactly one library.' }];
    return layout.select(parts).flatMap((part) => {
      if (part === facade) return [];
      const owner = owners.get(part) ?? facade;
      owners.set(part, owner);
      const cause = `${part.name} is already a part of ${owner.name}, and a part has one façade.`;
      return owner === facade ? [] : [{ at: `facades[${index}].parts`, cause }];
    });
  });
}
