import { serveModule, standInHosts, visitorAt } from '@mortise/module-testkit';
import { defineModule, provide } from '@mortise/modules';
import { h } from 'preact';
import * as web from './index.js';

/** Serves web-core with a module that provides what the test gives, and the stand-in hosts. */
export async function serving(provides, surroundings = {}) {
  const served = await serveModule(web.webCoreModule, {
    ...surroundings,
    beside: [standInHosts(web), defineModule({ name: 'site', provides })],
  });
  return { ...served, visitor: visitorAt(served.address) };
}

export const pages = (register) => provide(web.Pages, { create: () => ({ register }) });
export const screens = (register) => provide(web.AdminScreens, { create: () => ({ register }) });

/** Routes that use the `PageServer` themselves, as the storefront and the admin do. */
export const routes = (register) =>
  provide(web.Routes, {
    uses: { server: web.PageServer, limits: web.RateLimits },
    create: (needs) => ({ register: (scope) => register(scope, needs) }),
  });

export const page = (...body) => ({ title: '', body: h('div', {}, ...body) });
