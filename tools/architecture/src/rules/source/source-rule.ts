import type { Node } from 'oxc-parser';
import type { Ban } from '../../config/architecture.js';
import type { Layout } from '../../model/model.js';
import { rangeOf, type Tree } from './syntax/tree.js';

/** Something that a rule saw in one file. It survives JSON. */
export interface Sighting {
  readonly range: readonly [number, number];
  readonly subject: string;
  /** Set if the file alone shows that this is a violation. */
  readonly finding?: string;
  /** What it is, for a rule that compares files. */
  readonly kind?: string;
}

/** A sighting with its place in the repository. */
export type Placed = Sighting & { readonly file: string; readonly line: number };

/** A rule on source code, which the check and ESLint both run. */
export interface SourceRule {
  readonly name: string;
  readonly ban: Ban;
  /** False only if `find` would see nothing. */
  mayFind(text: string, path: string): boolean;
  find(tree: Tree, file: { readonly path: string; readonly text: string }): Sighting[];
  /** Gives a finding to the sightings that are violations in the light of the others. */
  compare?(sightings: readonly Placed[]): Placed[];
  /** What other files add to these sightings of one file, if that is cheap to read from disk. */
  lookAround?(sightings: readonly Placed[]): Placed[];
}

/** Makes a rule for a repository, unless its configuration leaves the rule off. */
export type SourceRuleOf = (layout: Layout) => SourceRule | undefined;

/** A violation at a node. */
export function breach(node: Node, subject: string, finding: string): Sighting {
  return { range: rangeOf(node), subject, finding };
}

/** The line on which an offset lies, counted from 1. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** A rule's violations among sightings, each once on its line. */
export function breachesAmong(
  rule: SourceRule,
  sightings: readonly Placed[],
): (Placed & { readonly finding: string })[] {
  const breaches = [...sightings, ...(rule.compare?.(sightings) ?? [])].flatMap(
    ({ finding, ...rest }) => (finding === undefined ? [] : [{ ...rest, finding }]),
  );
  const distinct = new Map(breaches.map((one) => [`${one.file}:${one.line}:${one.finding}`, one]));
  return [...distinct.values()];
}
