import { MortiseError, oneService, type Logger, type Service } from '@mortise/modules';
import { DEFAULT_MARKET } from '@mortise/product';
import type { WebSettings } from '@mortise/web-kit';
import { createAnnouncer, type AnnouncerNeeds } from '../prices/announcer.js';
import { createPriceStore } from '../prices/price-store.js';
import { invalidMarket, marketNotFound } from '../refusal.js';
import { MARKETS_LOCK, PRICES_LOCK } from '../tables.js';
import type { Directory } from './directory.js';
import { parseMarket, type MarketInput } from './market-input.js';
import { createMarketStore, type StoredMarket, type StoreNeeds } from './market-store.js';
import {
  readOwnSettings,
  writeOwnSettings,
  type OwnSettings,
  type OwnSettingsInput,
  type OwnSettingsNeeds,
} from './own-settings.js';

/** For how long a request brings lists up to date with a new rule. The recurring job does the rest. */
const SECONDS_IN_REQUEST = 3;

/** The markets as the merchant keeps them. Nothing here is remembered. */
export interface Markets {
  list(): Promise<readonly StoredMarket[]>;
  /** Throws `market-not-found`. */
  get(id: string): Promise<StoredMarket>;
  settingsOf(id: string): Promise<OwnSettings>;
  /** Adds or changes a market. `check` sees it as it is stored, and may throw. */
  save(
    id: string,
    input: MarketInput & OwnSettingsInput,
    check?: (stored: StoredMarket | undefined) => void | Promise<void>,
  ): Promise<StoredMarket>;
  /** Removes a market with its prices and settings. Sales keep their market and their amounts. */
  remove(id: string): Promise<void>;
}

export const Markets: Service<Markets, 'one'> = oneService('Markets');

interface MarketsNeeds extends StoreNeeds, AnnouncerNeeds, OwnSettingsNeeds {
  readonly directory: Directory;
  readonly logger: Logger;
  readonly web: Pick<WebSettings, 'publicUrl'>;
}

export function createMarkets(needs: MarketsNeeds): Markets {
  const { database, directory, logger, money, settings, web } = needs;
  const store = createMarketStore(needs);
  const prices = createPriceStore(database);
  const announcer = createAnnouncer(needs);

  async function get(id: string): Promise<StoredMarket> {
    const market = (await store.list()).find((one) => one.id === id);
    if (!market) throw marketNotFound(id);
    return market;
  }

  async function change<T>(work: () => Promise<T>): Promise<T> {
    const result = await database.transaction(async () => {
      await database.lock(MARKETS_LOCK);
      return work();
    });
    // The change is stored, and recurring work makes up for a failure of either step.
    const report = (err: unknown): void =>
      logger.error({ err }, 'A change of a market is not wholly in force yet.');
    await announcer.catchUp(SECONDS_IN_REQUEST).catch(report);
    await settings?.apply().catch(report);
    return result;
  }

  function requireOwnHost({ id, host }: StoredMarket, all: readonly StoredMarket[]): void {
    if (host === undefined) return;
    if (URL.canParse(web.publicUrl) && new URL(web.publicUrl).hostname === host)
      throw invalidMarket('host', "This is the shop's own host name. Leave the field empty.");
    const other = all.find((one) => one.host === host && one.id !== id);
    if (other) throw invalidMarket('host', `The market "${other.name}" has this host name.`);
  }

  async function requireSameCurrency(market: StoredMarket, stored: StoredMarket): Promise<void> {
    if (market.currency === stored.currency) return;
    await database.lock(PRICES_LOCK);
    if (!(stored.rule && market.rule) && !(await prices.hasPrices(market.id))) return;
    const message = `This market has prices or a rule in "${stored.currency}". Remove those first, or add another market for the new currency.`;
    throw new MortiseError('conflict', 'currency-fixed', message, {
      fields: { currency: message },
    });
  }

  return {
    list: () => store.list(),
    get,
    settingsOf: (id) => readOwnSettings(id, settings),

    save: (id, input, check) =>
      change(async () => {
        const all = await store.list();
        const stored = all.find((one) => one.id === id);
        await check?.(stored);
        const market = parseMarket(id, input, stored, money.currency);
        if (id === DEFAULT_MARKET) requireAsTheShop(market, money.currency);
        requireOwnHost(market, all);
        await store.write(market);
        await directory.changed();
        // A market of this id may have been removed while nothing kept settings.
        if (!stored) await settings?.forget(id);
        await writeOwnSettings(id, input, needs);
        if (stored) await requireSameCurrency(market, stored);
        if (JSON.stringify(market.rule) !== JSON.stringify(stored?.rule ?? null))
          await announcer.announceAllLater();
        return market;
      }),

    remove: (id) =>
      change(async () => {
        if (id === DEFAULT_MARKET)
          throw invalidMarket(
            'id',
            'The default market is the shop itself, and cannot be removed.',
          );
        const { rule } = await get(id);
        await store.remove(id);
        await directory.changed();
        await settings?.forget(id);
        await database.lock(PRICES_LOCK);
        const hadPrices = rule !== null || (await prices.hasPrices(id));
        await prices.removeAll(id);
        if (hadPrices) await announcer.announceAllLater();
      }),
  };
}

function requireAsTheShop({ currency, host, rule }: StoredMarket, shopCurrency: string): void {
  if (currency !== shopCurrency)
    throw invalidMarket(
      'currency',
      `The default market has the shop's currency, ${shopCurrency}. Change that in the settings.`,
    );
  if (host !== undefined)
    throw invalidMarket(
      'host',
      "The default market has the shop's address. Change that in the settings.",
    );
  if (rule)
    throw invalidMarket(
      'rate',
      "The default market has the catalogue's prices. Change those on the product.",
    );
}
