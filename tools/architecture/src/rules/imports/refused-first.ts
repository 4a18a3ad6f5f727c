import type { Tangle } from '../../adviser/advice.js';
import { adviseOn } from '../../adviser/advise.js';
import type { Codebase } from '../../reading/codebase.js';

type Arrow = Tangle['arrows'][number];

/**
 * Advises as `adviseOn` does, but cuts first the arrows that another rule refuses. Those must go
 * anyway, and advice to cut a legal arrow in their place would contradict that rule.
 */
export async function adviseRefusedFirst(
  codebase: Codebase,
  memberOf: (path: string) => string | undefined,
  isRefused: (arrow: Arrow) => boolean,
): Promise<Tangle[]> {
  const tangles = await adviseOn(codebase, memberOf);
  if (!tangles.some(({ arrows }) => arrows.some(isRefused))) return tangles;

  const files = codebase.files.map((file) => ({
    ...file,
    imports: file.imports.filter(
      ({ target }) =>
        target.kind !== 'file' ||
        !isRefused({ from: memberOf(file.path) ?? '', to: memberOf(target.path) ?? '' }),
    ),
  }));
  const legalCuts = (await adviseOn({ ...codebase, files }, memberOf)).flatMap(({ cut }) => cut);
  const { curesFor } = await import('../../adviser/cures/cures.js');

  const advised: Tangle[] = [];
  for (const { members, arrows } of tangles) {
    const others = legalCuts.filter(({ from }) => members.includes(from));
    const isCut = (arrow: Arrow): boolean =>
      others.some(({ from, to }) => from === arrow.from && to === arrow.to);
    const kept = arrows.filter((arrow) => !isRefused(arrow) && !isCut(arrow));
    const cut: Arrow[] = [];
    for (const arrow of arrows.filter(isRefused))
      (closesCycle(arrow, kept) ? cut : kept).push(arrow);
    const cures = await curesFor(codebase, memberOf, { members, arrows, cut });
    advised.push({ members, arrows, cut: [...cures, ...others], isMinimal: false });
  }
  return advised;
}

function closesCycle(arrow: Arrow, arrows: readonly Arrow[]): boolean {
  const reached = new Set([arrow.to]);
  for (const member of reached)
    for (const { from, to } of arrows) if (from === member) reached.add(to);
  return reached.has(arrow.from);
}
