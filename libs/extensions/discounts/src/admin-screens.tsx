import { currenciesOf, type CurrencyNeeds, type Money } from '@mortise/money';
import type { ProductRepository } from '@mortise/product';
import {
  Check,
  CurrencyField,
  Field,
  type AdminScreens,
  type Column,
  type View,
} from '@mortise/web-core';
import type { VNode } from 'preact';
import type { Promotion } from './promotion.js';
import type { CountedPromotion, Promotions } from './promotions.js';
import { resolveTargets } from './targets.js';

/** A view takes a bare number to be in the shop's currency. */
const amountIn = (currency: string | undefined, amount: number): Money | number =>
  currency ? { amount, currency } : amount;

const columns: readonly Column<CountedPromotion>[] = [
  { label: 'Name', value: ({ label }) => label },
  {
    label: 'Code',
    value: ({ code }) => code ?? 'automatic',
    cell: ({ code }, { t }) => code ?? t('automatic'),
  },
  {
    label: 'Gives',
    cell: ({ percentOff, amountOff, freeShipping, minSpend, currency }, { money, t }) =>
      [
        percentOff && t('{percent}% off', { percent: percentOff }),
        amountOff && t('{amount} off', { amount: money(amountIn(currency, amountOff)) }),
        freeShipping && t('free shipping'),
        currency &&
          minSpend &&
          t('from a spend of {amount}', { amount: money({ amount: minSpend, currency }) }),
      ]
        .filter(Boolean)
        .join(', '),
  },
  {
    label: 'Until',
    value: ({ until, active }) => (active ? until : 'switched off'),
    cell: ({ until, active }, { t }) => (active ? until : t('switched off')),
  },
  {
    label: 'Uses',
    value: ({ uses }) => uses,
    cell: ({ uses, maxUses }, { t }) =>
      maxUses === null ? uses : t('{uses} of {maxUses}', { uses, maxUses }),
    numeric: true,
  },
];

export function createAdminScreens({
  promotions,
  products,
  ...needs
}: CurrencyNeeds & {
  readonly promotions: Promotions;
  readonly products: ProductRepository | undefined;
}): AdminScreens {
  /** Names each promotion whose category has been removed or emptied since, or that never had one. */
  async function warnings(shop: ProductRepository, { t }: View): Promise<VNode> {
    const lines: string[] = [];
    for (const promotion of (await promotions.list()).filter(({ active }) => active)) {
      const { misses } = await resolveTargets(promotion, shop);
      lines.push(...misses.map(({ message }) => `${promotion.label}: ${message}`));
      for (const category of promotion.categories.filter(
        (one) => !misses.some(({ name }) => name === one),
      )) {
        const { items } = await shop.listProducts({ category, limit: 1 });
        if (items.length === 0)
          lines.push(
            `${promotion.label}: ${t('Nothing is on sale in "{category}".', { category })}`,
          );
      }
    }
    return (
      <>
        {lines.map((line) => (
          <p class="alert">{t('Warning: {line}', { line })}</p>
        ))}
      </>
    );
  }

  return {
    register: (admin) =>
      admin.records<CountedPromotion>({
        path: '/admin/coupons',
        title: 'Coupons',
        singular: 'coupon',
        permissions: { view: 'discounts.edit', edit: 'discounts.edit' },
        lock: 'promotions',
        columns,
        above: ({ view }) => products && warnings(products, view),
        list: () => promotions.list(),
        find: (id) => promotions.get(id),
        idOf: ({ id }) => id,
        nameOf: ({ label }) => label,
        editable: (promotion) => ({ ...promotion, uses: undefined }),
        fields: async (promotion) => (
          <Fields {...promotion} currencies={await currenciesOf(needs)} />
        ),
        save({ form }, stored) {
          const currency = form.text('currency') || undefined;
          return promotions.save(
            {
              code: form.text('code') || null,
              label: form.text('label') || undefined,
              active: form.flag('active'),
              percentOff: form.number('percentOff'),
              amountOff: form.money('amountOff', currency),
              freeShipping: form.flag('freeShipping'),
              minSpend: form.money('minSpend', currency),
              currency,
              from: form.text('from') || null,
              until: form.text('until') || null,
              maxUses: form.number('maxUses'),
              maxUsesPerCustomer: form.number('maxUsesPerCustomer'),
              categories: form.list('categories'),
              products: form.list('products'),
            },
            stored?.id,
          );
        },
        remove: ({ id }) => promotions.remove(id),
      }),
  };
}

function Fields(
  { currencies, ...promotion }: Partial<Promotion> & { readonly currencies: readonly string[] },
  view: View,
): VNode {
  const { t } = view;
  const decimal = (amount?: number | null): string =>
    amount == null ? '' : view.decimal(amountIn(promotion.currency, amount));
  return (
    <>
      <div class="fields">
        <Field
          name="code"
          label={t('Code')}
          value={promotion.code}
          hint={t('With none, it applies to every basket by itself.')}
        />
        <Field
          name="label"
          label={t('Name')}
          value={promotion.label}
          hint={t('What shoppers see.')}
        />
      </div>
      <div class="fields">
        <Field
          name="percentOff"
          type="decimal"
          label={t('Percent off')}
          value={promotion.percentOff}
        />
        <Field
          name="amountOff"
          type="decimal"
          label={t('Or an amount off')}
          value={decimal(promotion.amountOff)}
        />
        <Field
          name="minSpend"
          type="decimal"
          label={t('Minimum spend')}
          value={decimal(promotion.minSpend)}
        />
        <CurrencyField
          currencies={currencies}
          value={promotion.currency}
          hint={t('With an amount or a minimum spend, it holds only in this currency.')}
        />
      </div>
      <div class="fields">
        <Field name="from" type="date" label={t('First day')} value={promotion.from} />
        <Field name="until" type="date" label={t('Last day')} value={promotion.until} />
        <Field name="maxUses" type="decimal" label={t('Uses in all')} value={promotion.maxUses} />
        <Field
          name="maxUsesPerCustomer"
          type="decimal"
          label={t('Uses per customer')}
          value={promotion.maxUsesPerCustomer}
        />
      </div>
      <div class="fields">
        <Field
          name="categories"
          label={t('Only these categories')}
          value={promotion.categories?.join(', ')}
          hint={t('Names such as Clothing > Shirts, or paths, separated by commas.')}
        />
        <Field
          name="products"
          label={t('Only these products')}
          value={promotion.products?.join(', ')}
          hint={t('Handles, separated by commas.')}
        />
      </div>
      <Check name="freeShipping" label={t('Free shipping')} checked={promotion.freeShipping} />
      <Check name="active" label={t('Switched on')} checked={promotion.active ?? true} />
    </>
  );
}
