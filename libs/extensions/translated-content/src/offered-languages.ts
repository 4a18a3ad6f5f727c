import { oneService, type Service } from '@mortise/modules';
import type { MarketDirectory, ProductTexts } from '@mortise/product';
import { languagesToTranslate, type WebSettings } from '@mortise/web-kit';

/** The languages that staff are offered: the shop's, its markets', and any that has texts. */
export type OfferedLanguages = () => Promise<readonly string[]>;

export const OfferedLanguages: Service<OfferedLanguages, 'one'> = oneService('OfferedLanguages');

interface OfferNeeds {
  readonly web: WebSettings;
  readonly markets: MarketDirectory | undefined;
  readonly texts: ProductTexts;
}

export function createOfferedLanguages({ web, markets, texts }: OfferNeeds): OfferedLanguages {
  return async () => {
    const ofMarkets = (await markets?.list())?.flatMap(({ locale }) => locale ?? []) ?? [];
    return languagesToTranslate([...web.locales, ...ofMarkets], await texts.languages());
  };
}
