import { isDeepStrictEqual } from 'node:util';
import type { RegionalChoice } from '@mortise/address';
import type { Destination, Tax, TaxRequest } from '@mortise/pricing';
import { chooseAt, rateFor } from './applicable-rate.js';
import { amountsOf, dueOn, relievedOf, type Amounts, type Due } from './due.js';
import { chargesNet, homeRatesAmong, isExportTo, standInRates } from './home.js';
import type { TaxSettings } from './settings.js';
import { STANDARD, taxesOf, type TaxRate } from './tax-rate.js';
import { byRates, type Treat } from './treatment.js';
import { isInVatArea, memberStateOf } from './vat-area.js';

export type Charged = Due & Pick<Tax, 'relief'>;

/** What a buyer who is not exempt pays at a destination. `rates` must have all that can apply there. */
export function chargedAt(
  destination: Destination,
  request: TaxRequest,
  rates: readonly TaxRate[],
  settings: TaxSettings,
  containsHomeTax: boolean,
): RegionalChoice<Charged> {
  const { country } = destination;

  function charged(isInArea: boolean): RegionalChoice<Charged> {
    const isExport = isExportTo(country, isInArea, settings);
    const isNet = isExport && chargesNet(settings);
    // With net exports, a member state's own rate stops where the VAT area does.
    const local = rates.filter(
      (rate) =>
        rate.country === country &&
        !(isNet && !isInArea && memberStateOf(country) && rate.region === null),
    );
    const standIns = standInRates(country, isInArea, rates, settings);
    // Only amounts may make a region necessary. A tax's name, or the reason for none, must not.
    const behind = new Map<object, Charged>();
    const { choice, problem } = chooseAt(destination, local, (regions) => {
      const rateOf = (taxClass: string): TaxRate | undefined =>
        rateFor(local, regions, taxClass) ?? rateFor(standIns, [], taxClass);
      const treat = byRates(rateOf, isExport);
      const due = dueOn(request, settings, treat);
      const standard = rateOf(STANDARD);
      const isUntaxed = isNet && !(standard && taxesOf(standard).length > 0) && isNothing(due);
      const whole =
        isUntaxed && containsHomeTax ? withoutHomeTax(request, rates, settings, treat) : due;
      const payable = payableOf(whole);
      behind.set(payable, whole);
      return payable;
    });
    const whole = behind.get(choice);
    if (!whole) throw new Error('A choice by region must be one of those that were made.');
    return { choice: whole, ...(problem && { problem }) };
  }

  const { choice: isInArea, problem: doubt } = isInVatArea(destination);
  const found = charged(isInArea);
  // Doubt about the VAT area matters only if it changes what is due.
  const matters =
    doubt && !isDeepStrictEqual(payableOf(found.choice), payableOf(charged(!isInArea).choice));
  return matters ? { ...found, problem: doubt } : found;
}

/** Takes the home country's tax off prices that contain it, and treats what is left. */
export function withoutHomeTax(
  request: TaxRequest,
  rates: readonly TaxRate[],
  settings: TaxSettings,
  treat: Treat,
): Charged {
  const home = homeRatesAmong(rates, settings);
  const contained = dueOn(
    request,
    settings,
    byRates((taxClass) => rateFor(home, [], taxClass)),
  );
  return relieved(request, contained, settings, treat);
}

/** Takes this tax off the prices, and treats what is left. */
export function relieved(
  request: TaxRequest,
  contained: Amounts,
  settings: TaxSettings,
  treat: Treat,
): Charged {
  if (isNothing(contained)) return dueOn(request, settings, treat);
  const relief = amountsOf(contained);
  return { relief, ...dueOn(relievedOf(request, relief), settings, treat) };
}

function payableOf(charged: Charged): object {
  return [amountsOf(charged), charged.relief];
}

function isNothing({ lines, shipping, fees = [] }: Amounts): boolean {
  return [...lines, shipping, ...fees].every(({ amount }) => amount === 0);
}
