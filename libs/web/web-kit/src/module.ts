import { Database, provideSchema } from '@mortise/database';
import { Clock, Logger, RecurringJob, defineModule, provide, type Module } from '@mortise/modules';
import { webKitSchema } from './migrations.js';
import { RateLimits, createRateLimits, pruneTries } from './rate-limits.js';
import { Routes } from './routes.js';
import { WebSettings } from './settings.js';
import { WebServer, createWebServer } from './web-server.js';

/** Serves the routes that other modules provide. */
export const webKitModule: Module = defineModule({
  name: 'web-kit',
  settings: [WebSettings],
  provides: [
    provideSchema(webKitSchema),
    provide(WebServer, {
      uses: { database: Database, logger: Logger, routes: Routes, settings: WebSettings },
      create: createWebServer,
      stop: (server) => server.close(),
    }),
    provide(RateLimits, {
      uses: { database: Database, clock: Clock, settings: WebSettings },
      create: createRateLimits,
    }),
    provide(RecurringJob, {
      uses: { database: Database, clock: Clock },
      create: (needs) => ({
        name: 'prune rate limits',
        everySeconds: 600,
        run: () => pruneTries(needs),
      }),
    }),
  ],
});
