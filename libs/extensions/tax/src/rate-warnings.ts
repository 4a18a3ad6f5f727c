import { countryCodes, findRegion } from '@mortise/address';
import type { Destination, ShippingMethod } from '@mortise/pricing';
import type { Translate, View } from '@mortise/web-core';
import { chooseAt, rateFor } from './applicable-rate.js';
import { chargesNet, homeRatesAmong, isExportTo, standInRates } from './home.js';
import type { TaxSettings } from './settings.js';
import { STANDARD, areRivals, placeOf, type TaxRate } from './tax-rate.js';
import type { TaxRates } from './tax-rates.js';
import { isInVatArea } from './vat-area.js';

const MOST_NAMED = 10;

export type Words = Pick<View, 't' | 'locale'>;

/** What `rateWarnings` needs. */
export interface RateWarningNeeds {
  readonly rates: Pick<TaxRates, 'list'>;
  readonly settings: TaxSettings;
  readonly shippingMethods: readonly ShippingMethod[];
}

/** Tells the merchant of each place where tax falls back for want of a rate. A shop that charges no tax has none. */
export async function rateWarnings(
  { settings, shippingMethods, ...needs }: RateWarningNeeds,
  words: Words,
): Promise<string[]> {
  const { t } = words;
  const rates = await needs.rates.list();
  if (rates.length === 0)
    return settings.pricesIncludeTax
      ? [t('Your prices include tax, but there is no tax rate, so sales show none.')]
      : [];
  return [
    ...uncovered(await reachOf(shippingMethods), rates, settings, words),
    ...homeless(rates, settings, t),
    ...(chargesNet(settings) && settings.homeCountry === ''
      ? [
          t(
            'Net prices on exports need a home country, to tell what an export is. Set tax.homeCountry.',
          ),
        ]
      : []),
    ...rates.flatMap((rate) => misnamed(rate, rates, t)),
    ...classGaps(rates, t),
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
  { t, locale }: Words,
): string[] {
  const names = new Intl.DisplayNames(locale, { type: 'region' });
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
    const place = `${name} (${placeOf({ country, region })})`;
    return problem ? t('parts of {place}', { place }) : place;
  });
  if (gaps.length === 0) return [];
  return [
    t(
      'Delivery reaches places that have no standard tax rate, so orders to them bear no tax: {places}. Add their rates, with 0 where none is due, or narrow the shipping zones, or set tax.homeRateAbroad.',
      { places: listOf(gaps, t) },
    ),
  ];
}

function homeless(rates: readonly TaxRate[], settings: TaxSettings, t: Translate): string[] {
  if (!settings.pricesIncludeTax || homeRatesAmong(rates, settings).length > 0) return [];
  const cure = settings.homeCountry
    ? t('Add a rate for all of {country}.', { country: settings.homeCountry })
    : t('Set tax.homeCountry.');
  return [
    t(
      'It is not known which tax your prices include, so what an exempt buyer pays depends on the destination. {cure}',
      { cure },
    ),
  ];
}

function misnamed(rate: TaxRate, rates: readonly TaxRate[], t: Translate): string[] {
  const { country, region, taxClass } = rate;
  if (region === null) return [];
  const meant = findRegion(country, region, { allowSlip: true });
  if (meant?.code === region) return [];
  const place = placeOf(rate);
  if (!meant)
    return [
      t(
        '{place} is no known region, so its {taxClass} rate applies only to addresses that spell it so. Correct it.',
        { place, taxClass },
      ),
    ];
  const rival = rates.find((other) => areRivals(rate, other));
  if (rival)
    return [
      t(
        '{place} and {other} are both {name}, and only one {taxClass} rate applies. Remove the other.',
        { place, other: placeOf(rival), name: meant.name, taxClass },
      ),
    ];
  return findRegion(country, region)
    ? []
    : [
        t('{place} is taken to mean {name} ({code}). Correct it.', {
          place,
          name: meant.name,
          code: `${country}-${meant.code}`,
        }),
      ];
}

/** The places that charge their standard rate on a class which has a rate of its own elsewhere. */
function classGaps(rates: readonly TaxRate[], t: Translate): string[] {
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
      : t(
          'The class "{taxClass}" has no rate of its own in {places}, so it pays the standard rate there.',
          { taxClass, places: listOf(gaps.map(placeOf), t) },
        );
  });
}

function listOf(places: readonly string[], t: Translate): string {
  const distinct = [...new Set(places)];
  const more = distinct.length - MOST_NAMED;
  const named = distinct.slice(0, MOST_NAMED).join(', ');
  return more > 0 ? t('{named} and {more} more', { named, more }) : named;
}
