import { MortiseError } from '@mortise/modules';
import {
  cookieOf,
  guardAdminRoutes,
  withQuery,
  type AdminVisit,
  type Staff,
  type Visit,
} from '@mortise/web-kit';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { localeOf } from './language.js';
import type { AdminNeeds } from './needs.js';

export const [SIGN_IN, SESSION_COOKIE] = ['/admin/sign-in', 'mortise_staff'];

/** Any other route needs the permission that it names, or with none the role `admin`. */
const FOR_ALL_STAFF = new Set(['/admin', '/admin/', '/admin/password', '/admin/sign-out']);

/** A visit by someone who may not have signed in. */
export type AnyVisit = Visit & { readonly staff?: Staff | undefined };

interface Visits {
  readonly visitOf: (reply: FastifyReply) => AnyVisit;
  readonly staffVisitOf: (reply: FastifyReply) => AdminVisit;
}

export function guardStaff(scope: FastifyInstance, { signIn, server }: AdminNeeds): Visits {
  const known = new WeakMap<FastifyRequest, Staff>();

  guardAdminRoutes(scope, async (request, reply) => {
    const {
      url = '',
      config: { permission },
    } = request.routeOptions;
    if (url === SIGN_IN) return;
    const token = cookieOf(request, SESSION_COOKIE);
    const actor = token ? await signIn.holderOf(token) : undefined;
    if (!actor)
      return reply.redirect(
        withQuery(SIGN_IN, {
          next: request.method === 'GET' && url !== '/admin' ? request.url : null,
        }),
        303,
      );
    known.set(request, { id: actor.id, email: actor.name, can: actor.can });
    if (FOR_ALL_STAFF.has(url) || actor.can(permission)) return;
    throw new MortiseError(
      'forbidden',
      'forbidden',
      `Your role lacks the permission ${permission ?? 'of an admin'}.`,
    );
  });

  function visitOf(reply: FastifyReply): AnyVisit {
    const staff = known.get(reply.request);
    return {
      ...server.visit(reply, {
        session: staff && cookieOf(reply.request, SESSION_COOKIE),
        locale: localeOf(reply.request),
      }),
      staff,
    };
  }

  return {
    visitOf,
    staffVisitOf(reply) {
      const { staff, ...visit } = visitOf(reply);
      if (!staff)
        throw new MortiseError(
          'setup',
          'unguarded-route',
          "An admin screen's path must begin with /admin.",
        );
      return { ...visit, staff };
    },
  };
}
