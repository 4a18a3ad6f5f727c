import { isDeepStrictEqual } from 'node:util';
import { countryCodes, type RegionalChoice } from '@mortise/address';
import { allocate, money, sum } from '@mortise/money';
import { noTax, type Tax, type TaxCalculator, type TaxRequest } from '@mortise/pricing';
import { chooseAt, rateFor } from './applicable-rate.js';
import { homeRatesAmong, paysHomeRate, requireHome, standInRates } from './home.js';
import { taxOn, type Taxable } from './rounding.js';
import type { TaxSettings } from './settings.js';
import { STANDARD, type TaxRate } from './tax-rate.js';
import type { TaxRates } from './tax-rates.js';

/** What `createTaxCalculator` needs. */
export interface TaxCalculatorNeeds {
  readonly rates: Pick<TaxRates, 'list'>;
  readonly settings: TaxSettings;
}

type Due = Pick<Tax, 'lines' | 'shipping'>;

/** Makes the calculator that pricing calls back. */
export function createTaxCalculator({ rates, settings }: TaxCalculatorNeeds): TaxCalculator {
  requireHome(settings);
  const included = settings.pricesIncludeTax;

  async function dueAtDestination(request: TaxRequest): Promise<Due | undefined> {
    const { destination = { country: settings.homeCountry } } = request;
    const { country } = destination;
    if (country === '') return undefined;
    // One statement reads all that can matter. A code that is no country could be meant for any rate.
    const { choice: takesHome, problem: doubt } = paysHomeRate(destination, settings);
    const found = await rates.list(
      takesHome || !countryCodes.includes(country) ? undefined : country,
    );
    if (found.length === 0) return undefined;

    const local = found.filter((rate) => rate.country === country);
    const dueWith = (standIns: readonly TaxRate[]): RegionalChoice<Due> =>
      chooseAt(destination, local, (regions) =>
        dueOn(
          request,
          settings,
          (taxClass) => rateFor(local, regions, taxClass) ?? rateFor(standIns, [], taxClass),
        ),
      );
    const { choice, problem: ofRegion } = dueWith(
      takesHome ? standInRates(country, found, settings) : [],
    );
    // Doubt about the VAT area matters only if the home rate changes what is due.
    const problem = doubt && !isDeepStrictEqual(dueWith([]).choice, choice) ? doubt : ofRegion;
    if (problem && request.destination) request.reportAddressProblem?.(problem);
    return choice;
  }

  /** The tax that prices contain is the home country's, wherever the goods go. */
  async function containedInPrices(request: TaxRequest): Promise<Due | undefined> {
    const home = homeRatesAmong(await rates.list(), settings);
    return home.length === 0
      ? dueAtDestination(request)
      : dueOn(request, settings, (taxClass) => rateFor(home, [], taxClass));
  }

  return {
    async taxFor(request) {
      const none = { ...(await noTax.taxFor(request)), included };
      if (!request.buyer?.isTaxExempt) return { ...none, ...(await dueAtDestination(request)) };
      // An exempt buyer owes no tax, so the tax that prices contain is taken off them.
      const relief = included ? await containedInPrices(request) : undefined;
      return relief ? { relief, ...none } : none;
    },
  };
}

function dueOn(
  request: TaxRequest,
  settings: TaxSettings,
  rateOf: (taxClass: string) => TaxRate | undefined,
): Due {
  const { lines, currency } = request;
  const percentOf = (taxClass: string): number => rateOf(taxClass)?.percent ?? 0;
  const goods = lines.map(({ amount, variant }) => ({
    amount,
    percent: variant.taxable ? percentOf(variant.taxClass) : 0,
  }));
  const shipping = shippingParts(request, goods, percentOf(STANDARD), settings);
  const taxes = taxOn([...goods, ...shipping], settings.pricesIncludeTax, currency);
  return {
    lines: taxes.slice(0, goods.length),
    shipping: sum(taxes.slice(goods.length), currency),
  };
}

function shippingParts(
  { shipping, lines, currency }: TaxRequest,
  goods: readonly Taxable[],
  standard: number,
  settings: TaxSettings,
): Taxable[] {
  if (settings.shipping === 'none' || shipping.amount === 0) return [];
  if (settings.shipping === 'standard') return [{ amount: shipping, percent: standard }];
  // Goods that cost nothing still decide the rate, by their number.
  const areFree = lines.every(
    ({ variant, amount }) => !variant.requiresShipping || amount.amount === 0,
  );
  const weights = lines.map(({ variant, amount, quantity }) => {
    if (!variant.requiresShipping) return 0;
    return areFree ? quantity : amount.amount;
  });
  if (!weights.some(Boolean)) return [{ amount: shipping, percent: standard }];
  const shares = allocate(shipping, weights);
  return goods.map(({ percent }, index) => ({
    percent,
    amount: shares[index] ?? money(0, currency),
  }));
}
