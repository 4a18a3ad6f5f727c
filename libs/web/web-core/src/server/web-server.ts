import { randomUUID } from 'node:crypto';
import type { Database } from '@mortise/database';
import { MortiseError, messageOf, oneService, type Logger, type Service } from '@mortise/modules';
import Fastify, { type FastifyInstance } from 'fastify';
import { serveHealth } from './health.js';
import { refuseOverload } from './overload.js';
import { portOf, type Port } from './port.js';
import { setRetryAfter, problemOf, sendProblem } from './problem.js';
import { refuseUnfitText } from './unfit-text.js';
import type { Permission } from '../permission.js';
import { observeRequests, type RequestObserver } from './request-observer.js';
import { wrapRequests, type RequestWrapper } from './request-wrapper.js';
import { requireGuard, type Routes } from './routes.js';
import type { WebSettings } from '../settings.js';

/** The port that each server answers on, by its table of routes, which is the same behind any wrapper. */
const ports = new WeakMap<readonly RouteInfo[], Port>();

/** One entry in the server's table of routes. */
export interface RouteInfo {
  readonly method: string;
  readonly url: string;
  readonly permission: string | undefined;
}

/** The shop's HTTP server. */
export interface WebServer {
  readonly routes: readonly RouteInfo[];
  /** Takes the port, runs `prepare` while early requests wait, and returns the address. */
  listen(prepare?: () => Promise<void>): Promise<string>;
  /** Answers on the port of `previous` from now on, and drops no connection. Closing `previous` then leaves the port open. */
  takeOver?(previous: WebServer): void;
  /** Takes no more requests, and waits up to 25 seconds for those in progress. */
  close(): Promise<void>;
}

/** The service through which an app serves. */
export const WebServer: Service<WebServer, 'one'> = oneService('WebServer');

interface WebServerNeeds {
  readonly database: Database;
  readonly logger: Logger;
  readonly routes: readonly Routes[];
  readonly permissions: readonly Permission[];
  readonly observers: readonly RequestObserver[];
  readonly wrappers?: readonly RequestWrapper[];
  readonly settings: WebSettings;
}

export async function createWebServer(needs: WebServerNeeds): Promise<WebServer> {
  const { database, logger, routes, settings } = needs;
  const rerouting = routes.filter((group) => group.reroute !== undefined);
  const app = Fastify({
    rewriteUrl: ({ method = 'GET', url = '/' }) =>
      rerouting.reduce((given, group) => group.reroute?.(method, given) ?? given, url),
    bodyLimit: settings.maxBodyBytes,
    trustProxy: settings.trustedProxies.length > 0 && [...settings.trustedProxies],
    requestTimeout: 60_000,
    routerOptions: { maxParamLength: 4000 },
    genReqId: () => randomUUID(),
    frameworkErrors: (error, _request, reply) => void sendProblem(reply, error),
  });
  app.removeContentTypeParser('text/plain');
  app.setErrorHandler((error, _request, reply) => sendProblem(reply, error));
  app.setNotFoundHandler(({ method }) => {
    throw new MortiseError(
      'not-found',
      'route-not-found',
      `There is no ${method} route at this address.`,
    );
  });
  app.addHook('preValidation', (request, _reply, done) => {
    refuseUnfitText(request);
    done();
  });
  wrapRequests(app, needs.wrappers ?? []);
  let preparing: Promise<unknown> | undefined;
  app.addHook('onRequest', async () => preparing);
  observeRequests(app, logger, needs.observers);
  refuseOverload(app, settings.maxRequestsPerRoute);
  app.addHook('onError', (_request, reply, error, done) => {
    setRetryAfter(reply, problemOf(error));
    done();
  });
  const table = listRoutes(app, needs.permissions);

  serveHealth(app, database);
  for (const group of routes) await app.register(async (scope) => group.register(scope));
  await app.ready();
  ports.set(table, portOf(app));
  let inherited = false;

  return {
    routes: table,

    async listen(prepare) {
      const { host, port } = settings;
      const listening = app.listen({ host, port }).catch((error: unknown) => {
        throw cannotListen(error, settings);
      });
      await (preparing = listening.then(prepare));
      return listening;
    },

    takeOver(previous) {
      const port = ports.get(previous.routes);
      if (!port) throw new Error('That server has no port to hand over.');
      port.answerWith(app);
      ports.delete(previous.routes);
      ports.set(table, port);
      inherited = true;
    },

    async close() {
      await Promise.all([ports.get(table)?.close(), inherited && app.close()]);
    },
  };
}

function listRoutes(app: FastifyInstance, permissions: readonly Permission[]): RouteInfo[] {
  const table: RouteInfo[] = [];
  app.addHook('onRoute', function ({ method, url, config: { permission } = {} }) {
    requireGuard(this, url);
    if (permission !== undefined && !permissions.some(({ id }) => id === permission)) {
      const message = `The route ${url} needs the permission "${permission}", which no module declares. Use providePermissions().`;
      throw new MortiseError('setup', 'unknown-permission', message);
    }
    for (const one of [method].flat()) table.push({ method: one, url, permission });
  });
  return table;
}

function cannotListen(error: unknown, { host, port }: WebSettings): MortiseError {
  if (error instanceof Error && 'code' in error && error.code === 'EADDRINUSE') {
    const message = `Port ${port} on ${host} is in use. Stop the other program, or pass --port with a free one.`;
    return new MortiseError('setup', 'port-in-use', message);
  }
  return new MortiseError(
    'setup',
    'cannot-listen',
    `Cannot listen on ${host}:${port}: ${messageOf(error)}`,
  );
}
