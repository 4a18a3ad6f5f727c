import { Logger, RecurringJob, type Composition } from '@mortise/modules';
import { WebServer } from '@mortise/web-kit';
import { seedDemo } from './demo.js';
import { runJobs } from './jobs.js';

/** A shop that is answering requests. */
export interface OpenShop {
  readonly url: string;
  /** Finishes the requests and jobs in progress, then closes the database. */
  close(): Promise<void>;
}

export async function serve(shop: Composition, demo: boolean): Promise<OpenShop> {
  const { services, stop } = await shop.start({
    server: WebServer,
    jobs: RecurringJob,
    logger: Logger,
  });
  const { server, jobs, logger } = services;
  const url = await server
    .listen(demo ? () => seedDemo(shop) : undefined)
    .catch(async (error: unknown) => {
      await stop();
      throw error;
    });
  const stopJobs = runJobs(jobs, logger);
  logger.info({ url }, 'listening');
  if (demo) logger.warn({}, 'Demo mode: anyone can mark a sale as paid with the test method.');
  return {
    url,
    async close() {
      logger.info({}, 'stopping');
      await Promise.all([server.close(), stopJobs()]).finally(stop);
    },
  };
}
