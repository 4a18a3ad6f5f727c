import { MortiseError } from '@mortise/modules';
import type { Api, ApiNeeds } from './api.js';

export function isAdminRoute(url: string | undefined): boolean {
  return url?.startsWith('/api/admin/') ?? false;
}

export function requireKeyForAdmin(api: Api, { apiKeys }: ApiNeeds): void {
  api.addHook('onRequest', async ({ routeOptions, headers }, reply) => {
    // The matched route decides, so no spelling of the address gets round this.
    if (!isAdminRoute(routeOptions.url)) return;
    const key = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
    const holder = key === undefined ? undefined : await apiKeys.holderOf(key);
    if (holder?.role === 'admin') return;
    reply.header('www-authenticate', 'Bearer');
    const message =
      'Send a valid API key as "Authorization: Bearer KEY". Make one with: mortise api-key create --role admin';
    throw new MortiseError('unauthenticated', 'unauthenticated', message);
  });
}
