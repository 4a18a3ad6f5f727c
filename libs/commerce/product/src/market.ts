import { MortiseError, oneService, type Service } from '@mortise/modules';

/** The id of the market that the shop is by itself. Baskets and sales leave it out. */
export const DEFAULT_MARKET = 'default';

/** Shoppers who are offered the same prices. Its id is also the scope of its settings. */
export interface Market {
  readonly id: string;
  readonly name: string;
  readonly currency: string;
  /** Where it delivers, as ISO 3166 codes. Empty is anywhere. */
  readonly countries: readonly string[];
  /** The language that its shoppers get first, as a BCP 47 tag. The shop's, if left out. */
  readonly locale?: string | undefined;
  /** The host name that leads to it, if it has one of its own. */
  readonly host?: string | undefined;
}

/** Says which markets there are. It is asked on every request and inside transactions, so it must be quick and not use the network. */
export interface MarketDirectory {
  /** The default market comes first. With `fresh`, nothing remembered will do. */
  list(how?: 'fresh'): Promise<readonly Market[]>;
  /** Ask for `fresh` before pricing a basket. The market and its settings are then as they are stored. */
  find(id: string, how?: 'fresh'): Promise<Market | undefined>;
}

/** The service through which modules learn of markets. A shop with none is its default market. */
export const MarketDirectory: Service<MarketDirectory, 'one'> = oneService('MarketDirectory');

/** The market with this id, or `undefined` for the default one. It throws `unknown-market`. */
export async function marketNamed(
  id: string | undefined,
  markets: MarketDirectory | undefined,
): Promise<Market | undefined> {
  if (id === undefined || id === DEFAULT_MARKET) return undefined;
  const market = await markets?.find(id);
  if (market) return market;
  const known = (await markets?.list())?.map((one) => one.id) ?? [DEFAULT_MARKET];
  const message = `There is no market "${id.slice(0, 100)}". The markets are: ${known.join(', ')}.`;
  throw new MortiseError('invalid', 'unknown-market', message, { markets: known });
}
