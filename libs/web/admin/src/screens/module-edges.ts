import type { CompositionReport } from '@mortise/modules';

/** A service with more providers than this, or a foundation such as the clock with twice as many users, would cover the picture in lines. */
const FEW = 2;

export interface Edge {
  readonly from: string;
  readonly to: string;
  /** `from` provides a service that `to` defines and calls. Otherwise `from` uses `to`. */
  readonly isCallback: boolean;
}

/** Every edge that touches `focus`, or with none the few that show the shape of the whole. */
export function edgesOf({ modules, services }: CompositionReport, focus?: string): Edge[] {
  const names = new Set(modules.map(({ name }) => name));
  const all = services
    .flatMap(({ kind, providers, usedBy, overridden }) => {
      const isCallback = kind === 'many' || overridden.length > 0;
      return providers.flatMap((provider) =>
        usedBy.map((user) => ({
          from: isCallback ? provider : user,
          to: isCallback ? user : provider,
          isCallback,
          isCommon: new Set(providers).size > FEW,
        })),
      );
    })
    .filter(({ from, to }) => from !== to && names.has(from) && names.has(to));
  if (focus !== undefined)
    return distinct(all.filter(({ from, to }) => from === focus || to === focus));

  const uses = distinct(all.filter(({ isCallback }) => !isCallback));
  const usesNothing = (name: string): boolean => !uses.some(({ from }) => from === name);
  const callbacks = all.filter(
    ({ from, isCallback, isCommon }) => isCallback && (!isCommon || usesNothing(from)),
  );
  const isFoundation = (name: string): boolean =>
    usesNothing(name) && uses.filter(({ to }) => to === name).length > FEW * 2;
  const drawn = distinct([...callbacks, ...uses]).filter(({ to }) => !isFoundation(to));
  // Edges are removed one at a time, so that two which imply each other do not both go.
  return uses.reduce((kept, edge) => {
    const others = kept.filter(
      ({ from, to, isCallback }) => isCallback || from !== edge.from || to !== edge.to,
    );
    return reaches(others, edge.from, edge.to) ? others : kept;
  }, drawn);
}

function distinct(edges: readonly Edge[]): Edge[] {
  return edges
    .filter(
      (edge, index) =>
        edges.findIndex(({ from, to }) => from === edge.from && to === edge.to) === index,
    )
    .map(({ from, to, isCallback }) => ({ from, to, isCallback }));
}

function reaches(edges: readonly Edge[], start: string, goal: string): boolean {
  const seen = new Set([start]);
  for (const name of seen) for (const { from, to } of edges) if (from === name) seen.add(to);
  return seen.has(goal);
}
