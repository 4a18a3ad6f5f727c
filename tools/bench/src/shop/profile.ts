import { copyFileSync, existsSync, mkdtempSync, readFileSync, renameSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { check } from '../client.js';
import { printTable } from '../table.js';
import type { Stall } from './stall.js';

interface CpuProfile {
  readonly nodes: readonly {
    hitCount?: number;
    callFrame: { url: string; functionName: string };
  }[];
}

/** Records the server while `work` runs, writes NAME.cpuprofile, and prints where the time went. */
export type Profiler = <T>(name: string, work: () => Promise<T>) => Promise<T>;

/** Restarts the shop with a profiler in it. The profiles go to a temporary folder that outlasts the run. */
export async function attachProfiler({ shop, url }: Stall): Promise<Profiler> {
  const folder = mkdtempSync(join(tmpdir(), 'mortise-profiles-'));
  const [script, written] = [join(folder, 'profiler.mjs'), join(folder, 'profile.json')];
  copyFileSync(new URL('../../assets/profiler.mjs.template', import.meta.url), script);
  const server = await shop.restart(url, ['--import', pathToFileURL(script).href]);
  return async (name, work) => {
    process.kill(server.pid, 'SIGUSR2');
    const result = await work();
    process.kill(server.pid, 'SIGUSR2');
    await server.until(() => Promise.resolve(check(existsSync(written), 'no profile')));
    const path = join(folder, `${name}.cpuprofile`);
    renameSync(written, path);
    console.log(`The profile of ${name} is in ${path}\n`);
    // Node's inspector wrote the file.
    printShares(JSON.parse(readFileSync(path, 'utf8')) as CpuProfile);
    return result;
  };
}

function printShares({ nodes }: CpuProfile): void {
  const samples = new Map<string, number>();
  for (const {
    hitCount = 0,
    callFrame: { url, functionName },
  } of nodes) {
    const owner =
      /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(url) ??
      /\/(dist\/[^/]+)/.exec(url) ??
      /^(node):/.exec(url);
    const name = owner?.[1] ?? (url || functionName);
    if (name !== '(idle)') samples.set(name, (samples.get(name) ?? 0) + hitCount);
  }
  const busy = [...samples.values()].reduce((sum, count) => sum + count, 0);
  const largest = [...samples].sort(([, a], [, b]) => b - a).slice(0, 12);
  printTable(
    ['Code', 'Own share of the busy time, %'],
    largest.map(([name, count]) => [name, (100 * count) / busy]),
  );
}
