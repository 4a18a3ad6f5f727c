import type { SetupStep } from '@mortise/web-core';
import type { TaxRates } from './tax-rates.js';

/** A shop that charges no tax skips this step. */
export function createSetupStep({ rates }: { readonly rates: Pick<TaxRates, 'list'> }): SetupStep {
  return {
    id: 'tax',
    label: 'Set up tax',
    hint: 'Add a rate, and say whether your prices include it.',
    href: '/admin/tax',
    permission: 'tax.edit',
    order: 40,
    isDone: async () => (await rates.list()).length > 0,
  };
}
