import { MortiseError } from '@mortise/modules';
import type { TaxSettings } from './settings.js';
import type { TaxRate } from './tax-rate.js';

const EUROPEAN_UNION =
  'AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK'.split(' ');

/** The countrywide rates of the home country. If none is set, and only one country is taxed, that is home. */
export function homeRatesAmong(rates: readonly TaxRate[], { homeCountry }: TaxSettings): TaxRate[] {
  const taxed = new Set(rates.filter(({ percent }) => percent > 0).map(({ country }) => country));
  const [home] = homeCountry === '' && taxed.size === 1 ? taxed : [homeCountry];
  return rates.filter(({ country, region }) => country === home && region === null);
}

/** Whether the home country's rates apply in this country, where it has none of its own. */
export function paysHomeRate(country: string, { homeRateAbroad }: TaxSettings): boolean {
  return (
    homeRateAbroad === 'everywhere' || (homeRateAbroad === 'eu' && EUROPEAN_UNION.includes(country))
  );
}

/** Throws `invalid-setting` if the home rate is to be charged abroad and no country is named as home. */
export function requireHome({ homeCountry, homeRateAbroad = 'off' }: TaxSettings): void {
  if (homeRateAbroad === 'off' || homeCountry !== '') return;
  const message = `tax.homeRateAbroad is "${homeRateAbroad}", so tax.homeCountry must be set.`;
  throw new MortiseError('setup', 'invalid-setting', message);
}
