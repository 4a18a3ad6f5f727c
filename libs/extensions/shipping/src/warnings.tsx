import { currenciesOf, type CurrencyNeeds } from '@mortise/money';
import { productsWarnedOf, type ProductRepository } from '@mortise/product';
import type { Staff, Translate } from '@mortise/web-core';
import type { VNode } from 'preact';
import { ratesIn, type ShippingRate } from './shipping-rate.js';
import type { ShippingRates } from './shipping-rates.js';
import { createWeightAdviser, goesByWeight } from './weight-adviser.js';
import { placeOf } from './zone.js';

/** What `screenWarnings` needs. */
export interface WarningNeeds extends CurrencyNeeds {
  readonly rates: ShippingRates;
  readonly products: ProductRepository | undefined;
}

/** The warnings above the shipping rates: about currencies that have none, places that are misspelt, and products that have no weight. */
export async function screenWarnings(
  needs: WarningNeeds,
  staff: Staff,
  t: Translate,
): Promise<VNode> {
  const { rates, products, money } = needs;
  const all = await rates.list();
  const unserved = (await currenciesOf(needs)).filter(
    (currency) => all.length > 0 && ratesIn(all, currency, money?.currency).length === 0,
  );
  const warnings = [
    ...unserved.map((currency) =>
      t('No rate is in {currency}, so nothing can be delivered to shoppers who pay in it.', {
        currency,
      }),
    ),
    ...all.flatMap((rate) => misnamed(rate, t)),
  ];
  if (products && staff.can('products.view') && all.some(goesByWeight))
    warnings.push(
      ...(await productsWarnedOf(products, await createWeightAdviser({ rates }).advise())),
    );
  return (
    <>
      {warnings.map((warning) => (
        <p class="alert">{t('Warning: {warning}', { warning })}</p>
      ))}
    </>
  );
}

function misnamed({ label, zone }: ShippingRate, t: Translate): string[] {
  return zone
    .filter((place) => placeOf(place) === undefined)
    .map((place) => {
      const meant = placeOf(place, { allowSlip: true });
      return meant
        ? t('In "{label}", {place} is taken to mean {meant}. Correct it.', { label, place, meant })
        : t(
            'In "{label}", {place} is no known region, so it holds only addresses that spell it so. Correct it.',
            { label, place },
          );
    });
}
