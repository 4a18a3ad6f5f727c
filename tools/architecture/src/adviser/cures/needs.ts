import type { Import } from '../../reading/codebase.js';
import { isAmbient, type Declaration } from './outline.js';

import type { Route, Symbols, Taking } from './symbols.js';
import type { Use } from './uses.js';

/** One name that one statement takes, and all that its file does with it. An import for effects has the name `''`. */
export interface Need extends Taking {
  readonly route: Route;
  readonly uses: readonly (Use & { readonly by: Declaration })[];
  /** The names under which the file exports it again. */
  readonly passedOn: readonly string[];
}

/** The names that a statement really takes: of a namespace those that are used, and of `export *` all. */
export function needsOf(symbols: Symbols, file: string, statement: Import): Need[] {
  const { specifier, target, form } = statement;
  const { declarations, stars } = symbols.outline(file);
  const used = [...declarations.values()].flatMap(({ uses }) =>
    uses.filter((use) => use.specifier === specifier).map(({ name }) => name),
  );
  const named = symbols
    .importsOf(file)
    .flatMap((each) => (each.specifier === specifier && each.form === 'import' ? each.names : []));
  const throughWhole = used.filter(
    (name) => name === '*' || !named.some((each) => each.name === name),
  );
  const names = statement.names.flatMap(({ name, as }) => {
    if (name !== '*') return [name];
    if (
      form === 're-export' &&
      as === undefined &&
      stars.includes(specifier) &&
      target.kind === 'file'
    )
      return [...symbols.exportsOf(target.path).keys()].filter(
        (each) => symbols.passedOn({ file, statement, name: each }).length > 0,
      );
    const isWhole = form === 're-export' || symbols.passedOn({ file, statement, name }).length > 0;
    return isWhole || used.length === 0 ? ['*'] : throughWhole.length > 0 ? throughWhole : used;
  });
  if (names.length === 0 && /dynamic|require|import-type/.test(form)) names.push(...throughWhole);
  return [...new Set(names.length > 0 ? names : [''])].map((name) =>
    needOf(symbols, { file, statement, name }),
  );
}

/** Looks up where a name comes from, and what is done with it. */
export function needOf(symbols: Symbols, taking: Taking): Need {
  const { file, statement, name } = taking;
  const { specifier, form } = statement;
  const declarations = form === 're-export' ? [] : [...symbols.outline(file).declarations.values()];
  const uses = declarations.flatMap((by) =>
    by.uses
      .filter((use) => use.specifier === specifier && use.name === name)
      .map((use) => ({ ...use, by })),
  );
  const route = symbols.follow(file, { specifier, name });
  return { ...taking, route, uses, passedOn: name ? symbols.passedOn(taking) : [] };
}

/** Whether nothing mentions a name that an `import` takes. */
export function isUnused({ name, statement, uses, passedOn }: Need): boolean {
  return name !== '' && statement.form === 'import' && uses.length + passedOn.length === 0;
}

/** Whether the need is gone once the code is compiled. */
export function isType({ file, name, statement, uses, passedOn, route }: Need): boolean {
  if (statement.typeOnly || isAmbient(file) || route.declaration?.kind === 'type') return true;
  if (statement.names.some((each) => each.name === name && each.typeOnly)) return true;
  // A decorator's metadata keeps the types of a class's members at run time.
  const isErased = ({ role, by }: Need['uses'][number]) =>
    role.startsWith('type') && !by.uses.some((use) => use.role === 'decorator');
  return passedOn.length === 0 && uses.length > 0 && uses.every(isErased);
}

/** Whether the name is needed as its importer loads, before anyone could supply it. */
export function isStructural({ uses }: Need): boolean {
  return uses.some(({ role }) => role === 'extends' || role === 'decorator');
}

/** The name by which people know what is needed. */
export function labelOf({ name, route, statement }: Need): string {
  if (name === '*' || name === '') return `the whole of '${statement.specifier}'`;
  if (name !== 'default') return name;
  const declared = route.declaration?.name ?? name;
  return declared === name
    ? (statement.names.find((each) => each.name === name)?.as ?? name)
    : declared;
}
