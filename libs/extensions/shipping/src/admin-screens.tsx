import { currenciesOf, type Money } from '@mortise/money';
import type { PickUpPlaces } from '@mortise/pricing';
import {
  Check,
  CurrencyField,
  Field,
  Select,
  type AdminScreens,
  type View,
} from '@mortise/web-core';
import type { VNode } from 'preact';
import type { ShippingRate } from './shipping-rate.js';
import { screenWarnings, type WarningNeeds } from './warnings.js';

interface ScreenNeeds extends WarningNeeds {
  readonly places?: PickUpPlaces | undefined;
}

/** A rate keeps a place that has gone, and is not offered, until the merchant chooses another. */
async function placeField(
  { places }: ScreenNeeds,
  chosen: string | undefined,
  t: View['t'],
): Promise<VNode | null> {
  const names = new Map((await places?.list())?.map(({ id, name }) => [id, name]));
  if (chosen === undefined && names.size < 2) return null;
  if (chosen !== undefined && !names.has(chosen)) names.set(chosen, chosen);
  const options = [['', t('Any location that ships')] as const, ...names];
  return (
    <Select
      name="place"
      label={t('Collected from the stock of')}
      options={options}
      value={chosen}
    />
  );
}

export function createAdminScreens(needs: ScreenNeeds): AdminScreens {
  const { rates } = needs;
  /** A view takes a bare number to be in the shop's currency. */
  const amountOf = (
    rate: ShippingRate | undefined,
    key: 'price' | 'pricePerKg' | 'freeFrom',
  ): Money | number | null => {
    const amount = rate?.[key];
    return amount != null && rate?.currency
      ? { amount, currency: rate.currency }
      : (amount ?? null);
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
            {await placeField(needs, rate?.place, t)}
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
              place: form.text('place') || undefined,
            },
            stored?.id,
          );
        },
        remove: ({ id }) => rates.remove(id),
      }),
  };
}
