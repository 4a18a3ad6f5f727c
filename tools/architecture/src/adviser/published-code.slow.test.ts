import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { cruise } from 'dependency-cruiser';
import { expect, it } from 'vitest';
import { readCodebase } from '../reading/read-codebase.js';
import { makeRepository } from '../repository.fixture.js';
import { adviseOn } from './advise.js';
import { bestGreedySize, graphOf, hasCycle } from './graph/graphs.fixture.js';

/** Fetches a package from the registry, and runs none of its code. */
function unpack(name: string): string {
  const cwd = makeRepository({});
  execFileSync('npm', ['pack', '--silent', '--ignore-scripts', name], { cwd });
  execFileSync('tar', ['xzf', readdirSync(cwd)[0]], { cwd });
  return join(cwd, 'package');
}

/** Reads the imports between the files that match, as dependency-cruiser sees them. */
async function cruiserGraph(baseDir: string, ending: string) {
  const files = readdirSync(baseDir, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(ending))
    .map((file) => file.replaceAll('\\', '/'))
    .sort();
  const options = { baseDir, tsPreCompilationDeps: true, skipAnalysisNotInRules: true };
  const { output } = await cruise(files, options, { extensions: [ending] });
  if (typeof output === 'string') throw new Error(output);
  const numbers = new Map(files.map((file, node) => [file, node]));
  const pairs = output.modules.flatMap(({ source, dependencies }) =>
    dependencies.map(({ resolved }) => [numbers.get(source), numbers.get(resolved)]),
  );
  return {
    files,
    ...graphOf(
      files.length,
      pairs.filter((pair) => !pair.includes(undefined)),
    ),
  };
}

/** Finds tangles by their definition, so that the adviser's own search is not its judge. */
function tanglesOf({ files, edges }: Awaited<ReturnType<typeof cruiserGraph>>): string[][] {
  const targets = files.map((_, node) =>
    edges.filter(({ from }) => from === node).map(({ to }) => to),
  );
  const reaches = targets.map((first) => {
    const found = new Set(first);
    for (const node of found) for (const to of targets[node]) found.add(to);
    return found;
  });
  return files
    .map((_, a) => files.filter((_, b) => reaches[a].has(b) && reaches[b].has(a)))
    .filter((members, node) => members[0] === files[node]);
}

it.runIf(process.env.MODE === 'full').each([
  ['rxjs@7.8.2', 'src', '.ts'],
  ['@vendure/core@3.8.2', 'dist', '.d.ts'],
])("leaves no cycle in dependency-cruiser's graph of %s", async (name, folder, ending) => {
  const root = join(unpack(name), folder);
  const codebase = await readCodebase(root, { ignore: ['**/*.js'] });
  const tangles = await adviseOn(codebase, (path) => path);
  const graph = await cruiserGraph(root, ending);
  const keyOf = ({ from, to }: { from: number; to: number }) =>
    `${graph.files[from]} ${graph.files[to]}`;
  const keysOf = (arrows: readonly { from: string; to: string }[]) =>
    arrows.map(({ from, to }) => `${from} ${to}`);

  expect(codebase.files.map(({ path }) => path)).toEqual(graph.files);
  expect(tangles.map(({ members }) => members).sort()).toEqual(tanglesOf(graph).sort());
  const chosen = new Set(keysOf(tangles.flatMap(({ cut }) => cut)));
  const cut = graph.edges.filter((edge) => chosen.has(keyOf(edge)));
  expect(cut).toHaveLength(chosen.size);
  expect(hasCycle(graph, cut)).toBe(false);
  expect(
    cut.filter(
      (edge) =>
        !hasCycle(
          graph,
          cut.filter((other) => other !== edge),
        ),
    ),
  ).toEqual([]);
  expect(tangles.every(({ isMinimal }) => isMinimal)).toBe(true);

  const arrows = new Set(keysOf(tangles.flatMap((tangle) => tangle.arrows)));
  const edges = graph.edges.filter((edge) => arrows.has(keyOf(edge)));
  const greedy = bestGreedySize({ size: graph.size, edges });
  expect(cut.length).toBeLessThanOrEqual(greedy);
  const sizes = tangles.map(({ members }) => members.length).join(', ');
  console.log(
    `${name}: ${graph.size} files; tangles of ${sizes}; ${arrows.size} arrows; cut ${cut.length}; greedy ${greedy}`,
  );
});
