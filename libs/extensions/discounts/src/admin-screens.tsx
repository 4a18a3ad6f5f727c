import type { ProductRepository } from '@mortise/product';
import { Check, Field, type AdminScreens, type Column, type View } from '@mortise/web-core';
import type { VNode } from 'preact';
import type { Promotion } from './promotion.js';
import type { CountedPromotion, Promotions } from './promotions.js';
import { resolveTargets } from './targets.js';

const columns: readonly Column<CountedPromotion>[] = [
  { label: 'Name', value: ({ label }) => label },
  { label: 'Code', value: ({ code }) => code ?? 'automatic' },
  {
    label: 'Gives',
    cell: ({ percentOff, amountOff, freeShipping }, { money }) =>
      [
        percentOff && `${percentOff}% off`,
        amountOff && `${money(amountOff)} off`,
        freeShipping && 'free shipping',
      ]
        .filter(Boolean)
        .join(', '),
  },
  { label: 'Until', value: ({ until, active }) => (active ? until : 'switched off') },
  {
    label: 'Uses',
    value: ({ uses }) => uses,
    cell: ({ uses, maxUses }) => (maxUses === null ? uses : `${uses} of ${maxUses}`),
    numeric: true,
  },
];

export function createAdminScreens({
  promotions,
  products,
}: {
  readonly promotions: Promotions;
  readonly products: ProductRepository | undefined;
}): AdminScreens {
  /** Names each promotion whose category has been removed or emptied since, or that never had one. */
  async function warnings(shop: ProductRepository): Promise<VNode> {
    const lines: string[] = [];
    for (const promotion of (await promotions.list()).filter(({ active }) => active)) {
      const { misses } = await resolveTargets(promotion, shop);
      lines.push(...misses.map(({ message }) => `${promotion.label}: ${message}`));
      for (const category of promotion.categories.filter(
        (one) => !misses.some(({ name }) => name === one),
      )) {
        const { items } = await shop.listProducts({ category, limit: 1 });
        if (items.length === 0)
          lines.push(`${promotion.label}: Nothing is on sale in "${category}".`);
      }
    }
    return (
      <>
        {lines.map((line) => (
          <p class="alert">Warning: {line}</p>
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
        above: () => products && warnings(products),
        list: () => promotions.list(),
        find: (id) => promotions.get(id),
        idOf: ({ id }) => id,
        nameOf: ({ label }) => label,
        editable: (promotion) => ({ ...promotion, uses: undefined }),
        fields: (promotion) => <Fields {...promotion} />,
        save: ({ form }, stored) =>
          promotions.save(
            {
              code: form.text('code') || null,
              label: form.text('label') || undefined,
              active: form.flag('active'),
              percentOff: form.number('percentOff'),
              amountOff: form.money('amountOff'),
              freeShipping: form.flag('freeShipping'),
              minSpend: form.money('minSpend'),
              from: form.text('from') || null,
              until: form.text('until') || null,
              maxUses: form.number('maxUses'),
              maxUsesPerCustomer: form.number('maxUsesPerCustomer'),
              categories: form.list('categories'),
              products: form.list('products'),
            },
            stored?.id,
          ),
        remove: ({ id }) => promotions.remove(id),
      }),
  };
}

function Fields(promotion: Partial<Promotion>, { decimal }: View): VNode {
  return (
    <>
      <div class="fields">
        <Field
          name="code"
          label="Code"
          value={promotion.code}
          hint="With none, it applies to every basket by itself."
        />
        <Field name="label" label="Name" value={promotion.label} hint="What shoppers see." />
      </div>
      <div class="fields">
        <Field name="percentOff" type="decimal" label="Percent off" value={promotion.percentOff} />
        <Field
          name="amountOff"
          type="decimal"
          label="Or an amount off"
          value={decimal(promotion.amountOff)}
        />
        <Field
          name="minSpend"
          type="decimal"
          label="Minimum spend"
          value={decimal(promotion.minSpend)}
        />
      </div>
      <div class="fields">
        <Field name="from" type="date" label="First day" value={promotion.from} />
        <Field name="until" type="date" label="Last day" value={promotion.until} />
        <Field name="maxUses" type="decimal" label="Uses in all" value={promotion.maxUses} />
        <Field
          name="maxUsesPerCustomer"
          type="decimal"
          label="Uses per customer"
          value={promotion.maxUsesPerCustomer}
        />
      </div>
      <div class="fields">
        <Field
          name="categories"
          label="Only these categories"
          value={promotion.categories?.join(', ')}
          hint="Names such as Clothing > Shirts, or paths, separated by commas."
        />
        <Field
          name="products"
          label="Only these products"
          value={promotion.products?.join(', ')}
          hint="Handles, separated by commas."
        />
      </div>
      <Check name="freeShipping" label="Free shipping" checked={promotion.freeShipping} />
      <Check name="active" label="Switched on" checked={promotion.active ?? true} />
    </>
  );
}
