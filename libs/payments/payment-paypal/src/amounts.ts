import { formatMoney, parseMoney, toDecimal, type Money } from '@mortise/money';

const CURRENCIES =
  'AUD BRL CAD CHF CNY CZK DKK EUR GBP HKD HUF ILS JPY MXN MYR NOK NZD PHP PLN RUB SEK SGD THB TWD USD'.split(
    ' ',
  );
/** ISO gives HUF and TWD two decimals, and PayPal refuses any. */
const WITHOUT_DECIMALS = ['HUF', 'JPY', 'TWD'];

export interface PaypalAmount {
  readonly currency_code: string;
  readonly value: string;
}

/** PayPal's form of an amount, or `undefined` if it cannot be expressed exactly. */
export function toPaypal(amount: Money): PaypalAmount | undefined {
  const { currency } = amount;
  const isWhole = WITHOUT_DECIMALS.includes(currency);
  const value = isWhole ? toDecimal(amount).replace(/\.0+$/, '') : toDecimal(amount);
  return CURRENCIES.includes(currency) && !(isWhole && value.includes('.'))
    ? { currency_code: currency, value }
    : undefined;
}

/** A reversal's minus sign is dropped, and so are decimals that are all zeros, which yen cannot have. */
export function fromPaypal({ currency_code, value }: PaypalAmount): Money {
  return parseMoney(value.replace(/^-|\.0+$/g, ''), currency_code);
}

export function takes(currency: string): boolean {
  return CURRENCIES.includes(currency);
}

export function objectionTo(amount: Money): string | undefined {
  if (!takes(amount.currency)) return `PayPal does not take ${amount.currency}.`;
  return toPaypal(amount)
    ? undefined
    : `PayPal takes only whole amounts of ${amount.currency}, not ${formatMoney(amount)}.`;
}
