import { Database, provideSchema } from '@mortise/database';
import { Clock, Logger, RecurringJob, defineModule, provide, type Module } from '@mortise/modules';
import { MoneySettings } from '@mortise/money';
import { german } from './german.js';
import { webCoreSchema } from './migrations.js';
import { RateLimits, createRateLimits, pruneTries } from './server/rate-limits.js';
import { PageServer, createPageServer } from './pages/page-server.js';
import { SlotContent } from './pages/slot.js';
import { Permission } from './permission.js';
import { RequestObserver } from './server/request-observer.js';
import { RequestWrapper } from './server/request-wrapper.js';
import { Routes } from './server/routes.js';
import { WebSettings } from './settings.js';
import { Translations, provideTranslations } from './translations.js';
import { WebServer, createWebServer } from './server/web-server.js';

/** Serves the routes that other modules provide. */
export const webCoreModule: Module = defineModule({
  name: 'web-core',
  settings: [WebSettings],
  provides: [
    provideSchema(webCoreSchema),
    provideTranslations('de', german),
    provide(WebServer, {
      uses: {
        database: Database,
        logger: Logger,
        routes: Routes,
        permissions: Permission,
        observers: RequestObserver,
        wrappers: RequestWrapper,
        settings: WebSettings,
      },
      create: createWebServer,
      stop: (server) => server.close(),
    }),
    provide(PageServer, {
      uses: {
        clock: Clock,
        logger: Logger,
        money: MoneySettings,
        web: WebSettings,
        translations: Translations,
        contents: SlotContent,
      },
      create: createPageServer,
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
