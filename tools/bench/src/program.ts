import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

const running = new Set<ChildProcess>();

export interface Program {
  readonly pid: number;
  /** Resident memory now. */
  mebibytes(): number;
  /** Tries `work` until it succeeds, and gives up if the program ends. */
  until<T>(work: () => Promise<T>): Promise<T>;
  /** Resolves when it has ended well. */
  finished(): Promise<void>;
  stop(): Promise<void>;
}

/** Runs Node in production mode, with its output in the file `log`. */
export function startNode(
  cwd: string,
  args: readonly string[],
  settings: Readonly<Record<string, string>>,
): Program {
  const path = join(cwd, 'log');
  const log = openSync(path, 'w');
  const env = { PATH: process.env.PATH, NODE_ENV: 'production', ...settings };
  const child = spawn(process.execPath, args, { cwd, env, stdio: ['ignore', log, log] });
  closeSync(log);
  running.add(child);
  const ended = once(child, 'exit').then(() => running.delete(child));
  const failure = (cause?: unknown): Error =>
    new Error(`${args.join(' ')} failed:\n${readFileSync(path, 'utf8').slice(-2000)}`, { cause });

  return {
    pid: child.pid ?? NaN,
    mebibytes: () => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(child.pid)])) / 1024,
    async until(work) {
      for (const deadline = performance.now() + 120_000; ; await setTimeout(10)) {
        try {
          return await work();
        } catch (error) {
          if (!running.has(child) || performance.now() > deadline) throw failure(error);
        }
      }
    },
    async finished() {
      await ended;
      if (child.exitCode !== 0) throw failure();
    },
    async stop() {
      child.kill();
      // A server that is stuck must not hold up the run.
      void setTimeout(30_000, undefined, { ref: false }).then(() => child.kill('SIGKILL'));
      await ended;
    },
  };
}

export async function stopPrograms(): Promise<void> {
  await Promise.all([...running].map((child) => (child.kill('SIGKILL'), once(child, 'exit'))));
}

/** Arguments that make Node print its peak memory as it ends. */
export const PRINT_PEAK = [
  '--import',
  'data:text/javascript,process.on("exit",()=>console.log("peak",process.resourceUsage().maxRSS))',
];

/** Reads what `PRINT_PEAK` printed. */
export function peakMegabytes(output: string): number {
  return (Number(/peak (\d+)/.exec(output)?.[1]) * 1024) / 1e6;
}
