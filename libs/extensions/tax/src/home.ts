import type { RegionalChoice } from '@mortise/address';
import { MortiseError } from '@mortise/modules';
import type { Destination } from '@mortise/pricing';
import type { TaxSettings } from './settings.js';
import type { TaxRate } from './tax-rate.js';
import { isInVatArea, memberStateOf } from './vat-area.js';

/** The countrywide rates of the home country. If none is set, and only one country is taxed, that is home. */
export function homeRatesAmong(rates: readonly TaxRate[], { homeCountry }: TaxSettings): TaxRate[] {
  const taxed = new Set(rates.filter(({ percent }) => percent > 0).map(({ country }) => country));
  const [home] = homeCountry === '' && taxed.size === 1 ? taxed : [homeCountry];
  return rates.filter(({ country, region }) => country === home && region === null);
}

/** Whether the home country's rates apply at this destination, where it has none of its own. */
export function paysHomeRate(
  destination: Destination,
  { homeRateAbroad }: TaxSettings,
): RegionalChoice<boolean> {
  return homeRateAbroad === 'eu'
    ? isInVatArea(destination)
    : { choice: homeRateAbroad === 'everywhere' };
}

/** The rates that stand in for a country's own: its member state's, as France's do in Monaco, or else those of home. */
export function standInRates(
  country: string,
  rates: readonly TaxRate[],
  settings: TaxSettings,
): TaxRate[] {
  const state = memberStateOf(country);
  const ofState = rates.filter((rate) => rate.country === state && rate.region === null);
  return state !== country && ofState.length > 0 ? ofState : homeRatesAmong(rates, settings);
}

/** Throws `invalid-setting` if the home rate is to be charged abroad and no country is named as home. */
export function requireHome({ homeCountry, homeRateAbroad = 'off' }: TaxSettings): void {
  if (homeRateAbroad === 'off' || homeCountry !== '') return;
  const message = `tax.homeRateAbroad is "${homeRateAbroad}", so tax.homeCountry must be set.`;
  throw new MortiseError('setup', 'invalid-setting', message);
}
