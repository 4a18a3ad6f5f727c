import { countryCodes } from '@mortise/address';
import { money } from '@mortise/money';
import {
  noTax,
  type Destination,
  type Tax,
  type TaxCalculator,
  type TaxRequest,
} from '@mortise/pricing';
import { chargedAt, relieved, withoutHomeTax, type Charged } from './destination-tax.js';
import { dueOn } from './due.js';
import { chargesNet, homeRatesAmong, isExportTo, requireHome } from './home.js';
import type { TaxSettings } from './settings.js';
import type { TaxRate } from './tax-rate.js';
import type { TaxRates } from './tax-rates.js';
import { exempt, type Treat } from './treatment.js';
import { isInVatArea, memberStateOf } from './vat-area.js';

/** What `createTaxCalculator` needs. */
export interface TaxCalculatorNeeds {
  readonly rates: Pick<TaxRates, 'list'>;
  readonly settings: TaxSettings;
  /**
   * Set for prices that were made for other countries than home, to the one whose tax a basket shows first.
   * Such prices contain the destination's tax, so no home tax ever comes off them.
   */
  readonly abroad?: string;
}

/** Makes the calculator that pricing calls back. */
export function createTaxCalculator({
  rates,
  settings,
  abroad,
}: TaxCalculatorNeeds): TaxCalculator {
  requireHome(settings);
  const included = settings.pricesIncludeTax;

  /** One statement reads all that can matter. A code that is no country could be meant for any rate. */
  function ratesFor({ country }: Destination): Promise<readonly TaxRate[]> {
    const needsOthers =
      memberStateOf(country) !== undefined ||
      settings.homeRateAbroad === 'everywhere' ||
      chargesNet(settings) ||
      !countryCodes.includes(country);
    return rates.list(needsOthers ? undefined : country);
  }

  function atDestination(
    request: TaxRequest,
    destination: Destination,
    found: readonly TaxRate[],
  ): Charged {
    const { choice, problem } = chargedAt(destination, request, found, settings, !abroad);
    if (problem && request.destination && found.length > 0) request.reportAddressProblem?.(problem);
    return choice;
  }

  /** An exempt buyer owes no tax, so the tax that prices contain is taken off them. */
  async function forExemptBuyer(
    request: TaxRequest,
    destination: Destination,
  ): Promise<Charged & Pick<Tax, 'buyerTaxId'>> {
    const { treat, buyerTaxId } = exemptionOf(request, destination, settings);
    const proof = buyerTaxId ? { buyerTaxId } : {};
    if (!included) return { ...proof, ...dueOn(request, settings, treat) };
    const all = await rates.list();
    // That tax is the home country's, wherever the goods go. If home is not known or the prices are not for it, it is the destination's.
    const charged =
      (!abroad && homeRatesAmong(all, settings).length > 0) || destination.country === ''
        ? withoutHomeTax(request, all, settings, treat)
        : relieved(request, atDestination(request, destination, all), settings, treat);
    return { ...proof, ...charged };
  }

  return {
    pricesIncludeTax: included,
    async taxFor(request) {
      const { destination = { country: abroad ?? settings.homeCountry } } = request;
      if (request.buyer?.isTaxExempt)
        return { included, ...(await forExemptBuyer(request, destination)) };
      if (destination.country !== '')
        return { included, ...atDestination(request, destination, await ratesFor(destination)) };
      const fees = request.fees?.map(({ amount }) => money(0, amount.currency));
      return { ...(await noTax.taxFor(request)), included, ...(fees && { fees }) };
    },
  };
}

/** Why an exempt buyer pays nothing. A supply to another member state rests on their VAT id. */
function exemptionOf(
  { buyer }: TaxRequest,
  destination: Destination,
  settings: TaxSettings,
): { readonly treat: Treat; readonly buyerTaxId?: string } {
  const isInArea = isInVatArea(destination).choice;
  if (isExportTo(destination.country, isInArea, settings))
    return { treat: exempt('export', 'exempt-customer') };
  const home = memberStateOf(settings.homeCountry);
  return buyer?.taxId && home && isInArea && memberStateOf(destination.country) !== home
    ? { treat: exempt('intra-community', 'reverse-charge'), buyerTaxId: buyer.taxId }
    : { treat: exempt('exempt-customer', 'exempt-customer') };
}
