import { Field, inputOf, type AdminScreens, type Input } from '@mortise/web-core';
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
        above: async ({ staff, view }) => (
          <>
            {staff.can('settings.edit') && (
              <p>
                <a href="/admin/setup/prices-and-tax">{view.t('Change how prices are taxed')}</a>
              </p>
            )}
            {await screenWarnings(needs, staff, view)}
          </>
        ),
        permissions: { view: 'tax.edit', edit: 'tax.edit' },
        lock: 'tax rates',
        columns: [
          { label: 'Place', value: placeOf },
          { label: 'Tax class', value: ({ taxClass }) => taxClass },
          {
            label: 'Name',
            value: ({ name = '', second }) => (second ? `${name} + ${second.name}` : name),
          },
          {
            label: 'Percent',
            value: ({ percent, second }) => percent + (second?.percent ?? 0),
            cell: ({ percent, second }, { locale }) =>
              [percent, ...(second ? [second.percent] : [])]
                .map((one) => one.toLocaleString(locale, { maximumFractionDigits: 4 }))
                .join(' + '),
            numeric: true,
          },
        ],
        list: () => rates.list(),
        idOf: ({ id }) => id,
        nameOf: (rate) => `${placeOf(rate)} ${rate.taxClass}`,
        fields: (rate, { view: { t } }) => (
          <>
            <div class="fields">
              <Field
                name="country"
                label={t('Country')}
                value={rate?.country}
                hint={t('Such as DE or US. EU is every member state that has no rate of its own.')}
                required
              />
              <Field
                name="region"
                label={t('Region')}
                value={rate?.region}
                hint={t('A code or a name, such as CA or California. Empty is the whole country.')}
              />
              <Field
                name="taxClass"
                label={t('Tax class')}
                value={rate?.taxClass ?? 'standard'}
                required
              />
            </div>
            <div class="fields">
              <Field
                name="percent"
                type="decimal"
                label={t('Percent')}
                value={rate?.percent}
                required
              />
              <Field
                name="name"
                label={t('Name')}
                value={rate?.name}
                hint={t('What shoppers see, such as VAT or GST.')}
              />
            </div>
            <div class="fields">
              <Field
                name="secondPercent"
                type="decimal"
                label={t('Second tax in percent')}
                value={rate?.second?.percent}
                hint={t('Only where two taxes are charged on the same net price.')}
              />
              <Field
                name="secondName"
                label={t('Name of the second tax')}
                value={rate?.second?.name}
                hint={t('Such as QST.')}
              />
            </div>
          </>
        ),
        save({ form }, stored) {
          const [name, percent] = [form.text('secondName'), percentIn(form, 'secondPercent')];
          return rates.save(
            {
              country: form.text('country'),
              region: form.text('region') || null,
              taxClass: form.text('taxClass'),
              percent: percentIn(form, 'percent') ?? NaN,
              name: form.text('name'),
              second: name === '' && percent === null ? null : { name, percent: percent ?? 0 },
            },
            stored?.id,
          );
        },
        remove: ({ id }) => rates.remove(id),
      }),
  };
}

/** A percentage may be typed with its sign. */
function percentIn(form: Input, name: string): number | null {
  return inputOf({ [name]: form.text(name).replace(/(?<=\d)\s?%$/, '') }, '').number(name);
}
