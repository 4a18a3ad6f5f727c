import { oneService, type Clock, type Service, type SettingScopes } from '@mortise/modules';
import { DEFAULT_MARKET, type Market, type MarketDirectory } from '@mortise/product';
import { createMarketStore, type StoreNeeds } from './market-store.js';

const KEPT_MS = 1000;
/** A write that has not been seen after this long was rolled back or overwritten. */
const AWAITED_MS = 60_000;

/** The list of markets, remembered for a second. */
export interface Directory extends MarketDirectory {
  /** Reads the list anew, and remembers that. */
  read(): Promise<readonly Market[]>;
  /** Call it in the transaction that changed a market. Nothing is remembered until that change is seen from outside. */
  changed(): Promise<void>;
}

export const Directory: Service<Directory, 'one'> = oneService('RememberedMarkets');

export function createDirectory(needs: StoreNeeds & { readonly clock: Clock }): Directory {
  const { database, clock } = needs;
  const store = createMarketStore(needs);
  let kept: { readonly markets: readonly Market[]; readonly at: number } | undefined;
  let awaited: { readonly json: string; readonly until: number } | undefined;
  let changes = 0;

  // The rule is left out, so that nobody prices by a remembered one.
  const load = async (): Promise<Market[]> =>
    (await store.list()).map(({ id, name, currency, countries, locale, host }) => ({
      id,
      name,
      currency,
      countries,
      locale,
      host,
    }));

  async function read(): Promise<readonly Market[]> {
    const [at, changesBefore] = [clock.now().getTime(), changes];
    const markets = await load();
    if (changes !== changesBefore) return markets;
    if (awaited && !database.inTransaction())
      if (awaited.json === JSON.stringify(markets) || at > awaited.until) awaited = undefined;
    if (!awaited) kept = { markets, at };
    return markets;
  }

  function remembered(how?: 'fresh'): readonly Market[] | undefined {
    if (how === 'fresh') return undefined;
    const age = clock.now().getTime() - (kept?.at ?? 0);
    return age >= 0 && age < KEPT_MS ? kept?.markets : undefined;
  }

  return {
    read,
    list: async (how) => remembered(how) ?? read(),
    // Another server may have just added the market.
    find: async (id, how) =>
      remembered(how)?.find((one) => one.id === id) ?? (await read()).find((one) => one.id === id),
    async changed() {
      const json = JSON.stringify(await load());
      changes++;
      kept = undefined;
      awaited = { json, until: clock.now().getTime() + AWAITED_MS };
    },
  };
}

/** Makes each market but the default one a scope of settings, in which the currency is the market's. */
export function createSettingScopes({
  directory,
}: {
  readonly directory: Directory;
}): SettingScopes {
  return {
    async read() {
      const others = (await directory.read()).filter(({ id }) => id !== DEFAULT_MARKET);
      return Object.fromEntries(
        others.map(({ id, currency }) => [id, { 'money.currency': currency }]),
      );
    },
  };
}
