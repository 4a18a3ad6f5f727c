import type { SetupStep } from '@mortise/web-core';
import type { ShippingRates } from './shipping-rates.js';

/** A shop that ships nothing skips this step. */
export function createSetupStep({
  rates,
}: {
  readonly rates: Pick<ShippingRates, 'list'>;
}): SetupStep {
  return {
    id: 'delivery',
    label: 'Set up delivery',
    hint: 'With no rates, delivery is free to any country.',
    href: '/admin/shipping',
    permission: 'shipping.edit',
    order: 50,
    isDone: async () => (await rates.list()).length > 0,
  };
}
