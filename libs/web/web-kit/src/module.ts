import { Database } from '@mortise/database';
import { Logger, defineModule, provide, type Module } from '@mortise/modules';
import { Routes } from './routes.js';
import { WebSettings } from './settings.js';
import { WebServer, createWebServer } from './web-server.js';

/** Serves the routes that other modules provide. */
export const webKitModule: Module = defineModule({
  name: 'web-kit',
  settings: [WebSettings],
  provides: [
    provide(WebServer, {
      uses: { database: Database, logger: Logger, routes: Routes, settings: WebSettings },
      create: createWebServer,
      stop: (server) => server.close(),
    }),
  ],
});
