import { Logger, RecurringJob, type Composition } from '@mortise/modules';
import { WebServer } from '@mortise/web-kit';
import { demoUserOf } from './demo-user.js';
import { seedDemo } from './demo.js';
import { runJobs } from './jobs.js';

/** A shop that is answering requests. */
export interface OpenShop {
  readonly url: string;
  /** In demo mode, how to sign in to the admin. */
  readonly demoUser: { readonly email: string; readonly password: string } | undefined;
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
  let demoUser: OpenShop['demoUser'];
  async function prepareDemo(): Promise<void> {
    await seedDemo(shop);
    demoUser = await demoUserOf(shop);
  }
  const url = await server.listen(demo ? prepareDemo : undefined).catch(async (error: unknown) => {
    await stop();
    throw error;
  });
  const stopJobs = runJobs(jobs, logger);
  logger.info({ url }, 'listening');
  if (demo) logger.warn({}, 'Demo mode: anyone can mark a sale as paid with the test method.');
  return {
    url,
    demoUser,
    async close() {
      logger.info({}, 'stopping');
      await Promise.all([server.close(), stopJobs()]).finally(stop);
    },
  };
}
