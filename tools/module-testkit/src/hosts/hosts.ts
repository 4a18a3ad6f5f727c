import multipart from '@fastify/multipart';
import { Database } from '@mortise/database';
import { MortiseError, defineModule, provide, type Module, type Provision } from '@mortise/modules';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod';
import { h } from 'preact';
import { hostRecords, type AdminArea, type Records } from './records.js';
import { SLOT_PATH, showSlot } from './slot-page.js';
import { requirePermission, staffOf } from './staff.js';
import type { Frame, Handler, PageServer, Visit, WebExports } from './web-exports.js';

/**
 * Stands in for http-api, admin and storefront, which an extension may not import: it serves the
 * other modules' `ApiRoutes`, `AdminScreens` and `Pages`. `web` is all that web-core or web-kit exports.
 */
export function standInHosts(web: WebExports): Module {
  return defineModule({
    name: 'stand-in-hosts',
    provides: [apiHost(web), adminHost(web), siteHost(web)],
  });
}

function apiHost(web: WebExports): Provision {
  return provide(web.Routes, {
    uses: { all: web.ApiRoutes },
    create: ({ all }) => ({
      async register(scope) {
        scope.setValidatorCompiler(validatorCompiler);
        scope.setSerializerCompiler(serializerCompiler);
        scope.setSchemaErrorFormatter((issues, part) => {
          const faults = issues.map((one) => `${part}${one.instancePath}: ${one.message}`);
          return new MortiseError('invalid', 'invalid-request', faults.join('; '));
        });
        web.guardAdminRoutes(scope, requirePermission);
        for (const routes of all) await routes.register(scope);
      },
    }),
  });
}

function adminHost(web: WebExports): Provision {
  return provide(web.Routes, {
    uses: { all: web.AdminScreens, server: web.PageServer, database: Database },
    create: ({ all, server, database }) => ({
      async register(scope) {
        await server.prepare(scope);
        await scope.register(multipart);
        web.guardAdminRoutes(scope, requirePermission);
        const area = areaIn(scope, server, (reply) => ({
          ...server.visit(reply, { locale: localeOf(reply.request.headers['accept-language']) }),
          staff: staffOf(reply.request),
        }));
        const records = (kind: Records): void => hostRecords(kind, area, web, database);
        for (const screens of all) await screens.register({ ...area, records });
      },
    }),
  });
}

/** Staff read English, unless a test asks for one locale such as `de-DE`. */
function localeOf(wish = ''): string {
  return /^[a-z]{2}-[A-Z]{2}$/.test(wish) ? wish : 'en-US';
}

function siteHost(web: WebExports): Provision {
  return provide(web.Routes, {
    uses: { all: web.Pages, server: web.PageServer },
    create: ({ all, server }) => ({
      async register(scope) {
        await server.prepare(scope);
        const area = areaIn(scope, server, (reply) => server.visit(reply, {}));
        const site = {
          page: (path: string, show: Handler) => area.page(path, '', show),
          action: (path: string, act: Handler, showAgain?: Handler) =>
            area.action(path, '', act, showAgain),
        };
        site.page(`${SLOT_PATH}:id`, showSlot);
        for (const pages of all) await pages.register(site);
      },
    }),
  });
}

const frame: Frame = ({ title, body }, _visit, notice) =>
  h<object>('main', {}, h('h1', {}, title), notice && h('p', { role: 'status' }, notice), body);

function areaIn(
  scope: FastifyInstance,
  server: PageServer,
  visitOf: (reply: FastifyReply) => Visit,
): AdminArea {
  const needing = (permission: string): object => ({ config: permission ? { permission } : {} });
  return {
    page(path, permission, show) {
      scope.get(path, needing(permission), (_request, reply) =>
        server.answer(visitOf(reply), frame, show),
      );
    },
    action(path, permission, act, showAgain) {
      scope.post(path, needing(permission), async (_request, reply) =>
        server.answer(await server.withForm(visitOf(reply), false), frame, act, showAgain),
      );
    },
  };
}
