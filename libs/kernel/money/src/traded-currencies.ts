import { MortiseError, oneService, type Service } from '@mortise/modules';
import { isCurrency } from './currency.js';
import type { MoneySettings } from './module.js';

/** Says which currencies shoppers pay in, for libraries that keep amounts and know no market. */
export interface TradedCurrencies {
  /** It may repeat a currency, and may leave out the shop's. With `fresh`, nothing remembered will do. */
  list(how?: 'fresh'): Promise<readonly string[]>;
}

/** The service through which modules learn of other currencies. With none, there is only the shop's. */
export const TradedCurrencies: Service<TradedCurrencies, 'one'> = oneService('TradedCurrencies');

/** What tells the shop's currency from the others. */
export interface CurrencyNeeds {
  readonly money?: MoneySettings | undefined;
  readonly currencies?: TradedCurrencies | undefined;
}

/** Each currency that is traded in, the shop's first. */
export async function currenciesOf({ money, currencies }: CurrencyNeeds): Promise<string[]> {
  return [...new Set([...(money ? [money.currency] : []), ...((await currencies?.list()) ?? [])])];
}

/**
 * The currency to store beside an amount, or `undefined` for the shop's, which the amount then follows.
 * It throws `unknown-currency` for one that is not traded in, unless the record has it already as `kept`.
 */
export async function currencyToStore(
  given: string | null | undefined,
  needs: CurrencyNeeds,
  kept?: string,
): Promise<string | undefined> {
  if (given == null || given === needs.money?.currency) return undefined;
  if (given === kept) return given;
  const traded = await currenciesOf(needs);
  // A caller that has named no currency at all leaves only the code itself to check.
  if (traded.length === 0 ? isCurrency(given) : traded.includes(given)) return given;
  // Another server may have just begun to trade in it.
  if ((await needs.currencies?.list('fresh'))?.includes(given)) return given;
  const known = traded.length === 0 ? '' : ` The currencies are: ${traded.join(', ')}.`;
  const message = `No market trades in "${given.slice(0, 40)}".${known}`;
  throw new MortiseError('invalid', 'unknown-currency', message, { fields: { currency: message } });
}
