import type { Architecture, Contract, Facade } from '../config/architecture.js';
import { baseOf, distinct, groupBy } from './folders.js';
import type { Survey, Use } from './survey.js';

/** A part of a configuration that the imports suggest, and that only the team can decide on. */
export interface Suggestion {
  readonly why: string;
  readonly adds: Partial<Architecture>;
}

const AT_MOST = 3;

/** Façades, contracts and options that fit the code as it is. */
export function suggestionsFor(survey: Survey, { layers }: Architecture): Suggestion[] {
  const isLibrary = new Set(survey.libraries);
  const uses = survey.uses.filter(({ to }) => isLibrary.has(to));
  const [facades, contracts] = [facadesIn(survey, uses), contractsIn(survey, uses)];
  const packageNames = patternOfNames(survey);
  const lowest = Object.keys(layers).slice(0, -1).slice(0, 1);
  const below = lowest.map((name) => `layer:${name}`);
  const hasEntries = survey.codebase.packages.some(
    ({ folder, entries }) => isLibrary.has(folder) && entries.length > 0,
  );
  const all: (Suggestion | false)[] = [
    facades.length > 0 && {
      why: 'These look like façades: nothing else imports their parts.',
      adds: { facades },
    },
    contracts.length > 0 && {
      why: 'These look like contracts: several libraries import them, mostly for their types.',
      adds: { contracts },
    },
    packageNames !== undefined && {
      why: 'Every package is named after its folder.',
      adds: { packageNames },
    },
    below.length > 0 && {
      why: 'Keeps process.env out of the lowest layer.',
      adds: { environment: { in: below, reason: 'Let the caller pass settings in.' } },
    },
    {
      why: 'Refuses import(name) and import.meta.glob, which no rule can follow.',
      adds: {
        computedImports: { in: ['*'], reason: 'Write the path out, so that it is checked.' },
      },
    },
    { why: 'Reports unused files, exports and dependencies.', adds: { unused: {} } },
    hasEntries && {
      why: 'Keeps a report of each published API, which `mortise-architecture api` writes.',
      adds: { api: { of: ['*'] } },
    },
  ];
  return all.filter((suggestion) => suggestion !== false);
}

/** A façade is imported by others, and is alone in importing libraries that share its name. */
function facadesIn(survey: Survey, uses: readonly Use[]): Facade[] {
  const importers = groupBy([...uses, ...survey.cut], ({ to }) => to);
  return [...groupBy(uses, ({ from }) => from)].flatMap(([library, own]) => {
    const stem = baseOf(library).replace(/s$/, '');
    const parts = own
      .map(({ to }) => to)
      .filter((to) => importers.get(to)?.length === 1)
      .filter((to) => baseOf(to).startsWith(stem) || to.startsWith(`${library}/`));
    if (parts.length < 2 || !importers.has(library)) return [];
    return {
      library: survey.selectorOf(library),
      parts: distinct(parts.map((part) => survey.selectorOf(part))),
      reason: `Import ${baseOf(library)}, which may then split or join its parts at will.`,
    };
  });
}

function contractsIn(survey: Survey, uses: readonly Use[]): Contract[] {
  const needs = groupBy(survey.uses, ({ from }) => from);
  return [...groupBy(uses, ({ to }) => to)]
    .filter(([library, importers]) => {
      const names = importers.flatMap(({ imports }) =>
        imports.flatMap((made) => made.names.map(({ typeOnly }) => typeOnly || made.typeOnly)),
      );
      const isSmall = (needs.get(library)?.length ?? 0) <= 2;
      return importers.length > 1 && isSmall && names.filter(Boolean).length > names.length * 0.6;
    })
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, AT_MOST)
    .map(([library]) => ({
      name: `${survey.selectorOf(library).replace(/[\s/]+/g, '-')}-stands-alone`,
      libraries: [survey.selectorOf(library)],
      mayImport: distinct((needs.get(library) ?? []).map(({ to }) => survey.selectorOf(to))),
      reason: 'Whoever implements a contract gets all that it imports.',
    }));
}

function patternOfNames({ codebase, libraries }: Survey): string | undefined {
  const patterns = codebase.packages
    .filter(({ folder, manifest }) => manifest && folder !== '' && libraries.includes(folder))
    .map(({ name, folder }) =>
      name.endsWith(baseOf(folder)) ? `${name.slice(0, -baseOf(folder).length)}{name}` : '',
    );
  const [pattern, another] = distinct(patterns);
  return patterns.length > 1 && pattern && another === undefined ? pattern : undefined;
}
