import type { Reach } from '@mortise/inventory';
import { DEFAULT_MARKET, type MarketDirectory } from '@mortise/product';

/** Which stock can serve a market's shoppers, where the `unshipped` variants may lie anywhere. A market with no countries has no such limit. */
export async function reachOf(
  markets: MarketDirectory | undefined,
  marketId: string | undefined,
  unshipped: () => readonly string[] = () => [],
): Promise<Reach | undefined> {
  const { countries = [] } = (await markets?.find(marketId ?? DEFAULT_MARKET)) ?? {};
  return countries.length > 0 ? { countries, except: unshipped() } : undefined;
}
