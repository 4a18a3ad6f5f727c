import { MortiseError } from '@mortise/modules';
import type { Api } from '@mortise/web-kit';
import type { ApiNeeds } from './api.js';
import { bearerOf } from './bearer.js';

export function isAdminRoute(url: string | undefined): boolean {
  return url?.startsWith('/api/admin/') ?? false;
}

export function requireKeyForAdmin(api: Api, { apiKeys }: ApiNeeds): void {
  api.addHook('onRequest', async (request, reply) => {
    // The matched route decides, so no spelling of the address gets round this.
    if (!isAdminRoute(request.routeOptions.url)) return;
    const key = bearerOf(request);
    const holder = key === undefined ? undefined : await apiKeys.holderOf(key);
    if (holder?.role === 'admin') return;
    reply.header('www-authenticate', 'Bearer');
    const message =
      'Send a valid API key as "Authorization: Bearer KEY". Make one with: mortise api-key create --role admin';
    throw new MortiseError('unauthenticated', 'unauthenticated', message);
  });
}
