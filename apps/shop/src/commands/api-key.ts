import { ApiKeys } from '@mortise/access';
import { withServices } from '../with-services.js';

export async function createApiKey({ role }: { readonly role: string }): Promise<void> {
  console.log(await withServices({ keys: ApiKeys }, ({ keys }) => keys.create(role)));
}

export async function revokeApiKey(key: string): Promise<void> {
  await withServices({ keys: ApiKeys }, ({ keys }) => keys.revoke(key));
  console.log('The key is revoked.');
}
