import { MortiseError, manyService, type Service } from '@mortise/modules';
import { exponentOf } from './currency.js';
import { parseMoney, toDecimal } from './decimal.js';
import { money } from './money.js';

/** A change of the shop's currency, in which numbers stay as they were typed. */
export interface CurrencyChange {
  readonly from: string;
  readonly to: string;
  /** The same number in the new minor units. It throws `amount-unfit`, naming `owner`, if there is none. */
  restated(amount: number, owner: string): number;
}

/** Whatever keeps amounts in the shop's currency. A change calls every holder in one transaction. */
export interface AmountHolder {
  /** The name of a `database.lock` that the change takes before it calls any holder. */
  readonly lock?: string;
  /** Why the currency can no longer change, in words for the merchant. */
  objection?(): Promise<string | undefined>;
  /** Rewrites what is kept. If it throws, nothing changes. */
  restate?(change: CurrencyChange): Promise<void>;
}

/** The callback through which modules take part in a change of currency. */
export const AmountHolder: Service<AmountHolder, 'many'> = manyService('AmountHolder');

/** Describes a change between two currencies. It never rounds. */
export function currencyChange(from: string, to: string): CurrencyChange {
  return {
    from,
    to,
    restated(amount, owner) {
      const decimal = toDecimal(money(amount, from));
      try {
        return parseMoney(decimal, to).amount;
      } catch {
        const message = `${owner}: ${decimal} is no amount in ${to}, which has ${exponentOf(to)} decimals. Change that amount first.`;
        throw new MortiseError('conflict', 'amount-unfit', message);
      }
    },
  };
}
