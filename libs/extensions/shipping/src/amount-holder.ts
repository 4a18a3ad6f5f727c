import type { AmountHolder } from '@mortise/money';
import type { ShippingRates } from './shipping-rates.js';

export function createAmountHolder({ rates }: { readonly rates: ShippingRates }): AmountHolder {
  return {
    async restate(change) {
      for (const rate of await rates.list()) {
        if (rate.currency !== undefined) continue;
        const restated = (amount: number): number =>
          change.restated(amount, `Shipping rate "${rate.label}"`);
        const amounts = {
          price: restated(rate.price),
          pricePerKg: restated(rate.pricePerKg),
          freeFrom: rate.freeFrom && restated(rate.freeFrom),
        };
        await rates.save({ ...rate, ...amounts }, rate.id);
      }
    },
  };
}
