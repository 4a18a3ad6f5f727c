import { messageOf, withinSeconds, type Logger, type RecurringJob } from '@mortise/modules';
import type { Checkout } from './checkout.js';

/** How long one run waits. Providers that are slower are then followed up in the background. */
const PATIENCE_SECONDS = 3;

export interface ReconcilingJob extends RecurringJob {
  /** Ends what is in the background, and waits for the calls that are under way. */
  stop(): Promise<void>;
}

export function createReconcilingJob({
  checkout,
  logger,
}: {
  readonly checkout: Checkout;
  readonly logger: Logger;
}): ReconcilingJob {
  const stopping = new AbortController();
  const runs = new Set<Promise<unknown>>();
  return {
    name: 'reconcile payments',
    everySeconds: 5,
    // The app starts a job again only once it has ended, so a run must not wait for a provider that hangs.
    run() {
      const run = checkout
        .reconcile(stopping.signal)
        .catch((error: unknown) => {
          logger.error(
            { cause: messageOf(error) },
            'Payments could not be reconciled. It will be tried again.',
          );
        })
        .finally(() => runs.delete(run));
      runs.add(run);
      return withinSeconds(PATIENCE_SECONDS, run).catch(() => undefined);
    },
    async stop() {
      stopping.abort();
      await Promise.all(runs);
    },
  };
}
