import type { Arrow, Facade } from '../../config/architecture.js';
import type { Layout, Library } from '../../model/model.js';
import type { Target } from '../../reading/codebase.js';
import { breach, type Link, type LinkJudge, type LinkRule } from './link.js';

/** The rules that a configuration states: its layers, façades, arrows and contracts. */
export function statedRules(layout: Layout): LinkRule[] {
  const { arrows = [], contracts = [] } = layout.architecture;
  return [
    layerRule(layout),
    ...arrows.map((arrow) => arrowRule(layout, arrow)),
    ...contracts.map(({ name, libraries, mayImport, reason }): LinkRule => {
      const bound = new Set<Library | undefined>(layout.select(libraries));
      const allows = layout.matcher(mayImport);
      const allowsTests = layout.matcher(layout.architecture.tests?.mayImport ?? []);
      return (file) => {
        if (!bound.has(layout.libraryOf(file))) return undefined;
        return (link) => {
          if (!leavesForLibrary(link) || allows(link.target)) return undefined;
          if (layout.isTest(file) && allowsTests(link.target)) return undefined;
          return breach(link, name, reason);
        };
      };
    }),
  ];
}

/** Makes a test of whether an arrow forbids a target. Within one library, only `file:` can. */
export function forbiddenBy(
  layout: Layout,
  { mustNotImport }: Arrow,
): (target: Target, isOwn: boolean) => boolean {
  const abroad = layout.matcher(mustNotImport);
  const atHome = layout.matcher(mustNotImport.filter((selector) => /^(!|file:)/.test(selector)));
  return (target, isOwn) => {
    if (isOwn) return atHome(target);
    const aliasOf = target.kind === 'npm' ? target.aliasOf : undefined;
    return abroad(target) || (aliasOf !== undefined && abroad({ kind: 'npm', name: aliasOf }));
  };
}

/** Makes a test of whether an import leads to a loose file that its layer's `mayImport` names. */
export function invitedLooseFiles(layout: Layout): (link: Link) => boolean {
  const layers = Object.entries(layout.architecture.layers);
  const allows = new Map(layers.map(([name, { mayImport }]) => [name, layout.matcher(mayImport)]));
  return ({ from, target }) =>
    target.kind === 'file' &&
    layout.isLoose(target.path) &&
    allows.get(from?.layer ?? '')?.(target) === true;
}

function arrowRule(layout: Layout, arrow: Arrow): LinkRule {
  const binds = layout.matcher(arrow.from);
  const forbids = forbiddenBy(layout, arrow);
  const sparesTests = arrow.exceptTests === true || arrow.through !== undefined;
  const judge: LinkJudge = (link) =>
    forbids(link.target, link.from === link.to && link.to !== undefined)
      ? breach(link, arrow.name, arrow.reason)
      : undefined;
  return (path) =>
    binds({ kind: 'file', path }) && !(sparesTests && layout.isTest(path)) ? judge : undefined;
}

/** For a library that has a façade, the façade's rule takes the place of the layer's. */
function layerRule(layout: Layout): LinkRule {
  const { layers, facades = [], tests } = layout.architecture;
  const allowsTests = layout.matcher(tests?.mayImport ?? []);
  const rules = new Map(
    Object.entries(layers).map(([name, { mayImport, reason }]) => [
      name,
      { allows: layout.matcher(mayImport), reason },
    ]),
  );
  const fronts = new Map<Library | undefined, { front: Library; facade: Facade }>();
  for (const facade of facades)
    for (const front of layout.select([facade.library]))
      for (const part of layout.select(facade.parts))
        if (part !== front) fronts.set(part, { front, facade });

  return (file) => (link) => {
    if (!leavesForLibrary(link)) return undefined;
    const { from, to, target } = link;
    const behind = fronts.get(to);
    if (behind) {
      if (from === behind.front) return undefined;
      const detail = `, which is a part of ${behind.front.name}`;
      return breach(link, 'parts-through-the-facade', behind.facade.reason, { detail });
    }
    const rule = from && rules.get(from.layer);
    if (!rule || rule.allows(target)) return undefined;
    if (layout.isTest(file) && allowsTests(target)) return undefined;
    return breach(link, `layer-${from.layer}`, rule.reason);
  };
}

function leavesForLibrary({ from, to, target }: Link): boolean {
  return to !== undefined && to !== from && target.kind === 'file';
}
