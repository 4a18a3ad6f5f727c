import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, sep } from 'node:path';
import { workspaceRoot, type Project } from '@mortise/workspace';
import { startVitest } from 'vitest/node';
import { provide } from '../run/provisions.js';
import { reportSkipped } from '../run/skipped.js';
import type { Hits } from './figures.js';
import { reusedWorkers } from './reused-workers.js';

/** The part of Istanbul's map that is read here. */
interface CoverageMap {
  files(): string[];
  fileCoverageFor(file: string): { getLineCoverage(): Hits };
}

/** Runs the libraries' tests once, and gives the hits in each of their source files, loaded or not. */
export async function measure(libraries: readonly Project[]): Promise<Map<string, Hits>> {
  const hits = new Map<string, Hits>();
  function onCoverage(coverage: unknown): void {
    // Vitest does not type what its provider reports.
    const map = coverage as CoverageMap;
    for (const file of map.files()) {
      const path = relative(workspaceRoot, file).replaceAll(sep, '/');
      hits.set(path, map.fileCoverageFor(file).getLineCoverage());
    }
  }

  const reportsDirectory = mkdtempSync(join(tmpdir(), 'mortise-coverage-'));
  process.once('exit', () => rmSync(reportsDirectory, { recursive: true, force: true }));
  const wants = await provide();
  const vitest = await startVitest(
    'test',
    libraries.map(({ root }) => `${root}/`),
    {
      root: workspaceRoot,
      run: true,
      cliExclude: ['**/*.slow.test.ts'],
      pool: reusedWorkers,
      isolate: false,
      setupFiles: [join(import.meta.dirname, 'fresh-source.ts')],
      // This package remembers Zod's list of schemas, so it is loaded anew like the source.
      server: { deps: { inline: ['fastify-type-provider-zod'] } },
      reporters: ['default', { onCoverage }],
      coverage: {
        enabled: true,
        provider: 'custom',
        customProviderModule: join(import.meta.dirname, 'own-tests-provider.ts'),
        include: libraries.map(({ root }) => `${root}/src/**/*.{ts,tsx}`),
        exclude: ['**/*.{test,fixture}.*'],
        reporter: [],
        reportOnFailure: true,
        reportsDirectory,
      },
    },
  );
  reportSkipped(wants, vitest);
  return hits;
}
