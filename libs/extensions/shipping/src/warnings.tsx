import { productsWarnedOf, type ProductRepository } from '@mortise/product';
import type { Staff } from '@mortise/web-core';
import type { VNode } from 'preact';
import type { ShippingRate } from './shipping-rate.js';
import type { ShippingRates } from './shipping-rates.js';
import { createWeightAdviser, goesByWeight } from './weight-adviser.js';
import { placeOf } from './zone.js';

/** What `screenWarnings` needs. */
export interface WarningNeeds {
  readonly rates: ShippingRates;
  readonly products: ProductRepository | undefined;
}

/** The warnings above the shipping rates: about places that are misspelt, and products that have no weight. */
export async function screenWarnings(
  { rates, products }: WarningNeeds,
  staff: Staff,
): Promise<VNode> {
  const all = await rates.list();
  const warnings = all.flatMap(misnamed);
  if (products && staff.can('products.view') && all.some(goesByWeight))
    warnings.push(
      ...(await productsWarnedOf(products, await createWeightAdviser({ rates }).advise())),
    );
  return (
    <>
      {warnings.map((warning) => (
        <p class="alert">Warning: {warning}</p>
      ))}
    </>
  );
}

function misnamed({ label, zone }: ShippingRate): string[] {
  return zone
    .filter((place) => placeOf(place) === undefined)
    .map((place) => {
      const meant = placeOf(place, { allowSlip: true });
      return meant
        ? `In "${label}", ${place} is taken to mean ${meant}. Correct it.`
        : `In "${label}", ${place} is no known region, so it holds only addresses that spell it so. Correct it.`;
    });
}
