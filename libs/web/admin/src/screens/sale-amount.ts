import { money, type Money } from '@mortise/money';
import type { Sale } from '@mortise/sale';

/** Minor units of a sale, with its currency. A view would take the bare number to be in the shop's. */
export function amountOf({ currency }: Pick<Sale, 'currency'>, amount: number): Money {
  return money(amount, currency);
}
