import { isDeepStrictEqual } from 'node:util';
import { countryCodes, type RegionalChoice } from '@mortise/address';
import { money } from '@mortise/money';
import { noTax, type TaxCalculator, type TaxRequest } from '@mortise/pricing';
import { chooseAt, rateFor } from './applicable-rate.js';
import { dueOn, type Due } from './due.js';
import { homeRatesAmong, paysHomeRate, requireHome, standInRates } from './home.js';
import type { TaxSettings } from './settings.js';
import type { TaxRate } from './tax-rate.js';
import type { TaxRates } from './tax-rates.js';

/** What `createTaxCalculator` needs. */
export interface TaxCalculatorNeeds {
  readonly rates: Pick<TaxRates, 'list'>;
  readonly settings: TaxSettings;
}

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
          (taxClass) =>
            (rateFor(local, regions, taxClass) ?? rateFor(standIns, [], taxClass))?.percent ?? 0,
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
      : dueOn(request, settings, (taxClass) => rateFor(home, [], taxClass)?.percent ?? 0);
  }

  return {
    async taxFor(request) {
      const untaxed = await noTax.taxFor(request);
      const fees = request.fees?.map(({ amount }) => money(0, amount.currency));
      const none = { ...untaxed, included, ...(fees && { fees }) };
      if (!request.buyer?.isTaxExempt) return { ...none, ...(await dueAtDestination(request)) };
      // An exempt buyer owes no tax, so the tax that prices contain is taken off them.
      const relief = included ? await containedInPrices(request) : undefined;
      return relief ? { relief, ...none } : none;
    },
  };
}
