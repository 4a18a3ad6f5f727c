import { oneService, type Service } from '@mortise/modules';
import type { Money } from '@mortise/money';
import type { Glossary, ProductText } from '@mortise/product';

/** The price that a merchant has stated for a variant in a market. */
export interface StatedPrice {
  readonly price: Money;
  readonly compareAtPrice?: Money | null | undefined;
}

/** The writing side of `MarketPrices`, so that files can carry prices without knowing who keeps them. */
export interface MarketPriceEditor {
  /** By variant id. A price that only follows from a rule is absent. */
  statedIn(
    market: string,
    variantIds: readonly string[],
  ): Promise<ReadonlyMap<string, StatedPrice>>;
  /** Sets prices by variant id, all or none. Null removes one, and a `compareAtPrice` that is left out stays. */
  state(market: string, prices: ReadonlyMap<string, StatedPrice | null>): Promise<void>;
  /** Those of the variants that the merchant has marked as not sold in the market. */
  withheldIn(market: string, variantIds: readonly string[]): Promise<ReadonlySet<string>>;
  /** By variant id, true sets that mark in place of any stated price, and false takes it off. */
  withhold(market: string, marks: ReadonlyMap<string, boolean>): Promise<void>;
}

/** The service through which modules read and write stated prices. */
export const MarketPriceEditor: Service<MarketPriceEditor, 'one'> = oneService('MarketPriceEditor');

/** The writing side of `ProductTexts`. Nothing here falls back. What a change leaves out stays, and an empty text removes one. */
export interface ProductTextEditor {
  /** By handle. */
  statedIn(language: string, handles: readonly string[]): Promise<ReadonlyMap<string, ProductText>>;
  /** Sets texts by handle, all or none. */
  state(language: string, texts: ReadonlyMap<string, ProductText>): Promise<void>;
  glossaryStatedIn(language: string): Promise<Glossary>;
  stateGlossary(language: string, changes: Partial<Glossary>): Promise<void>;
}

/** The service through which modules read and write stated texts. */
export const ProductTextEditor: Service<ProductTextEditor, 'one'> = oneService('ProductTextEditor');
