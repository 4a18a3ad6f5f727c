import { posix } from 'node:path';
import { isType, labelOf, type Need } from './needs.js';
import { isAmbient } from './outline.js';
import { sourceOf, type Home, type Plan } from './plan.js';
import { append, type Symbols } from './symbols.js';
import { listed } from './words.js';

/** Where a name comes from in the end, as its importer would write it. Nothing, if the importer declares it. */
function destinationOf(plan: Plan, need: Need): { specifier: string; name: string } | undefined {
  const { route, file } = need;
  const home = route.declaration && plan.homes.get(route.declaration);
  const source = sourceOf(plan, route, file);
  if (route.outside && source === route.hops.at(-1)) return route.outside;
  const hop = home ? { file: home.file, name: route.hops.at(-1)?.name ?? need.name } : source;
  if (!hop || hop.file === file) return undefined;
  const { symbols } = plan;
  const isOwn = symbols.packageOf(hop.file) === symbols.packageOf(file);
  const published = home ? packageNameOf(symbols, home, need) : symbols.entryOf(hop.file);
  return { name: hop.name, specifier: (!isOwn && published) || pathTo(symbols, need, hop.file) };
}

/** The specifier under which its package would publish a file that is no entry yet. */
function subpathOf(symbols: Symbols, file: string): string | undefined {
  const owner = symbols.packageOf(file);
  if (!owner) return undefined;
  const inside = posix.relative(`/${owner.folder}`, `/${file}`);
  return `${owner.name}/${inside.replace(/^src\//, '').replace(/(\.d)?\.\w+$/, '')}`;
}

/** The name of a new package, in the scope of the one that it is taken from. A single file stays in its package. */
function packageNameOf(
  symbols: Symbols,
  { member, file: home }: Home,
  { route, file }: Need,
): string | undefined {
  if (member === home) return symbols.entryOf(home) ?? subpathOf(symbols, home);
  const origin = symbols.packageOf(route.declaration?.file ?? file);
  if (!origin || origin === symbols.packageOf(file)) return undefined;
  return (/^@[^/]+\//.exec(origin.name)?.[0] ?? '') + posix.basename(member);
}

/** A relative specifier, with the kind of extension that the importer writes. */
function pathTo(symbols: Symbols, { file, statement }: Need, target: string): string {
  const sample =
    [statement, ...symbols.importsOf(file)].find(({ via }) => via === 'path') ?? statement;
  const relative = posix
    .relative(`/${posix.dirname(file)}`, `/${target}`)
    .replace(/^(?!\.\.\/)/, './');
  if (/\.[cm]?tsx?$/.test(sample.specifier) || !/\.[cm]?[jt]sx?$/.test(target)) return relative;
  if (/\.[cm]?jsx?$/.test(sample.specifier) || /\.[cm][jt]s$/.test(target))
    return relative.replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js');
  return relative.replace(/(\.d)?\.\w+$/, '');
}

/** The statement that takes names from their new source. The needs share a file, a form and a source. */
export function statementFor(plan: Plan, needs: readonly Need[]): string | undefined {
  const [first] = needs;
  const destination = first && destinationOf(plan, first);
  if (!destination) return undefined;
  const { quote, end } = plan.symbols.outline(first.file).style;
  const from =
    quote + destination.specifier.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`) + quote;
  const { form } = first.statement;
  const mayMark = /\.[cm]?tsx?$/.test(first.file) && form !== 'dynamic' && form !== 'require';
  const isMarked = (need: Need) =>
    mayMark && (isAmbient(need.file) ? need.statement.typeOnly : isType(need));
  const allTypes = needs.every(isMarked);
  const pairs = needs.flatMap((need) => {
    const name = destinationOf(plan, need)?.name ?? need.name;
    const written = need.statement.names.filter((each) => each.name === need.name);
    const locals = written.length > 0 ? written.map(({ as }) => as ?? need.name) : [need.name];
    return locals.map((local) => ({
      name,
      local,
      mark: !allTypes && isMarked(need) ? 'type ' : '',
    }));
  });
  const clause = (as: string) =>
    `{ ${[...new Set(pairs.map(({ name, local, mark }) => mark + (name === local ? name : name + as + local)))].join(', ')} }`;
  const [only] = pairs.length === 1 ? pairs : [];
  if (only?.name === '*' && form === 'require')
    return `const ${only.local} = require(${from})${end}`;
  if (form === 'require') return `const ${clause(': ')} = require(${from})${end}`;
  if (form === 'dynamic') return `const ${clause(': ')} = await import(${from})${end}`;
  if (form === 'jsdoc' || form === 'import-type')
    return pairs.map(({ name }) => `import(${from}).${name}`).join(', ');
  const keyword = `${form === 're-export' ? 'export' : 'import'}${allTypes ? ' type' : ''}`;
  const isDefault = only?.name === 'default' && only.local !== 'default' && form !== 're-export';
  const taken = only?.name === '*' ? `* as ${only.local}` : isDefault ? only.local : clause(' as ');
  return `${keyword} ${taken} from ${from}${end}`;
}

const FILES_AT_MOST = 12;

/** One step for each statement, with the lines that replace it. */
export function rewriteSteps(plan: Plan, needs: readonly Need[]): string[] {
  const byStatement = new Map<string, Need[]>();
  for (const need of needs) append(byStatement, `${need.file}:${need.statement.line}`, need);
  const steps = [...byStatement].slice(0, FILES_AT_MOST).map(([place, taken]) => {
    const bySource = new Map<string | undefined, Need[]>();
    for (const need of taken) {
      const { specifier, name } = destinationOf(plan, need) ?? {};
      // A namespace cannot share its statement with other names.
      append(bySource, name === '*' ? `${specifier}\0${need.name}` : specifier, need);
    }
    const lines = [...bySource.values()].flatMap((each) => statementFor(plan, each) ?? []);
    const names = listed(taken.map(({ name }) => name));
    const { specifier = '', names: written = [], form } = taken[0]?.statement ?? {};
    const namespace = form === 'import' ? written.find(({ name }) => name === '*')?.as : undefined;
    const prefix = namespace ? `, drop the prefix "${namespace}."` : '';
    if (lines.length === 0)
      return `In ${place}, stop importing ${listed(taken.map(labelOf))}, which the file itself then declares.`;
    return `In ${place}, stop taking ${names} from '${specifier}'${prefix}, and write:\n${lines.join('\n')}`;
  });
  const rest = [...byStatement.keys()].slice(FILES_AT_MOST);
  const likewise = rest.length > 0 ? [`Do likewise in ${listed(rest)}.`] : [];
  return [...new Set(needs.flatMap((need) => publishingSteps(plan, need))), ...steps, ...likewise];
}

/** What it takes for another package to reach a name in its new file. */
function publishingSteps({ symbols, homes }: Plan, { route, file }: Need): string[] {
  const home = route.declaration && homes.get(route.declaration);
  if (!home || home.member !== home.file || symbols.entryOf(home.file) !== undefined) return [];
  const subpath = subpathOf(symbols, home.file);
  if (!subpath || symbols.packageOf(home.file) === symbols.packageOf(file)) return [];
  return [`Publish ${home.file} as '${subpath}', in the exports of its package.`];
}
