import { setMaxListeners } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { messageOf, type Logger, type RecurringJob } from '@mortise/modules';

/** Runs each job now and then at its interval. The result stops them, and waits for runs in progress. */
export function runJobs(jobs: readonly RecurringJob[], logger: Logger): () => Promise<void> {
  const stopping = new AbortController();
  const { signal } = stopping;
  // Each waiting job listens to the signal, and Node warns of a leak from the eleventh listener.
  setMaxListeners(jobs.length, signal);
  const loops = jobs.map(async (job) => {
    while (!signal.aborted) {
      try {
        await job.run();
      } catch (error) {
        logger.error(
          { job: job.name, cause: messageOf(error) },
          'A job failed. It will run again.',
        );
      }
      // The wait rejects only when it is cut short.
      await setTimeout(job.everySeconds * 1000, undefined, { signal }).catch(() => undefined);
    }
  });
  return async () => {
    stopping.abort();
    await Promise.all(loops);
  };
}
