import type { Tangle } from '../../adviser/advice.js';
import { adviseOn } from '../../adviser/advise.js';
import { cyclicComponents } from '../../adviser/graph/components.js';
import { describeCut } from '../../adviser/text.js';
import { memoised } from '../../model/globs.js';
import type { Layout } from '../../model/model.js';
import type { Codebase } from '../../reading/codebase.js';
import type { Violation } from '../rule.js';
import type { Link } from './link.js';
import { adviseRefusedFirst } from './refused-first.js';

const FILES =
  'Files in a cycle cannot be read, tested or loaded one at a time. Imports of types count too. Move what both files need into a file of its own, or into the lower of the two.';
const LIBRARIES = `Libraries in a cycle can only be built, tested and used together. There are three ways out:
  callback:   the lower library declares an interface, and the higher one implements it
  demotion:   move what both need into a library below both
  escalation: move the code that needs both into a library above both`;

/** An import between two members of a graph, which are files or libraries. */
interface Step {
  readonly from: string;
  readonly to: string;
  readonly link: Link;
}

/** `no-library-cycles`, and `no-file-cycles` within each library, so that no cycle is reported by both. */
export async function cycleViolations(
  layout: Layout,
  codebase: Codebase,
  links: readonly Link[],
  isRefused: (link: Link) => boolean,
): Promise<Violation[]> {
  const read = new Set(codebase.files.map(({ path }) => path));
  const between: Step[] = [];
  const within: Step[] = [];
  for (const link of links) {
    const { file, from, to } = link;
    const { target } = link.import;
    if (target.kind !== 'file') continue;
    if (from && to && from !== to) between.push({ from: from.name, to: to.name, link });
    if (from === to && read.has(target.path)) within.push({ from: file, to: target.path, link });
  }

  const violations: Violation[][] = [];
  if (stepsInCycles(between).length > 0) {
    const legal = new Set(between.filter(({ link }) => !isRefused(link)).map(arrowName));
    const refused = new Set(between.map(arrowName).filter((name) => !legal.has(name)));
    const tangles = await adviseRefusedFirst(
      codebase,
      (path) => layout.libraryOf(path)?.name,
      (arrow) => refused.has(arrowName(arrow)),
    );
    violations.push(report('no-library-cycles', LIBRARIES, tangles, between));
  }
  const tangled = layout.architecture.rules?.fileCycles === false ? [] : stepsInCycles(within);
  for (const steps of groupBy(tangled, ({ link }) => link.from).values()) {
    const members = new Set(steps.map(({ from }) => from));
    const tangles = await adviseOn(codebase, (path) => (members.has(path) ? path : undefined));
    violations.push(report('no-file-cycles', FILES, tangles, steps));
  }
  return violations.flat();
}

function stepsInCycles(steps: readonly Step[]): Step[] {
  let size = 0;
  const numberOf = memoised<string, number>(() => size++);
  // No cycle passes a member that nothing imports, or one that imports nothing.
  const importing = new Set(steps.map(({ from }) => from));
  const imported = new Set(steps.map(({ to }) => to));
  const edges = steps
    .filter(({ from, to }) => imported.has(from) && importing.has(to))
    .map((step) => ({ from: numberOf(step.from), to: numberOf(step.to), step }));
  return cyclicComponents({ size, edges }).flatMap((part) => part.edges.map(({ step }) => step));
}

/**
 * Reports each file's share of every arrow in a tangle, and not only the advised cut. The best cut
 * can move after any edit, while an arrow enters a tangle only when an import is added.
 */
function report(
  rule: string,
  reason: string,
  tangles: readonly Tangle[],
  steps: readonly Step[],
): Violation[] {
  const stepsOf = groupBy(steps, arrowName);
  return tangles.flatMap(({ members, arrows, cut }) => {
    const id = `${rule} ${members[0]}`;
    const cuts = new Map(cut.map((each) => [arrowName(each), each]));
    const leaving = groupBy(arrows, ({ from }) => from);
    return arrows.flatMap((arrow) => {
      const subject = arrowName(arrow);
      const advised = cuts.get(subject);
      // A search for each of a large tangle's arrows would cost more than the rest of the check.
      const cycle = advised || arrows.length <= 1000 ? cycleThrough(arrow, leaving) : undefined;
      const heading = cycle?.join(' -> ') ?? `${subject}, in a tangle of ${members.length}`;
      const byFile = [...groupBy(stepsOf.get(subject) ?? [], ({ link }) => link.file)];
      // The import that has just closed the cycle need not be the one to cut, so each step names a file.
      const others = (cycle ?? []).slice(1).flatMap((to, index) => {
        const step = arrowName({ from: cycle?.[index] ?? '', to });
        const link = step === subject ? undefined : stepsOf.get(step)?.[0]?.link;
        if (!link || link.from === link.to) return [];
        return [`  ${link.file}:${link.import.line} imports '${link.import.specifier}'`];
      });

      return byFile.map(([file, [first]], index): Violation => {
        const shown = index === 0 ? advised : undefined;
        const { line = 1, specifier } = first?.link.import ?? {};
        const detail = shown
          ? [...others, describeCut(shown)].join('\n')
          : `  ${file} imports '${specifier}'`;
        const tangle = { id, folded: !shown };
        return { rule, file, line, finding: `${heading}\n${detail}`, reason, subject, tangle };
      });
    });
  });
}

type Arrow = Tangle['arrows'][number];

/** The shortest cycle through an arrow, told from its first member in the alphabet. */
function cycleThrough(arrow: Arrow, leaving: ReadonlyMap<string, Arrow[]>): string[] {
  // A map is walked in the order it is filled, which makes this a breadth-first search.
  const cameFrom = new Map([[arrow.to, arrow.from]]);
  for (const member of cameFrom.keys()) {
    if (cameFrom.has(arrow.from)) break;
    for (const { to } of leaving.get(member) ?? []) if (!cameFrom.has(to)) cameFrom.set(to, member);
  }
  const backwards = new Set([arrow.from]);
  for (const member of backwards) backwards.add(cameFrom.get(member) ?? member);
  const cycle = [...backwards].reverse();
  const start = cycle.indexOf(cycle.reduce((a, b) => (a < b ? a : b)));
  return [...cycle.slice(start), ...cycle.slice(0, start + 1)];
}

function arrowName({ from, to }: Arrow): string {
  return `${from} -> ${to}`;
}

function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
