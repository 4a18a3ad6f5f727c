import type { Arrow } from '../../config/architecture.js';
import { memoised } from '../../model/globs.js';
import type { Layout } from '../../model/model.js';
import type { Violation } from '../rule.js';
import { labelOf, type Link } from './link.js';
import { forbiddenBy } from './stated-rules.js';

/** Finds what files must not load, however many files lie between. */
export function throughFiles(
  layout: Layout,
  arrows: readonly Arrow[],
  shipped: readonly Link[],
): Violation[] {
  if (arrows.length === 0) return [];
  const importersOf = memoised<string, Link[]>(() => []);
  for (const link of shipped)
    if (link.target.kind === 'file') importersOf(link.target.path).push(link);

  return arrows.flatMap((arrow) => {
    const matches = layout.matcher(arrow.from);
    const isBound = memoised((path: string) => matches({ kind: 'file', path }));
    const forbids = forbiddenBy(layout, arrow);
    const goals = new Map<string, Link[]>();
    for (const link of shipped) {
      if (!forbids(link.target, link.to !== undefined && link.from === link.to)) continue;
      const same = goals.get(labelOf(link)) ?? [];
      goals.set(labelOf(link), same);
      same.push(link);
    }

    return [...goals].flatMap(([label, lastSteps]) => {
      // One search runs backwards from each forbidden thing, and notes each file's next step to it.
      const next = new Map(lastSteps.map((link) => [link.file, link]));
      const direct = new Set(next.keys());
      const violations: Violation[] = [];
      for (const [file, first] of next) {
        if (!isBound(file)) {
          for (const link of importersOf(file))
            if (!next.has(link.file) && !forbids(link.target, link.from === link.to))
              next.set(link.file, link);
          continue;
        }
        // A direct import has been reported with the other single imports.
        if (direct.has(file)) continue;
        const steps = stepsFrom(first, next, direct);
        const last = steps.at(-1) ?? first;
        if (!forbids(last.target, last.to !== undefined && last.to === first.from)) continue;
        const path = steps.map((step) =>
          step.target.kind === 'file' ? step.target.path : labelOf(step),
        );
        violations.push({
          rule: arrow.name,
          file,
          line: first.import.line,
          finding: `${first.from?.name ?? file} -> ${label}: through ${path.join(' -> ')}`,
          reason: arrow.reason,
          subject: label,
        });
      }
      return violations;
    });
  });
}

function stepsFrom(
  first: Link,
  next: ReadonlyMap<string, Link>,
  direct: ReadonlySet<string>,
): Link[] {
  const steps = [first];
  for (const { file, target } of steps) {
    const step = !direct.has(file) && target.kind === 'file' && next.get(target.path);
    if (step) steps.push(step);
  }
  return steps;
}
