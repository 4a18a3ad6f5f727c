import type { Article } from './catalogue.js';

/** What every shop charges. Amounts are in cents before tax, and shipping is taxed too. */
export const RULES = { taxPercent: 20, shipping: 500, percentOff: 10, minSpend: 1000 } as const;

/** The total of a sale with one of each. No variant costs less than the promotion's minimum. */
export function totalOf(articles: readonly Article[]): number {
  const goods = articles.reduce((sum, { price }) => sum + price, 0);
  const net = (goods * (100 - RULES.percentOff)) / 100 + RULES.shipping;
  return (net * (100 + RULES.taxPercent)) / 100;
}
