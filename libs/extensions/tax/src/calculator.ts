import { allocate, money, sum } from '@mortise/money';
import { noTax, type TaxCalculator, type TaxRequest } from '@mortise/pricing';
import { taxOn, type Taxable } from './rounding.js';
import type { TaxSettings } from './settings.js';
import { STANDARD, percentFor } from './tax-rate.js';
import type { TaxRates } from './tax-rates.js';

/** What `createTaxCalculator` needs. */
export interface TaxCalculatorNeeds {
  readonly rates: Pick<TaxRates, 'list'>;
  readonly settings: TaxSettings;
}

/** Makes the calculator that pricing calls back. */
export function createTaxCalculator({ rates, settings }: TaxCalculatorNeeds): TaxCalculator {
  const included = settings.pricesIncludeTax;

  return {
    async taxFor(request) {
      const { currency, buyer, destination = { country: settings.homeCountry } } = request;
      const none = { ...(await noTax.taxFor(request)), included };
      const countryRates = destination.country === '' ? [] : await rates.list(destination.country);
      if (countryRates.length === 0) return none;

      const goods = request.lines.map(({ amount, variant }) => ({
        amount,
        percent: variant.taxable ? percentFor(countryRates, destination, variant.taxClass) : 0,
      }));
      const shipping = shippingParts(
        request,
        goods,
        percentFor(countryRates, destination, STANDARD),
        settings,
      );
      const taxes = taxOn([...goods, ...shipping], included, currency);
      const due = {
        lines: taxes.slice(0, goods.length),
        shipping: sum(taxes.slice(goods.length), currency),
      };
      if (!buyer?.isTaxExempt) return { included, ...due };
      // An exempt buyer owes no tax, so the tax that prices contain is taken off them.
      return included ? { ...none, relief: due } : none;
    },
  };
}

function shippingParts(
  { shipping, lines, currency }: TaxRequest,
  goods: readonly Taxable[],
  standard: number,
  settings: TaxSettings,
): Taxable[] {
  if (settings.shipping === 'none') return [];
  const weights = lines.map(({ variant, amount }) =>
    variant.requiresShipping ? amount.amount : 0,
  );
  if (settings.shipping === 'standard' || !weights.some(Boolean))
    return [{ amount: shipping, percent: standard }];
  const shares = allocate(shipping, weights);
  return goods.map(({ percent }, index) => ({
    percent,
    amount: shares[index] ?? money(0, currency),
  }));
}
