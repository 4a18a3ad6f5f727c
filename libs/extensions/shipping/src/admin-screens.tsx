import { currenciesOf, type Money } from '@mortise/money';
import { Check, CurrencyField, Field, type AdminScreens } from '@mortise/web-core';
import type { ShippingRate } from './shipping-rate.js';
import { screenWarnings, type WarningNeeds } from './warnings.js';

export function createAdminScreens(needs: WarningNeeds): AdminScreens {
  const { rates } = needs;
  const amountOf = (
    rate: ShippingRate | undefined,
    key: 'price' | 'pricePerKg' | 'freeFrom',
  ): Money | null => {
    const amount = rate?.[key];
    return amount == null ? null : { amount, currency: rate?.currency ?? needs.money.currency };
  };
  return {
    register: (admin) =>
      admin.records<ShippingRate>({
        path: '/admin/shipping',
        title: 'Shipping rates',
        singular: 'shipping rate',
        intro: 'With no rates, delivery is free to any country.',
        above: ({ staff, view }) => screenWarnings(needs, staff, view.t),
        permissions: { view: 'shipping.edit', edit: 'shipping.edit' },
        columns: [
          { label: 'Name', value: ({ label }) => label },
          {
            label: 'Zone',
            value: ({ zone }) => zone.join(', ') || 'everywhere else',
            cell: ({ zone }, { t }) => zone.join(', ') || t('everywhere else'),
          },
          {
            label: 'Grams',
            value: ({ minGrams }) => minGrams,
            cell: ({ minGrams, maxGrams }, { t }) =>
              maxGrams === null
                ? t('from {least}', { least: minGrams })
                : t('{least} to {most}', { least: minGrams, most: maxGrams }),
          },
          {
            label: 'Price',
            value: ({ price }) => price,
            cell: (rate, { money }) => money(amountOf(rate, 'price') ?? 0),
            numeric: true,
          },
        ],
        list: () => rates.list(),
        idOf: ({ id }) => id,
        nameOf: ({ label }) => label,
        fields: async (rate, { view: { decimal, t } }) => (
          <>
            <div class="fields">
              <Field
                name="label"
                label={t('Name')}
                value={rate?.label}
                hint={t('What shoppers see.')}
                required
              />
              <Field
                name="zone"
                label={t('Zone')}
                value={rate?.zone.join(', ')}
                hint={t('Such as DE, EU, US-AK. Empty is everywhere that no other rate names.')}
              />
              <CurrencyField
                currencies={await currenciesOf(needs)}
                value={rate?.currency}
                hint={t('It is offered to shoppers who pay in this currency.')}
              />
            </div>
            <div class="fields">
              <Field
                name="price"
                type="decimal"
                label={t('Price')}
                value={decimal(amountOf(rate, 'price'))}
              />
              <Field
                name="pricePerKg"
                type="decimal"
                label={t('Added per kilogram')}
                value={decimal(amountOf(rate, 'pricePerKg'))}
              />
              <Field
                name="freeFrom"
                type="decimal"
                label={t('Free from a spend of')}
                value={decimal(amountOf(rate, 'freeFrom'))}
              />
              <Field
                name="minGrams"
                type="decimal"
                label={t('From grams')}
                value={rate?.minGrams}
              />
              <Field
                name="maxGrams"
                type="decimal"
                label={t('Up to grams')}
                value={rate?.maxGrams}
              />
            </div>
            <Check name="pickUp" label={t('The shopper collects')} checked={rate?.pickUp} />
          </>
        ),
        save({ form }, stored) {
          const currency = form.text('currency') || undefined;
          return rates.save(
            {
              label: form.text('label'),
              zone: form.list('zone'),
              price: form.money('price', currency) ?? 0,
              pricePerKg: form.money('pricePerKg', currency) ?? 0,
              freeFrom: form.money('freeFrom', currency),
              currency,
              minGrams: form.number('minGrams') ?? 0,
              maxGrams: form.number('maxGrams'),
              pickUp: form.flag('pickUp'),
            },
            stored?.id,
          );
        },
        remove: ({ id }) => rates.remove(id),
      }),
  };
}
