import type { Actor } from '@mortise/access';
import { MortiseError } from '@mortise/modules';
import { guardAdminRoutes, type Api } from '@mortise/web-kit';
import type { FastifyRequest } from 'fastify';
import type { ApiNeeds } from './api.js';
import { bearerOf } from './bearer.js';

export function isAdminRoute(url: string | undefined): boolean {
  return url?.startsWith('/api/admin/') ?? false;
}

/** Lets through only a key whose role has the route's permission, and logs what it changes. */
export function requireKeyForAdmin(api: Api, { apiKeys, activity, logger }: ApiNeeds): void {
  const actors = new WeakMap<FastifyRequest, Actor>();

  guardAdminRoutes(api, async (request, reply) => {
    const key = bearerOf(request);
    const actor = key === undefined ? undefined : await apiKeys.holderOf(key);
    if (!actor) {
      reply.header('www-authenticate', 'Bearer');
      const message =
        'Send a valid API key as "Authorization: Bearer KEY". Make one with: mortise api-key create --role admin';
      throw new MortiseError('unauthenticated', 'unauthenticated', message);
    }
    const { permission } = request.routeOptions.config;
    if (!actor.can(permission))
      throw new MortiseError(
        'forbidden',
        'forbidden',
        `This key's role lacks the permission ${permission ?? 'of an admin'}.`,
      );
    actors.set(request, actor);
    request.can = actor.can;
  });

  api.addHook('onRoute', (route) => {
    if (!isAdminRoute(route.url) || route.method === 'GET' || route.method === 'HEAD') return;
    route.onSend = async (request, reply) => {
      const actor = actors.get(request);
      if (!actor || reply.statusCode >= 300 || reply.hasHeader('idempotent-replayed')) return;
      // Whoever knows a sale's id can read the sale, so the log gets only its end.
      const path = (request.url.split('?')[0] ?? '').replace(/(?<=\/sale_)\w+(?=\w{6})/, '…');
      await activity.record(actor.name, `${request.method} ${path}`).catch((error: unknown) => {
        logger.error(
          { err: error, requestId: request.id },
          'A change was made, and could not be logged.',
        );
      });
    };
  });
}
