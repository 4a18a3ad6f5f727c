import type { Advice, Cure, Cut, Grain, Tangle } from './advice.js';
import { untangle } from './graph/untangled.js';

/** Each cure's name in a sentence. */
export const CURE_NAMES: Readonly<Record<Cure, string>> = {
  'import-directly': 'import directly',
  demotion: 'demotion',
  callback: 'callback',
  escalation: 'escalation',
};

const LISTED_AT_MOST = 8;
const CUTS_AT_MOST = 20;
const TANGLES_AT_MOST = 20;

/** Says which import to remove, where it is, and how to do without it. */
export function describeCut(cut: Cut): string {
  return describeCutOf(cut, []);
}

function describeCutOf(cut: Cut, cycle: readonly string[]): string {
  const places = cut.imports.map(({ file, line, specifier }) => {
    return `${file}:${line} imports '${specifier}'`;
  });
  const details = [
    ...shortened(places),
    // A cycle of two members is plain from the heading.
    ...(cycle.length > 3 ? [`Cycle: ${abridged(cycle).join(' -> ')}`] : []),
    `Cure: ${CURE_NAMES[cut.cure]}. ${cut.reason}`,
    ...cut.steps.map((step, index) => `${index + 1}. ${step.replaceAll('\n', '\n   ')}`),
  ];
  return `Cut ${cut.from} -> ${cut.to} (${describeNames(cut)})\n${indented(details.join('\n'))}`;
}

/** Says what an arrow brings in. */
function describeNames({ names, typeOnly }: Cut): string {
  const listed = shortened(names.map((name) => (name === '*' ? 'the whole module' : name)));
  const text = listed.join(', ') || 'no names';
  return typeOnly ? `types only: ${text}` : text;
}

/** Says how large a tangle and its cut are. */
export function describeSize(tangle: Tangle, noun = 'member'): string {
  const { members, arrows, cut, isMinimal } = tangle;
  const quality = isMinimal ? 'the fewest possible' : 'none needless, though fewer may do';
  return `${counted(members.length, noun)} and ${counted(arrows.length, 'arrow')}. Cut ${cut.length}: ${quality}.`;
}

/** Describes a tangle and its cuts. A long one is summarised, unless `all` is set. */
export function describeTangle(
  tangle: Tangle,
  { noun, all = false }: { readonly noun?: string; readonly all?: boolean } = {},
): string {
  const { members, cut } = tangle;
  const shown = easiestFirst(cut).slice(0, all ? undefined : CUTS_AT_MOST);
  const untangled = untangle(tangle);
  const isLong = !all && members.length > LISTED_AT_MOST;
  const overview = isLong ? summaryOf(tangle) : members;
  const rest = `And ${counted(cut.length - shown.length, 'more cut')}. "mortise-architecture cycles --all" lists every one.`;
  const paragraphs = [
    overview.join('\n'),
    ...shown.map((each) => describeCutOf(each, untangled.cycleOf(each))),
    ...(shown.length < cut.length ? [rest] : []),
  ];
  return `A tangle of ${describeSize(tangle, noun)}\n${indented(paragraphs.join('\n\n'))}`;
}

/** The whole report of the `cycles` command. */
export function describeAdvice(advice: Advice, grain: Grain, all = false): string {
  const shown = advice.tangles.slice(0, all ? undefined : TANGLES_AT_MOST);
  const tangles = shown.map((tangle) => describeTangle(tangle, { noun: grain, all }));
  const hidden = advice.tangles.length - shown.length;
  const rest = `And ${counted(hidden, 'more tangle')}. "mortise-architecture cycles --all" lists every one.`;
  return [...tangles, ...(hidden > 0 ? [rest] : []), describeTotals(advice, grain)].join('\n\n');
}

/** Sums up all tangles in a sentence or two. */
export function describeTotals({ files, tangles }: Advice, grain: Grain): string {
  const read = `Read ${counted(files, 'file')}.`;
  if (tangles.length === 0) return `${read} No cycles between ${grain}s.`;
  const members = tangles.flatMap((tangle) => tangle.members).length;
  const cuts = tangles.flatMap(({ cut }) => cut);
  return `${read} Found ${counted(tangles.length, 'tangle')}, with ${counted(members, grain)}. Cut ${counted(cuts.length, 'arrow')} to leave no cycle (${describeCures(cuts)}).`;
}

/** Puts first the cuts that only change an import's path, and then those of types alone. */
export function easiestFirst(cuts: readonly Cut[]): Cut[] {
  const effortOf = ({ cure, typeOnly }: Cut) => (cure === 'import-directly' ? 0 : typeOnly ? 1 : 2);
  return cuts.toSorted((a, b) => effortOf(a) - effortOf(b));
}

/** Leaves out the middle of a long cycle. */
export function abridged(cycle: readonly string[]): readonly string[] {
  if (cycle.length <= LISTED_AT_MOST + 2) return cycle;
  const half = LISTED_AT_MOST / 2;
  return [...cycle.slice(0, half), `(${cycle.length - 2 * half} more)`, ...cycle.slice(-half)];
}

function summaryOf({ members, cut }: Tangle): string[] {
  const folders = members.map((member) => member.slice(0, member.lastIndexOf('/') + 1) || './');
  const targets = tally(cut.map(({ to }) => to)).filter(([, count]) => count > 1);
  const listOf = (counts: [string, number][]) =>
    shortened(counts.map(([name, count]) => `  ${name} (${count})`));
  return [
    'Its members are in:',
    ...listOf(tally(folders)),
    ...(targets.length > 0 ? ['Several cuts lead to:', ...listOf(targets)] : []),
    `Cures: ${describeCures(cut)}.`,
  ];
}

function describeCures(cuts: readonly Cut[]): string {
  const cures = tally(cuts.map(({ cure }) => CURE_NAMES[cure]));
  return cures.map(([name, count]) => `${name}: ${count}`).join(', ');
}

/** Counts how often each name occurs, and puts the most frequent first. */
function tally(names: readonly string[]): [string, number][] {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

function shortened(items: readonly string[]): readonly string[] {
  if (items.length <= LISTED_AT_MOST) return items;
  const shown = items.slice(0, LISTED_AT_MOST - 1);
  const indent = /^ */.exec(shown[0] ?? '')?.[0] ?? '';
  return [...shown, `${indent}and ${items.length - shown.length} more`];
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function indented(text: string): string {
  return text.replace(/^(?=.)/gm, '  ');
}
