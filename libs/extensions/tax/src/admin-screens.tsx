import { Field, type AdminScreens } from '@mortise/web-core';
import { placeOf, type TaxRate } from './tax-rate.js';
import type { TaxRates } from './tax-rates.js';
import { screenWarnings, type WarningNeeds } from './warnings.js';

export function createAdminScreens(
  needs: WarningNeeds & { readonly rates: TaxRates },
): AdminScreens {
  const { rates, settings } = needs;
  return {
    register: (admin) =>
      admin.records<TaxRate>({
        path: '/admin/tax',
        title: 'Tax rates',
        singular: 'tax rate',
        intro: settings.pricesIncludeTax
          ? 'Your prices include tax.'
          : 'Tax is added to your prices.',
        above: ({ staff }) => screenWarnings(needs, staff),
        permissions: { view: 'tax.edit', edit: 'tax.edit' },
        lock: 'tax rates',
        columns: [
          { label: 'Place', value: placeOf },
          { label: 'Tax class', value: ({ taxClass }) => taxClass },
          { label: 'Percent', value: ({ percent }) => percent, numeric: true },
        ],
        list: () => rates.list(),
        idOf: ({ id }) => id,
        nameOf: (rate) => `${placeOf(rate)} ${rate.taxClass}`,
        fields: (rate) => (
          <div class="fields">
            <Field
              name="country"
              label="Country"
              value={rate?.country}
              hint="Such as DE or US."
              required
            />
            <Field
              name="region"
              label="Region"
              value={rate?.region}
              hint="A code or a name, such as CA or California. Empty is the whole country."
            />
            <Field
              name="taxClass"
              label="Tax class"
              value={rate?.taxClass ?? 'standard'}
              required
            />
            <Field name="percent" type="decimal" label="Percent" value={rate?.percent} required />
          </div>
        ),
        save: ({ form }, stored) =>
          rates.save(
            {
              country: form.text('country'),
              region: form.text('region') || null,
              taxClass: form.text('taxClass'),
              percent: form.number('percent') ?? NaN,
            },
            stored?.id,
          ),
        remove: ({ id }) => rates.remove(id),
      }),
  };
}
