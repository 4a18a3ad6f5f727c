import { chooseByRegion, type RegionalChoice } from '@mortise/address';
import type { Destination } from '@mortise/pricing';
import { STANDARD, taxesOf, type TaxRate } from './tax-rate.js';

/**
 * The rate for a class among one country's rates. `regions` are those that hold the address,
 * narrowest first. The narrowest place decides, by the class's rate or else its standard one.
 */
export function rateFor(
  rates: readonly TaxRate[],
  regions: readonly string[],
  taxClass: string,
): TaxRate | undefined {
  const candidates = [...regions, null].flatMap((place) =>
    [taxClass, STANDARD].flatMap((wanted) =>
      rates.filter((rate) => rate.region === place && rate.taxClass === wanted),
    ),
  );
  // A class at 0% is untaxed goods, and a region's standard rate does not make them taxable.
  const ofClass = candidates.find((rate) => rate.taxClass === taxClass);
  return ofClass && taxesOf(ofClass).length === 0 ? ofClass : candidates[0];
}

/** As `chooseByRegion`, among the regions that these rates of the destination's country name. */
export function chooseAt<Choice>(
  destination: Destination,
  rates: readonly TaxRate[],
  choose: (regions: readonly string[]) => Choice,
): RegionalChoice<Choice> {
  return chooseByRegion(
    destination,
    rates.flatMap(({ region }) => region ?? []),
    choose,
  );
}
