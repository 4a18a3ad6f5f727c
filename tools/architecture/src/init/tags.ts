import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { distinct } from './folders.js';
import type { Survey } from './survey.js';

/** The kinds of Nx tag that most often mean a layer, the likeliest first. */
const USUAL = ['layer', 'type'];

/** For each kind of Nx tag, such as `type:`, that every library has once: each library's tag. */
export function groupingsByTag({ codebase, libraries }: Survey): Map<string, string>[] {
  const manifests = new Map(codebase.packages.map(({ folder, manifest }) => [folder, manifest]));
  const tagged = libraries.map((folder) => ({
    folder,
    tags: distinct([
      ...tagsIn(manifests.get(folder)?.['nx']),
      ...tagsIn(projectIn(join(codebase.root, folder))),
    ]),
  }));
  const kinds = distinct(tagged.flatMap(({ tags }) => tags.map(kindOf)));
  return [...new Set([...USUAL, ...kinds])].flatMap((kind) => {
    const pairs = tagged.flatMap(({ folder, tags }) => {
      const [tag, second] = tags.filter((each) => kindOf(each) === kind);
      return tag && !second ? [[folder, tag] as const] : [];
    });
    const { size } = new Set(pairs.map(([, tag]) => tag));
    // A tag that every library shares says nothing, and one that each has alone is likely a name.
    const groups = size > 1 && (size < libraries.length || USUAL.includes(kind));
    return pairs.length === libraries.length && groups ? [new Map(pairs)] : [];
  });
}

function kindOf(tag: string): string {
  return tag.slice(0, Math.max(0, tag.indexOf(':')));
}

function tagsIn(project: unknown): string[] {
  const tags = typeof project === 'object' && project !== null && 'tags' in project && project.tags;
  return Array.isArray(tags) ? tags.filter((tag) => typeof tag === 'string') : [];
}

function projectIn(folder: string): unknown {
  const path = join(folder, 'project.json');
  if (!existsSync(path)) return undefined;
  // Nx allows comments and closing commas. Strings are matched so that they are passed over.
  const text = readFileSync(path, 'utf8').replace(
    /("(?:\\.|[^"\\])*")|\/\/.*|\/\*[^]*?\*\/|,(?=\s*[\]}])|^\uFEFF/g,
    '$1',
  );
  try {
    return JSON.parse(text);
  } catch {
    // Tags are only hints, and the reader has accepted this file.
    return undefined;
  }
}
