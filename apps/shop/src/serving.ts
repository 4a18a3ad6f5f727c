import { Logger, RecurringJob, type FixedScopes, type Needs } from '@mortise/modules';
import { WebServer } from '@mortise/web-kit';
import { demoUserOf } from './demo-user.js';
import { seedDemo } from './demo.js';
import { runJobs } from './jobs.js';
import type { LiveComposition, Stored } from './live-composition.js';

/** A shop that is answering requests. */
export interface OpenShop {
  readonly url: string;
  /** In demo mode, how to sign in to the admin. */
  readonly demoUser: { readonly email: string; readonly password: string } | undefined;
  /** Finishes the requests and jobs in progress, then closes the database. */
  close(): Promise<void>;
}

const wanted = { server: WebServer, jobs: RecurringJob, logger: Logger } satisfies Needs;

/** How an open shop follows its stored settings at once. */
export interface Renewal {
  rehearse(stored: Stored, scopes?: FixedScopes): Promise<void>;
  renew(): Promise<void>;
}

/** `renewals` holds this shop's for as long as it is open. */
export async function serve(
  shop: LiveComposition,
  demo: boolean,
  renewals: Set<Renewal>,
): Promise<OpenShop> {
  let running = await shop.follow(wanted);
  const { server, jobs, logger } = running.services;
  let demoUser: OpenShop['demoUser'];
  async function prepareDemo(): Promise<void> {
    await seedDemo(shop);
    demoUser = await demoUserOf(shop);
  }
  const url = await server.listen(demo ? prepareDemo : undefined).catch(async (error: unknown) => {
    await running.stop();
    throw error;
  });
  let stopJobs = runJobs(jobs, logger);
  let retiring: Promise<unknown> = Promise.resolve();
  let renewing: Promise<unknown> = Promise.resolve();

  async function switchOver(): Promise<void> {
    const previous = running;
    const next = await previous.renew();
    if (!next) return;
    running = next;
    if (next.services.server !== previous.services.server)
      next.services.server.takeOver?.(previous.services.server);
    logger.info({}, 'The changed settings are in force.');
    // A job may be waiting for a provider, and whoever saved the settings need not wait with it.
    retiring = retiring.then(async () => {
      await stopJobs();
      await previous
        .stop()
        .catch((error: unknown) =>
          logger.error({ err: error }, 'A replaced service did not stop.'),
        );
      stopJobs = runJobs(next.services.jobs, logger);
    });
  }

  function renew(): Promise<void> {
    const done = renewing.then(switchOver);
    renewing = done.catch(() => undefined);
    return done;
  }

  const renewal: Renewal = {
    renew,
    rehearse: (stored, scopes) => running.rehearse(stored, scopes),
  };
  renewals.add(renewal);
  const stopFollowing = runJobs(
    [{ name: 'follow the settings', everySeconds: 1, run: renew }],
    logger,
  );
  logger.info({ url }, 'listening');
  if (demo) logger.warn({}, 'Demo mode: anyone can mark a sale as paid with the test method.');
  return {
    url,
    demoUser,
    async close() {
      logger.info({}, 'stopping');
      renewals.delete(renewal);
      await Promise.all([stopFollowing(), renewing]);
      await Promise.all([running.services.server.close(), retiring.then(() => stopJobs())]).finally(
        running.stop,
      );
    },
  };
}
