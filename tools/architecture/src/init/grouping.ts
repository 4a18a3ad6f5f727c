import { between, circlesIn, depthsOf } from './depth.js';
import { baseOf, distinct, groupBy, parentOf } from './folders.js';
import type { Survey } from './survey.js';
import { groupingsByTag } from './tags.js';

/** Libraries that will make one layer. */
export interface Group {
  readonly name: string;
  readonly libraries: readonly string[];
  /** What they have in common, as the start of a sentence. */
  readonly origin: string;
  /** Set if they were grouped by depth: the names of the lower groups of the same stack. */
  readonly above?: readonly string[];
}

/** More layers than this would describe the graph, and no longer an architecture. */
const MOST_LEVELS = 5;

/** Groups the libraries so that no two groups import each other: by tags, by folders, or by depth. */
export function groupsOf(survey: Survey): Group[] {
  const { libraries, uses } = survey;
  const tags = groupingsByTag(survey).find((each) => circlesIn(between(uses, each)).length === 0);
  if (tags) {
    return named(
      [...groupBy(libraries, (folder) => tags.get(folder) ?? '')].map(([tag, members]) => ({
        name: tag.slice(tag.indexOf(':') + 1),
        libraries: members,
        origin: `The libraries tagged ${tag}`,
      })),
    );
  }

  const folders = groupBy(libraries, parentOf);
  if (folders.size === 1) return levelsOf(libraries, survey, '');
  const parents = new Map(libraries.map((folder) => [folder, parentOf(folder)]));
  const direct = uses.filter(({ from, to }) => parents.has(from) && parents.has(to));
  const circles = circlesIn(between(direct, parents));
  const plain = [...folders].filter(([folder]) => !circles.flat().includes(folder));
  const nameOf = (folder: string): string =>
    [...folders.keys()].some((other) => other !== folder && baseOf(other) === baseOf(folder))
      ? folder
      : baseOf(folder) || 'root';
  return named([
    ...plain.map(([folder, members]) => ({
      name: nameOf(folder),
      libraries: members,
      origin: `The libraries in ${folder || 'the top folder'}`,
    })),
    ...circles.flatMap((circle, index) => {
      const members = circle.flatMap((folder) => folders.get(folder) ?? []).sort();
      return levelsOf(members, survey, index === 0 ? '' : `-${index + 1}`);
    }),
  ]);
}

function levelsOf(libraries: readonly string[], { uses }: Survey, suffix: string): Group[] {
  const isMember = new Set(libraries);
  const inner = uses.filter(({ from, to }) => isMember.has(from) && isMember.has(to));
  const depths = depthsOf(inner);
  const deepest = Math.max(0, ...depths.values());
  const top = Math.min(deepest, MOST_LEVELS - 1);
  const imported = new Set(inner.map(({ to }) => to));
  const levelOf = (folder: string): number => {
    const depth = depths.get(folder) ?? 0;
    if (depth === 0) return 0;
    // What imports others, and is imported by none, is likely an app however shallow it is.
    return imported.has(folder) ? Math.ceil((depth * (top - 1)) / (deepest - 1)) : top;
  };
  const names = Array.from({ length: top + 1 }, (_, level) => nameAt(level, top) + suffix);
  return names.map((name, level) => ({
    name,
    libraries: libraries.filter((folder) => levelOf(folder) === level),
    origin:
      top === 0
        ? 'These libraries'
        : `The libraries at level ${level + 1} of ${top + 1}, by the depth of their imports,`,
    above: names.slice(0, level),
  }));
}

function nameAt(level: number, top: number): string {
  if (top === 0) return 'libraries';
  if (level === 0) return 'foundation';
  if (level === top) return 'top';
  return top === 2 ? 'middle' : `level-${level + 1}`;
}

/** A layer's name goes into selectors and rules' names, so it is plain, and no other layer's. */
function named(groups: readonly Group[]): Group[] {
  const taken = new Set(distinct(groups.filter(({ above }) => above).map(({ name }) => name)));
  return groups.map((group) => {
    if (group.above) return group;
    const plain = group.name.replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '') || 'layer';
    let name = plain;
    for (let copy = 2; taken.has(name); copy++) name = `${plain}-${copy}`;
    taken.add(name);
    return { ...group, name };
  });
}
