import type { Scoped } from '@mortise/modules';
import type { TaxCalculator } from '@mortise/pricing';
import type { MarketDirectory } from '@mortise/product';
import { createTaxCalculator } from './calculator.js';
import type { TaxSettings } from './settings.js';
import type { TaxRates } from './tax-rates.js';

interface MarketTaxNeeds {
  readonly rates: Pick<TaxRates, 'list'>;
  readonly settings: Scoped<TaxSettings>;
  readonly markets: MarketDirectory | undefined;
}

/** Taxes each request by the settings of its market. */
export function createMarketTax({ rates, settings, markets }: MarketTaxNeeds): TaxCalculator {
  const calculators = settings.map((own) => createTaxCalculator({ rates, settings: own }));
  return {
    pricesIncludeTax: settings.in().pricesIncludeTax,
    pricesIncludeTaxIn: (market) => settings.in(market).pricesIncludeTax,
    async taxFor(request) {
      const { market } = request;
      const own = settings.in(market);
      const countries =
        market === undefined ? [] : ((await markets?.find(market))?.countries ?? []);
      const [abroad] = countries.includes(own.homeCountry) ? [] : countries;
      const calculator = abroad
        ? createTaxCalculator({ rates, settings: own, abroad })
        : calculators.in(market);
      return calculator.taxFor(request);
    },
  };
}
