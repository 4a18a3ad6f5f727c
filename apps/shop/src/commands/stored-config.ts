import { Database } from '@mortise/database';
import { connectIfThere } from '@mortise/database/connect';
import {
  MortiseError,
  SettingScopes,
  defineModule,
  messageOf,
  provide,
  scopesAmong,
  type FixedScopes,
} from '@mortise/modules';
import { DEFAULT_MARKET } from '@mortise/product';
import { createStoredSettings, type StoredSettings } from '@mortise/setup';
import type { Stored } from '../live-composition.js';
import { createShop } from '../shop.js';

/** The database is neither created nor migrated. Without it, or without a table that `work` reads, there is no result. */
async function asItIs<T>(
  url: string,
  work: (database: Database) => Promise<T>,
): Promise<T | undefined> {
  const database = await connectIfThere(url);
  if (!database) return undefined;
  try {
    return await work(database);
  } catch (error) {
    if (/no such table|does not exist/.test(messageOf(error))) return undefined;
    throw error;
  } finally {
    await database.close();
  }
}

/** With no stored settings in the database, `work` is not called. */
export function withStored<T>(
  url: string,
  work: (stored: Stored, store: StoredSettings) => T | Promise<T>,
): Promise<T | undefined> {
  return asItIs(url, async (database) => {
    const store = createStoredSettings({ database });
    return work(await store.read(), store);
  });
}

/** A market's scope among all scopes, or `undefined` for the shop itself. It throws `unknown-market`. */
export async function scopeOfMarket(
  url: string,
  market: string | undefined,
): Promise<{ scope: string; scopes: FixedScopes } | undefined> {
  if (market === undefined || market === DEFAULT_MARKET) return undefined;
  const scopes = (await asItIs(url, scopesIn)) ?? {};
  if (Object.hasOwn(scopes, market)) return { scope: market, scopes };
  const known = [DEFAULT_MARKET, ...Object.keys(scopes)].join(', ');
  const message = `There is no market "${market}". The markets are: ${known}.`;
  throw new MortiseError('invalid', 'unknown-market', message);
}

/** Asks the scopes' owners on this connection. Setup is left out, so that no stored value can stop them. */
async function scopesIn(database: Database): Promise<FixedScopes> {
  const opened = defineModule({
    name: 'opened-database',
    provides: [provide(Database, { priority: Infinity, create: () => database })],
  });
  const shop = await createShop({ modules: [opened], without: ['setup'] });
  const { services, stop } = await shop.start({ owners: SettingScopes });
  return scopesAmong(services.owners).finally(stop);
}
