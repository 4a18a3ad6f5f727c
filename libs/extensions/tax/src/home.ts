import { MortiseError } from '@mortise/modules';
import type { TaxSettings } from './settings.js';
import { EU, taxesOf, type TaxRate } from './tax-rate.js';
import { memberStateOf } from './vat-area.js';

/** The countrywide rates of the home country. If none is set, and only one country is taxed, that is home. */
export function homeRatesAmong(rates: readonly TaxRate[], { homeCountry }: TaxSettings): TaxRate[] {
  const taxed = new Set(
    rates.filter((rate) => taxesOf(rate).length > 0).map(({ country }) => country),
  );
  const [home = ''] = homeCountry === '' && taxed.size === 1 ? taxed : [homeCountry];
  const own = countrywide(rates, home);
  return own.length === 0 && memberStateOf(home) ? countrywide(rates, EU) : own;
}

/** Whether goods sent there leave the shop's VAT area: the EU's for a member state, and otherwise its own country. */
export function isExportTo(
  country: string,
  isInArea: boolean,
  { homeCountry }: TaxSettings,
): boolean {
  if (homeCountry === '') return false;
  return memberStateOf(homeCountry) ? !isInArea : country !== homeCountry;
}

/** Whether the tax that prices contain comes off for exports. */
export function chargesNet({ netExports = false, pricesIncludeTax }: TaxSettings): boolean {
  return netExports && pricesIncludeTax;
}

/** The rates that stand in for a country's own: its member state's, as France's do in Monaco, else the EU's, else those of home. */
export function standInRates(
  country: string,
  isInArea: boolean,
  rates: readonly TaxRate[],
  settings: TaxSettings,
): TaxRate[] {
  if (chargesNet(settings) && isExportTo(country, isInArea, settings)) return [];
  const { homeRateAbroad } = settings;
  const ofUnion = isInArea ? countrywide(rates, EU) : [];
  const takesHome = homeRateAbroad === 'everywhere' || (homeRateAbroad === 'eu' && isInArea);
  if (ofUnion.length === 0 && !takesHome) return [];
  const state = memberStateOf(country) ?? country;
  const ofState = state === country ? [] : countrywide(rates, state);
  return [ofState, ofUnion].find(({ length }) => length > 0) ?? homeRatesAmong(rates, settings);
}

function countrywide(rates: readonly TaxRate[], country: string): TaxRate[] {
  return rates.filter((rate) => rate.country === country && rate.region === null);
}

/** Throws `invalid-setting` if the home rate is to be charged abroad and no country is named as home. */
export function requireHome({ homeCountry, homeRateAbroad = 'off' }: TaxSettings): void {
  if (homeRateAbroad === 'off' || homeCountry !== '') return;
  const message = `tax.homeRateAbroad is "${homeRateAbroad}", so tax.homeCountry must be set.`;
  throw new MortiseError('setup', 'invalid-setting', message, {
    fields: { 'tax.homeCountry': 'Choose a home country, to charge its rates abroad.' },
  });
}
