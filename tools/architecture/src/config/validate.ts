import type {
  Api,
  Architecture,
  Arrow,
  Ban,
  Contract,
  Facade,
  Layer,
  Unused,
} from './architecture.js';
import { refuse, type Mistake } from './mistake.js';
import { filled, flag, list, object, oneOf, optional, record, text, textWhere } from './shape.js';

const texts = list(text);
const some = filled(texts);
const globs = list(
  textWhere(
    (glob) =>
      /^!?(\/|[a-z]:)|(^!?|\/)\.\.(\/|$)|\\\w/i.test(glob) &&
      `'${glob}' must lie below the configuration's folder, and be written from there with forward slashes.`,
  ),
);
const ruleName = textWhere(
  (name) =>
    /\s/.test(name) && `A rule's name has no spaces: '${name.trim().replace(/\s+/g, '-')}'.`,
);
const ban = { in: some, reason: text };

const architecture = object<Architecture>({
  layers: filled(
    record(object<Layer>({ libraries: filled(globs), mayImport: texts, reason: text })),
  ),
  arrows: optional(
    list(
      object<Arrow>({
        name: ruleName,
        from: some,
        mustNotImport: some,
        through: optional(oneOf('libraries', 'files')),
        exceptTests: optional(flag),
        reason: text,
      }),
    ),
  ),
  contracts: optional(
    list(object<Contract>({ name: ruleName, libraries: some, mayImport: texts, reason: text })),
  ),
  facades: optional(list(object<Facade>({ library: text, parts: some, reason: text }))),
  tests: optional(
    object<NonNullable<Architecture['tests']>>({
      files: optional(globs),
      mayImport: optional(texts),
      rootDependencies: optional(flag),
    }),
  ),
  loose: optional(globs),
  ignore: optional(globs),
  conditions: optional(texts),
  rules: optional(
    object<NonNullable<Architecture['rules']>>({
      fileCycles: optional(flag),
      publishedApiOnly: optional(flag),
      declaredDependencies: optional(flag),
    }),
  ),
  packageNames: optional(
    textWhere(
      (pattern) => !pattern.includes('{name}') && `This must hold {name}, as in '@acme/{name}'.`,
    ),
  ),
  environment: optional(object<Ban>(ban)),
  globalState: optional(object<Ban>(ban)),
  computedImports: optional(object<Ban>(ban)),
  tables: optional(object<Ban>(ban)),
  tokens: optional(object<NonNullable<Architecture['tokens']>>({ ...ban, declaredBy: some })),
  unused: optional(
    object<Unused>({ entries: optional(globs), dependencies: optional(record(texts)) }),
  ),
  api: optional(
    object<Api>({
      of: some,
      docComments: optional(flag),
      command: optional(text),
      releases: optional(text),
    }),
  ),
});

const BUILT_IN_RULES = [
  'parts-through-the-facade',
  'published-api-only',
  'resolvable-imports',
  'tests-are-not-shipped',
  'declared-dependencies',
  'no-file-cycles',
  'no-library-cycles',
  'has-a-layer',
  'one-name',
  'reads-every-file',
  'no-environment',
  'no-computed-imports',
  'own-tables',
  'nothing-unused',
  'api-report',
  'breaking-change',
  'no-global-state',
  'declared-once',
];

/** Checks all that can be known without looking at the repository. */
export function validate(value: unknown, configFile: string): Architecture {
  refuse(configFile, architecture(value, ''));
  // The shape above has checked every member of the type.
  const checked = value as Architecture;
  refuse(configFile, [...takenNames(checked), ...circleOfLayers(checked)]);
  return checked;
}

function takenNames({ layers, arrows = [], contracts = [] }: Architecture): Mistake[] {
  const owners = new Map<string, string>([
    ...BUILT_IN_RULES.map((name) => [name, 'a built-in rule'] as const),
    ...Object.keys(layers).map((name) => [`layer-${name}`, `layers.${name}`] as const),
  ]);
  return Object.entries({ arrows, contracts }).flatMap(([key, rules]) =>
    rules.flatMap(({ name }, index) => {
      const owner = owners.get(name);
      owners.set(name, owner ?? `${key}[${index}]`);
      const cause = `'${name}' is already the name of ${owner}. Give each rule its own.`;
      return owner ? [{ at: `${key}[${index}].name`, cause }] : [];
    }),
  );
}

/** Only whole layers count. A single library of a higher layer is a deliberate exception. */
function circleOfLayers({ layers }: Architecture): Mistake[] {
  const names = Object.keys(layers);
  for (const start of names) {
    // A map is walked in the order it is filled, which makes this a breadth-first search.
    const paths = new Map([[start, [start]]]);
    for (const [layer, path] of paths) {
      const allowed = layers[layer]?.mayImport ?? [];
      for (const next of names) {
        if (next === layer || !allowed.includes(`layer:${next}`)) continue;
        if (next === start) {
          const cause = `These layers may import each other in a circle: ${[...path, start].join(' -> ')}. Take one of the arrows out, or make them one layer.`;
          return [{ at: `layers.${layer}.mayImport`, cause }];
        }
        if (!paths.has(next)) paths.set(next, [...path, next]);
      }
    }
  }
  return [];
}
