import { spawnSync } from 'node:child_process';

/** One whole run of a command, the start of its process included. */
export interface Run {
  readonly seconds: number;
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs Node with a bare environment, because settings such as extra certificates slow its start. */
export function runNode(cwd: string, args: readonly string[]): Run {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(process.execPath, args, {
    cwd,
    env: { PATH: process.env.PATH, NO_COLOR: '1' },
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  if (error) throw error;
  return { seconds: (performance.now() - start) / 1000, status, stdout, stderr };
}

/** Stops the benchmark, since the time of a run that did not do its work means nothing. */
export function verify(isRight: boolean, expected: string, run: Run): void {
  if (!isRight)
    throw new Error(`Expected ${expected}, but got:\n${(run.stdout + run.stderr).slice(-2000)}`);
}

/** The middle one of an odd number of figures. */
export function median(figures: readonly number[]): number {
  return figures.toSorted((a, b) => a - b)[figures.length >> 1] ?? NaN;
}
