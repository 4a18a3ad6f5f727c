import { copyFileSync, existsSync, mkdtempSync, readFileSync, renameSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { check } from '../client.js';
import { printTable } from '../table.js';
import type { Stall } from './stall.js';

interface Frame {
  readonly url: string;
  readonly functionName: string;
  readonly lineNumber: number;
}

interface CpuProfile {
  readonly nodes: readonly {
    hitCount?: number;
    callFrame: Frame;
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
  const busy = nodes.filter(({ callFrame }) => callFrame.functionName !== '(idle)');
  const all = busy.reduce((sum, { hitCount = 0 }) => sum + hitCount, 0);
  for (const [title, nameOf] of [
    ['Package', packageOf],
    ['Function', functionOf],
  ] as const) {
    const samples = new Map<string, number>();
    for (const { hitCount = 0, callFrame } of busy) {
      const name = nameOf(callFrame);
      samples.set(name, (samples.get(name) ?? 0) + hitCount);
    }
    const largest = [...samples].sort(([, a], [, b]) => b - a).slice(0, 10);
    printTable(
      [title, 'Own share of the busy time, %'],
      largest.map(([name, count]) => [name, (100 * count) / all]),
    );
  }
}

function packageOf({ url, functionName }: Frame): string {
  if (url === '') return functionName || '(native)';
  if (url.startsWith('node:')) return 'Node';
  return /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(url)?.[1] ?? "Mortise's bundle";
}

function functionOf({ url, functionName, lineNumber }: Frame): string {
  return `${functionName || '(anonymous)'}${url && `, ${basename(url)}:${lineNumber + 1}`}`;
}
