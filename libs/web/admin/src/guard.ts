import { MortiseError } from '@mortise/modules';
import {
  cookieOf,
  guardAdminRoutes,
  withQuery,
  type AdminVisit,
  type Frame,
  type Staff,
  type Visit,
} from '@mortise/web-kit';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { KEPT_FORM, type KeptForms } from './kept-forms/kept-forms.js';
import { localeOf } from './language.js';
import type { AdminNeeds } from './needs.js';

export const [SIGN_IN, SESSION_COOKIE] = ['/admin/sign-in', 'mortise_staff'];

/** Any other route needs the permission that it names, or with none the role `admin`. */
const FOR_ALL_STAFF = new Set([
  '/admin',
  '/admin/',
  '/admin/password',
  '/admin/sign-out',
  KEPT_FORM,
]);

/** Whether a request is a form that would be worth keeping if its session had ended. */
export function mayBeKept({ method, routeOptions: { url = '' } }: FastifyRequest): boolean {
  return method === 'POST' && !FOR_ALL_STAFF.has(url);
}

/** A visit by someone who may not have signed in. */
export type AnyVisit = Visit & { readonly staff?: Staff | undefined };

interface Visits {
  readonly visitOf: (reply: FastifyReply) => AnyVisit;
  readonly staffVisitOf: (reply: FastifyReply) => AdminVisit;
}

export function guardStaff(
  scope: FastifyInstance,
  { signIn, server }: AdminNeeds,
  keptForms: KeptForms,
  frame: Frame<AnyVisit>,
): Visits {
  const known = new WeakMap<FastifyRequest, Staff>();

  /** By request, the user whose session has ended. */
  const lapsed = new WeakMap<FastifyRequest, string>();

  // A form can be read only after the guard. This answers every request that the guard let by for that.
  scope.addHook('preHandler', async (request, reply) => {
    const userId = lapsed.get(request);
    if (userId === undefined) return;
    return server.answer(visitOf(reply), frame, async (visit) => {
      const next = await keptForms.keep(visit, userId);
      const { t } = visit.view;
      const notice = t('Your session has ended. Sign in again, and your form will be waiting.');
      return next ? { redirect: withQuery(SIGN_IN, { next }), notice } : { redirect: SIGN_IN };
    });
  });

  guardAdminRoutes(scope, async (request, reply) => {
    const {
      url = '',
      config: { permission },
    } = request.routeOptions;
    if (url === SIGN_IN) return;
    const token = cookieOf(request, SESSION_COOKIE);
    const actor = token ? await signIn.holderOf(token) : undefined;
    // The body is read only for someone who has been signed in, so a stranger can store nothing.
    const former =
      !actor && token && mayBeKept(request) && (await keptForms.formerHolderOf(reply, token));
    if (former) return void lapsed.set(request, former);
    if (!actor && mayBeKept(request))
      return server.answer(visitOf(reply), frame, ({ view: { t } }) => ({
        redirect: SIGN_IN,
        notice: t('You were signed out, so your form was not saved. Sign in and enter it again.'),
      }));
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
