import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Break } from './breaks.js';

/** How a library's tests ended. */
export type Outcome = 'passed' | 'failed' | 'hung';

/** Runs a library's tests in a process of their own, since a break may make them loop for ever. */
export async function trial(
  root: string,
  planted?: { readonly fault: Break; readonly patienceMs: number },
): Promise<Outcome> {
  // Tests that are cut short do not remove their scratch folders.
  const scratch = mkdtempSync(join(tmpdir(), 'mortise-trial-'));
  const args = planted ? [root, JSON.stringify(planted.fault)] : [root];
  const child = fork(join(import.meta.dirname, 'trial-process.ts'), args, {
    env: { ...process.env, TMPDIR: scratch },
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    // In a group of its own, so that its workers end with it.
    detached: true,
  });
  function end(): void {
    const isRunning = child.exitCode === null && child.signalCode === null;
    if (isRunning && child.pid !== undefined) process.kill(-child.pid, 'SIGKILL');
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
  process.once('exit', end);

  const closed = once(child, 'close');
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise<Outcome>((resolve, reject) => {
      if (planted) timer = setTimeout(resolve, planted.patienceMs, 'hung');
      child.once('message', (said) => resolve(said === 'passed' ? 'passed' : 'failed'));
      closed.then(() => reject(new Error(`The tests of ${root} could not be run.`)), reject);
    });
  } finally {
    clearTimeout(timer);
    process.off('exit', end);
    end();
    await closed;
  }
}
