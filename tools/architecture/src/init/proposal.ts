import type { Architecture, Layer } from '../config/architecture.js';
import { between, depthsOf, reachedFrom } from './depth.js';
import { distinct } from './folders.js';
import { libraryGlobs, looseGlobs } from './globs.js';
import { groupsOf, type Group } from './grouping.js';
import type { Survey, Use } from './survey.js';

/** The architecture that allows what the code does today, apart from its cycles. The lowest layer is first. */
export function propose(survey: Survey): Architecture {
  const groups = groupsOf(survey);
  const layerOf = new Map(
    groups.flatMap(({ name, libraries }) => libraries.map((it) => [it, name])),
  );
  const direct = survey.uses.filter(({ from, to }) => layerOf.has(from) && layerOf.has(to));
  const links = [
    ...between(direct, layerOf),
    ...groups.flatMap(({ name, above = [] }) => above.map((to) => ({ from: name, to }))),
  ];
  const depths = depthsOf(links);
  const ordered = groups.toSorted((a, b) => (depths.get(a.name) ?? 0) - (depths.get(b.name) ?? 0));

  const layerFor = (group: Group): Layer => {
    const own = survey.uses.filter(({ from }) => layerOf.get(from) === group.name);
    const used = new Set(own.map(({ to }) => layerOf.get(to)));
    const reached = reachedFrom(group.name, links);
    const names = ordered.map(({ name }) => name).reverse();
    const allowed = names.filter((name) => used.has(name) || reached.has(name));
    const files = distinct(own.map(({ to }) => to).filter((to) => !layerOf.has(to)));
    const imported = names
      .filter((name) => used.has(name))
      .map((name) => (name === group.name ? 'each other' : name));
    const fact = imported.length > 0 ? sentenceOf(imported) : 'no other library';
    return {
      libraries: libraryGlobs(group.libraries, survey),
      mayImport: [
        ...allowed.map((name) => `layer:${name}`),
        ...files.map((file) => survey.selectorOf(file)),
      ],
      reason: `${group.origin} imported ${fact} when this was proposed. TODO: say why.`,
    };
  };
  const layers = new Map(ordered.map((group) => [group.name, layerFor(group)]));

  const isRefused = ({ from, to }: Use): boolean => {
    const layer = layers.get(layerOf.get(from) ?? '');
    const selector = layerOf.has(to) ? `layer:${layerOf.get(to)}` : survey.selectorOf(to);
    return layer !== undefined && !layer.mayImport.includes(selector);
  };
  const forTests = distinct(
    survey.testUses.filter(isRefused).map(({ to }) => survey.selectorOf(to)),
  );
  const loose = looseGlobs(survey);
  return {
    layers: Object.fromEntries(layers),
    ...(loose.length > 0 && { loose }),
    ...(forTests.length > 0 && { tests: { mayImport: forTests } }),
  };
}

function sentenceOf(words: readonly string[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(', ')} and ${words.at(-1)}` : words.join();
}
