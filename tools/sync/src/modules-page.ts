import type { ApiReport } from '@mortise/architecture/api';
import { environmentNameOf, type Module } from '@mortise/modules';
import { dependenciesOf, tablesOf, type Project } from '@mortise/workspace';
import { descriptorsOf, type Descriptors } from './descriptors.js';

const INTRODUCTION = `# Modules

Written from the code by \`npm run sync\`. CI fails when it is stale.

An arrow points at a dependency. Arrows that a longer path implies are left out, and so is the
kernel, which every library may use. Instability is the share of a library's ties to other libraries
that point outwards: at 0 others depend on it and it on none, and at 1 nothing but apps depends on it.`;

/** The reports come in the order of the configuration's and so do the page's sections. */
export function modulesPage(
  projects: readonly Project[],
  reports: readonly ApiReport[],
): readonly [string, string] {
  const libraries = reports.flatMap((report) =>
    projects
      .filter(({ root }) => root === report.folder && root.startsWith('libs/'))
      .map((project) => ({ ...project, layer: report.layer, report })),
  );
  const entriesOf = (library: Project): ApiReport['entries'] =>
    reports.find(({ folder }) => folder === library.root)?.entries ?? [];
  const descriptors = descriptorsOf(libraries.flatMap(entriesOf).map(({ specifier }) => specifier));
  const exportedBy = (library: Project): Descriptors[] =>
    entriesOf(library).flatMap(({ specifier }) => descriptors.get(specifier) ?? []);
  const sections = libraries.map((library) => {
    const below = dependenciesOf(library, libraries).flatMap(exportedBy);
    const found = exportedBy(library).map((entry) => withoutReExports(entry, below));
    return section(library, libraries, library.report, found);
  });
  return ['docs/modules.md', [INTRODUCTION, graph(libraries), ...sections].join('\n\n')];
}

/** A service or an event is listed under the library that declares it. */
function withoutReExports(entry: Descriptors, below: readonly Descriptors[]): Descriptors {
  const theirs = below.flatMap(({ services, events }) => [...services, ...events]);
  const isOwn = ({ name }: { readonly name: string }): boolean =>
    !theirs.some((other) => other.name === name);
  return { ...entry, services: entry.services.filter(isOwn), events: entry.events.filter(isOwn) };
}

function graph(libraries: readonly (Project & { readonly layer: string })[]): string {
  const drawn = libraries.filter(({ layer }) => layer !== 'kernel');
  const reach = (from: Project): Project[] =>
    dependenciesOf(from, drawn).flatMap((to) => [to, ...reach(to)]);
  // Prefixed, since a library could be named as one of Mermaid's keywords.
  const node = ({ name }: Project): string => `lib_${name.replaceAll('-', '_')}`;
  const groups = [...new Set(drawn.map(({ layer }) => layer))].flatMap((layer) => [
    `subgraph ${layer}`,
    ...drawn.filter((one) => one.layer === layer).map((one) => `  ${node(one)}["${one.name}"]`),
    'end',
  ]);
  const arrows = drawn.flatMap((from) => {
    const direct = dependenciesOf(from, drawn);
    const implied = direct.flatMap(reach);
    return direct
      .filter((to) => !implied.includes(to))
      .map((to) => `${node(from)} --> ${node(to)}`);
  });
  return [
    '```mermaid',
    'flowchart TD',
    ...[...groups, ...arrows].map((line) => `  ${line}`),
    '```',
  ].join('\n');
}

function section(
  library: Project,
  libraries: readonly Project[],
  { path, entries }: ApiReport,
  descriptors: readonly Descriptors[],
): string {
  const modules = descriptors.flatMap((found) => found.modules);
  const services = descriptors.flatMap((found) => found.services);
  const moved = descriptors.flatMap((found) => found.movedTables);
  const recipes = modules.flatMap(({ provides, wraps }) => [...provides, ...wraps]);
  const outwards = dependenciesOf(library, libraries);
  const inwards = libraries.filter((other) => dependenciesOf(other, libraries).includes(library));
  const links = (projects: readonly Project[]): string[] =>
    projects.map(({ name }) => `[${name}](#${name})`);

  const facts = {
    'Depends on': links(outwards),
    'Used by': links(inwards),
    Instability: [(outwards.length / (outwards.length + inwards.length || 1)).toFixed(2)],
    Declares: services.map(({ name, kind }) => `\`${name}\` (${kind})`),
    Provides: modules.flatMap(({ provides }) => provides.map(({ service }) => code(service.name))),
    Wraps: modules.flatMap(({ wraps }) => wraps.map(({ service }) => code(service.name))),
    Uses: recipes.flatMap(({ uses }) =>
      Object.values(uses)
        .filter(({ kind }) => kind !== 'settings')
        .map(({ name }) => code(name)),
    ),
    Publishes: descriptors.flatMap(({ events }) => events.map(({ name }) => code(name))),
    Tables: tablesOf(library)
      .filter((table) => !moved.includes(table))
      .map(code),
    [`[API](../${path})`]: entries.flatMap(({ names }) => names.map(code)),
  };
  const list = Object.entries(facts)
    .filter(([, values]) => values.length > 0)
    .map(([label, values]) => `- ${label}: ${[...new Set(values)].join(', ')}`);
  return [
    `## ${library.name}`,
    `[\`${library.root}\`](../${library.root}/README.md)`,
    list.join('\n'),
    settingsTable(modules),
  ].join('\n\n');
}

function settingsTable(modules: readonly Module[]): string {
  const rows = modules
    .flatMap(({ settings }) => settings)
    .flatMap((group) =>
      Object.entries(group.fields).map(([key, field]) => [
        code(`${group.name}.${key}`),
        code(environmentNameOf(group, key)),
        code(JSON.stringify(field.default)),
        field.description,
      ]),
    );
  if (rows.length === 0) return '';
  const header = [
    ['Setting', 'Variable', 'Default', 'Meaning'],
    ['-', '-', '-', '-'],
  ];
  return [...header, ...rows]
    .map((row) => `| ${row.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}

function code(text: string): string {
  return `\`${text}\``;
}
