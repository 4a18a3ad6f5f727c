import { ApiKeys } from '@mortise/access';
import { composeShop, withServices } from '../shop.js';

export async function createApiKey({ role }: { readonly role: string }): Promise<void> {
  const shop = await composeShop();
  console.log(await withServices(shop, { keys: ApiKeys }, ({ keys }) => keys.create(role)));
}

export async function revokeApiKey(key: string): Promise<void> {
  await withServices(await composeShop(), { keys: ApiKeys }, ({ keys }) => keys.revoke(key));
  console.log('The key is revoked.');
}
