import { CatalogImport } from '@mortise/catalog-files';
import { Logger, RecurringJob } from '@mortise/modules';
import { ProductRepository } from '@mortise/product';
import { WebServer } from '@mortise/web-kit';
import { seedDemo } from '../demo.js';
import { runJobs } from '../jobs.js';
import { composeShop, withServices } from '../shop.js';

export interface ServeFlags {
  readonly port?: string;
  readonly host?: string;
  readonly demo?: boolean;
}

export async function serve({ port, host, demo }: ServeFlags): Promise<void> {
  // The handlers stay: a terminal and npm each send the signal, and the second must not cut in.
  const signalled = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  const shop = await composeShop({ web: { port, host } });
  const wanted = {
    server: WebServer,
    jobs: RecurringJob,
    logger: Logger,
    products: ProductRepository,
    importer: CatalogImport,
  };
  await withServices(shop, wanted, async ({ server, jobs, logger, products, importer }) => {
    const url = await server.listen(demo ? () => seedDemo(products, importer) : undefined);
    const stopJobs = runJobs(jobs, logger);
    logger.info({ url }, 'listening');
    console.log(`Mortise is open at ${url}`);

    logger.info({ signal: await signalled }, 'stopping');
    await Promise.all([server.close(), stopJobs()]);
  });
}
