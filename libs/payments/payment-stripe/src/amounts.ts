import { exponentOf, formatMoney, money, type Money } from '@mortise/money';

const WITHOUT_DECIMALS = 'BIF CLP DJF GNF JPY KMF KRW MGA PYG RWF VND VUV XAF XOF XPF'.split(' ');
const THREE_DECIMALS = 'BHD JOD KWD OMR TND'.split(' ');
/** Stripe's sources disagree on longer amounts. */
const MOST = 99_999_999;

/** In the currency's own minor units. Stripe applies these after converting to the account's currency. */
const minimums: Readonly<Record<string, number>> = {
  ...{ AED: 200, ARS: 50, AUD: 50, BGN: 100, BRL: 50, CAD: 50, CHF: 50, COP: 50 },
  ...{ CZK: 1500, DKK: 250, EUR: 50, GBP: 30, HKD: 400, HUF: 17_500, IDR: 50, ILS: 50 },
  ...{ INR: 50, JPY: 50, KRW: 50, MXN: 1000, MYR: 200, NOK: 300, NZD: 50, PHP: 50 },
  ...{ PLN: 200, RON: 200, RUB: 50, SEK: 300, SGD: 50, THB: 1000, USD: 50, ZAR: 50 },
};

/** How many decimals Stripe gives a currency, which is not always ISO's number: ISK has two and MGA none. */
function decimalsOf(currency: string): number | undefined {
  if (WITHOUT_DECIMALS.includes(currency)) return 0;
  if (THREE_DECIMALS.includes(currency)) return 3;
  // Stripe's page says both 0 and 2 for UGX, and a wrong guess would charge a hundred times too much.
  return currency === 'UGX' || exponentOf(currency) > 2 ? undefined : 2;
}

/** Stripe's integer for an amount, or `undefined` if it cannot be expressed exactly. */
export function toStripe({ amount, currency }: Money): number | undefined {
  const decimals = decimalsOf(currency);
  if (decimals === undefined) return undefined;
  const units = rescale(amount, decimals - exponentOf(currency));
  return decimals === 3 && amount % 10 !== 0 ? undefined : units;
}

/** The least number of minor units that Stripe can express, such as 10 of KWD. */
export function stepOf(currency: string): number {
  return [1, 10, 100].find((units) => toStripe(money(units, currency)) !== undefined) ?? 1;
}

/** A figure that is no whole amount is read as zero, which matches no sale. */
export function fromStripe(units: number | null, code: string | null): Money {
  const currency = (code ?? '').toUpperCase();
  const exponent = exponentOf(currency);
  return money(rescale(units ?? 0, exponent - (decimalsOf(currency) ?? exponent)) ?? 0, currency);
}

export function takes(currency: string): boolean {
  return decimalsOf(currency) !== undefined;
}

export function objectionTo(amount: Money): string | undefined {
  const units = toStripe(amount);
  const least = money(minimums[amount.currency] ?? 1, amount.currency);
  if (units === undefined) return `Stripe cannot charge exactly ${formatMoney(amount)}.`;
  if (amount.amount < least.amount)
    return `Stripe takes payments of ${formatMoney(least)} or more.`;
  return units > MOST ? 'This total is too large for Stripe.' : undefined;
}

function rescale(value: number, digits: number): number | undefined {
  const factor = 10 ** Math.abs(digits);
  if (digits >= 0) return value * factor;
  return value % factor === 0 ? value / factor : undefined;
}
