import type { VariantAdviser } from '@mortise/product';
import { STANDARD } from './tax-rate.js';
import type { TaxRates } from './tax-rates.js';

/** Offers the classes that have a rate, and warns of any other once the shop has rates. */
export function createClassAdviser({
  rates,
}: {
  readonly rates: Pick<TaxRates, 'list'>;
}): VariantAdviser {
  return {
    async advise() {
      const all = await rates.list();
      const choices = [...new Set([STANDARD, ...all.map(({ taxClass }) => taxClass).sort()])];
      return {
        field: 'taxClass',
        choices,
        warningAbout: ({ taxable, taxClass }) =>
          all.length === 0 || !taxable || choices.includes(taxClass)
            ? undefined
            : {
                code: 'unknown-tax-class',
                message: `The tax class ${JSON.stringify(taxClass.slice(0, 60))} has no rate, so it pays the standard one. The classes are: ${choices.join(', ')}.`,
              },
      };
    },
  };
}
