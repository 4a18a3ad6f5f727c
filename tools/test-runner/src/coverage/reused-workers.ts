// Starting a process and loading its packages costs more than the tests of most files, so files share one.
import { readFileSync } from 'node:fs';
import {
  ForksPoolWorker,
  type PoolRunnerInitializer,
  type PoolTask,
  type WorkerRequest,
} from 'vitest/node';

/** While coverage is measured, V8 frees little of what a file has loaded. */
const MOST_FILES = 30;

/** A file that does one of these changes the process itself, and the next file could notice. */
const CHANGES_ITS_PROCESS =
  /\bvi\.(?:mock|doMock|stubEnv|stubGlobal|useFakeTimers|setSystemTime)\b|\bprocess\.(?:chdir|env|on|once)\b|\bglobalThis\b|\.prototype\b/;

const needsOwnProcess = ({ filepath }: { filepath: string }): boolean =>
  CHANGES_ITS_PROCESS.test(readFileSync(filepath, 'utf8'));

class ReusedWorker extends ForksPoolWorker {
  #filesLeft = MOST_FILES;

  override send(message: WorkerRequest): void {
    if (message.type === 'run')
      this.#filesLeft = message.context.files.some(needsOwnProcess) ? 0 : this.#filesLeft - 1;
    super.send(message);
  }

  canReuse({ context }: PoolTask): boolean {
    return this.#filesLeft > 0 && !context.files.some(needsOwnProcess);
  }
}

/** Vitest's pool of processes, in which one runs several test files in turn. It needs `fresh-source.ts`. */
export const reusedWorkers: PoolRunnerInitializer = {
  name: 'reused',
  createPoolWorker: (options) => Object.assign(new ReusedWorker(options), { name: 'reused' }),
};
