import type { Program } from 'oxc-parser';
import { ArchitectureError } from '../../error.js';
import { parseFileSync } from '../../reading/parsing/parse-file.js';
import type { Mention } from '../../reading/parsing/parsed.js';
import { judgeImport } from '../../rules/imports/judge-import.js';
import { breachesAmong } from '../../rules/source/source-rule.js';
import { cycleClosedBy } from './library-cycles.js';
import type { View } from './view.js';

/** A file as the editor has it, which may not be saved. */
export interface OpenFile {
  /** Relative to the repository's root. */
  readonly path: string;
  readonly text: string;
  readonly program: Program;
}

/** A message for a stretch of a file's text. */
export interface Problem {
  readonly range: readonly [number, number];
  readonly message: string;
}

/** What one of the rules on source code finds in a file. */
export function sourceProblems({ rules }: View, name: string, file: OpenFile): Problem[] {
  const { rule, finder } = rules.find(({ rule }) => rule.name === name) ?? {};
  if (!rule || !finder?.mayFind(file.text, file.path)) return [];
  const sightings = finder.find(file).map((one) => ({ ...one, file: file.path }));
  return breachesAmong(rule, [...sightings, ...(rule.lookAround?.(sightings) ?? [])]).map(
    ({ range, finding }) => ({ range, message: `${finding}. ${rule.ban.reason}` }),
  );
}

/** The rules that each import of a file breaks by itself. */
export function importProblems({ layout, workspace, resolver }: View, file: OpenFile): Problem[] {
  const imports = resolver.importsOf(`${workspace.disk.root}/${file.path}`, mentionsIn(file));
  return imports.flatMap((mention) =>
    [...judgeImport(layout, file.path, mention), ...cycleClosedBy(layout, file.path, mention)].map(
      ({ rule, finding, reason }) => ({
        range: rangeOfSpecifier(file.text, mention),
        message: `${rule}: ${finding.replace(/\.$/, '')}. ${reason}`,
      }),
    ),
  );
}

function mentionsIn({ path, text }: OpenFile): readonly Mention[] {
  try {
    return parseFileSync(path, text).mentions;
  } catch (error) {
    // ESLint's parser may accept half-written code that ours does not. The check reports such a file.
    if (error instanceof ArchitectureError) return [];
    throw error;
  }
}

function rangeOfSpecifier(text: string, { line, specifier }: Mention): readonly [number, number] {
  let start = 0;
  for (let at = 1; at < line; at++) start = text.indexOf('\n', start) + 1;
  const places = ["'", '"', '`'].map((quote) => text.indexOf(quote + specifier + quote, start));
  const at = Math.min(...places.filter((place) => place >= 0));
  return Number.isFinite(at) ? [at, at + specifier.length + 2] : [start, start];
}
