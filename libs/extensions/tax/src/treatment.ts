import type { TaxExemption } from '@mortise/pricing';
import { taxesOf, type NamedTax, type TaxRate } from './tax-rate.js';

/** How something is taxed: with one tax or two, or with none for a reason. */
export interface Treatment {
  readonly taxes: readonly NamedTax[];
  readonly exemption?: TaxExemption;
}

/** Decides the treatment of goods or of a charge. A null class is something that is not taxable. */
export type Treat = (taxClass: string | null, isShipped: boolean) => Treatment;

/** Treats each class by its rate. What is shipped out of the VAT area untaxed is an export. */
export function byRates(
  rateOf: (taxClass: string) => TaxRate | undefined,
  isExport = false,
): Treat {
  return (taxClass, isShipped) => {
    const rate = taxClass === null ? undefined : rateOf(taxClass);
    const taxes = rate ? taxesOf(rate) : [];
    if (taxes.length > 0) return { taxes };
    if (isExport && isShipped) return { taxes, exemption: 'export' };
    return {
      taxes,
      exemption: taxClass === null ? 'not-taxable' : rate ? 'zero-rated' : 'no-rate',
    };
  };
}

/** Treats everything as exempt, for one reason if it is shipped and another if it is not. */
export function exempt(shipped: TaxExemption, unshipped: TaxExemption): Treat {
  return (_taxClass, isShipped) => ({ taxes: [], exemption: isShipped ? shipped : unshipped });
}
