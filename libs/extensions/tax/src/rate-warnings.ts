import { countryCodes, findRegion } from '@mortise/address';
import type { Destination, ShippingMethod } from '@mortise/pricing';
import { chooseAt, rateFor } from './applicable-rate.js';
import { chargesNet, homeRatesAmong, isExportTo, standInRates } from './home.js';
import type { TaxSettings } from './settings.js';
import { STANDARD, areRivals, placeOf, type TaxRate } from './tax-rate.js';
import type { TaxRates } from './tax-rates.js';
import { isInVatArea } from './vat-area.js';

const MOST_NAMED = 40;

/** What `rateWarnings` needs. */
export interface RateWarningNeeds {
  readonly rates: Pick<TaxRates, 'list'>;
  readonly settings: TaxSettings;
  readonly shippingMethods: readonly ShippingMethod[];
}

/** Tells the merchant of each place where tax falls back for want of a rate. A shop that charges no tax has none. */
export async function rateWarnings({
  settings,
  shippingMethods,
  ...needs
}: RateWarningNeeds): Promise<string[]> {
  const rates = await needs.rates.list();
  if (rates.length === 0)
    return settings.pricesIncludeTax
      ? ['Your prices include tax, but there is no tax rate, so sales show none.']
      : [];
  return [
    ...uncovered(await reachOf(shippingMethods), rates, settings),
    ...homeless(rates, settings),
    ...(chargesNet(settings) && settings.homeCountry === ''
      ? [
          'Net prices on exports need a home country, to tell what an export is. Set tax.homeCountry.',
        ]
      : []),
    ...rates.flatMap((rate) => misnamed(rate, rates)),
    ...classGaps(rates),
  ];
}

async function reachOf(methods: readonly ShippingMethod[]): Promise<Destination[]> {
  const reach: Destination[] = [];
  for (const method of methods) {
    const destinations = await method.destinations?.();
    if (!destinations) return countryCodes.map((country) => ({ country }));
    reach.push(...destinations);
  }
  return reach;
}

function uncovered(
  reach: readonly Destination[],
  rates: readonly TaxRate[],
  settings: TaxSettings,
): string[] {
  const names = new Intl.DisplayNames('en', { type: 'region' });
  const gaps = reach.flatMap((destination) => {
    const { country, region = null } = destination;
    const isInArea = isInVatArea(destination).choice;
    // A merchant who has chosen net exports means them to bear no tax.
    if (chargesNet(settings) && isExportTo(country, isInArea, settings)) return [];
    if (rateFor(standInRates(country, isInArea, rates, settings), [], STANDARD)) return [];
    const local = rates.filter((rate) => rate.country === country);
    const { choice: isCovered, problem } = chooseAt(
      destination,
      local,
      (regions) => rateFor(local, regions, STANDARD) !== undefined,
    );
    if (isCovered) return [];
    const name = (region && findRegion(country, region)?.name) ?? names.of(country);
    return `${problem ? 'parts of ' : ''}${name} (${placeOf({ country, region })})`;
  });
  if (gaps.length === 0) return [];
  return [
    `Delivery reaches places that have no standard tax rate, so orders to them bear no tax: ${listOf(gaps)}. ` +
      'Add their rates, with 0 where none is due, or narrow the shipping zones, or set tax.homeRateAbroad.',
  ];
}

function homeless(rates: readonly TaxRate[], settings: TaxSettings): string[] {
  if (!settings.pricesIncludeTax || homeRatesAmong(rates, settings).length > 0) return [];
  const cure = settings.homeCountry
    ? `Add a rate for all of ${settings.homeCountry}.`
    : 'Set tax.homeCountry.';
  return [
    `It is not known which tax your prices include, so what an exempt buyer pays depends on the destination. ${cure}`,
  ];
}

function misnamed(rate: TaxRate, rates: readonly TaxRate[]): string[] {
  const { country, region, taxClass } = rate;
  if (region === null) return [];
  const meant = findRegion(country, region, { allowSlip: true });
  if (meant?.code === region) return [];
  const place = placeOf(rate);
  if (!meant)
    return [
      `${place} is no known region, so its ${taxClass} rate applies only to addresses that spell it so. Correct it.`,
    ];
  const rival = rates.find((other) => areRivals(rate, other));
  if (rival)
    return [
      `${place} and ${placeOf(rival)} are both ${meant.name}, and only one ${taxClass} rate applies. Remove the other.`,
    ];
  return findRegion(country, region)
    ? []
    : [`${place} is taken to mean ${meant.name} (${country}-${meant.code}). Correct it.`];
}

/** The places that charge their standard rate on a class which has a rate of its own elsewhere. */
function classGaps(rates: readonly TaxRate[]): string[] {
  const classes = new Set(rates.map(({ taxClass }) => taxClass).filter((one) => one !== STANDARD));
  return [...classes].flatMap((taxClass) => {
    const gaps = rates.filter((rate) => {
      if (rate.taxClass !== STANDARD || rate.percent === 0) return false;
      const local = rates.filter(({ country }) => country === rate.country);
      const place = { country: rate.country, region: rate.region ?? undefined };
      return rate.region === null
        ? rateFor(local, [], taxClass) === rate
        : chooseAt(place, local, (regions) => rateFor(local, regions, taxClass)).choice === rate;
    });
    return gaps.length === 0
      ? []
      : `The class "${taxClass}" has no rate of its own in ${listOf(gaps.map(placeOf))}, so it pays the standard rate there.`;
  });
}

function listOf(places: readonly string[]): string {
  const distinct = [...new Set(places)];
  const more = distinct.length - MOST_NAMED;
  return distinct.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
