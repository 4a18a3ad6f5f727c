import { MortiseError, manyService, type Service } from '@mortise/modules';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';

/** A module's routes. They get a scope of their own, so their hooks and parsers touch nobody else's. */
export interface Routes {
  register(scope: FastifyInstance): void | Promise<void>;
  /** Gives another address to route a request by, such as one without a prefix. `request.originalUrl` keeps the first. It is asked on every request, so it must be quick. */
  reroute?(method: string, url: string): string | undefined;
}

/** The service through which modules add routes to the server. */
export const Routes: Service<Routes, 'many'> = manyService('Routes');

const GUARDED = 'guardsAdminRoutes';

/** Runs `guard` before every route of the scope below `/admin` or `/api/admin`. Only such a scope may have those routes. */
export function guardAdminRoutes(
  scope: FastifyInstance,
  guard: (request: FastifyRequest, reply: FastifyReply) => Promise<unknown>,
): void {
  scope.decorate(GUARDED, true);
  // This looks at the route that matched, so an oddly encoded address cannot avoid the guard.
  scope.addHook('onRequest', (request, reply, done) => {
    if (!isForStaff(request.routeOptions.url ?? '')) return done();
    guard(request, reply).then(() => (reply.sent ? undefined : done()), done);
  });
}

export function requireGuard(scope: FastifyInstance, url: string): void {
  if (!isForStaff(url) || scope.hasDecorator(GUARDED)) return;
  const message = `The route ${url} would be open to everyone. Provide it as AdminScreens or ApiRoutes.`;
  throw new MortiseError('setup', 'unguarded-route', message);
}

function isForStaff(url: string): boolean {
  return /^(\/api)?\/admin(\/|$)/.test(url);
}
