import {
  specialPricesText,
  variantName,
  type Product,
  type Variant,
  type VariantAdvice,
} from '@mortise/product';
import { Check, Field, Select, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { MOST_VARIANTS, optionRows } from './option-lists.js';

export interface VariantsProps {
  readonly product: Product | undefined;
  /** Whether the stock of new variants may be entered. */
  readonly canCount: boolean;
  readonly advice: readonly VariantAdvice[];
  /** By the id of each variant that is made of others. */
  readonly parts: ReadonlyMap<string, unknown> | undefined;
}

export function Variants(props: VariantsProps, { t, refused }: View): VNode {
  const { product } = props;
  const isAsked = refused?.form.has('dropUnlisted') || 'dropUnlisted' in faultsOf(refused);
  return (
    <>
      <h2>{t('Options')}</h2>
      <p class="muted">
        {t(
          'Such as Size: S, M, L and Colour: red, blue. Saving makes a variant of each combination, up to {most}. Leave them empty for a product of one kind.',
          { most: MOST_VARIANTS },
        )}
      </p>
      {optionRows(product).map(({ field, name, text }, index) => (
        <div class="option">
          <Field name={`${field}.name`} label={t('Option {n}', { n: index + 1 })} value={name} />
          <Field
            name={`${field}.values`}
            label={t('Values of option {n}', { n: index + 1 })}
            value={text}
          />
        </div>
      ))}
      {isAsked && (
        <Check name="dropUnlisted" label={t('Remove the variants that are no longer listed')} />
      )}

      <h2>{product ? t('Variants') : t('Price and stock')}</h2>
      {product?.variants.map((variant) => (
        <VariantFields {...props} variant={variant} />
      ))}
      <VariantFields {...props} variant={undefined} />
    </>
  );
}

function faultsOf(refused: View['refused']): object {
  return refused?.problem.fields ?? {};
}

function VariantFields(
  {
    product,
    variant,
    advice,
    canCount,
    parts,
  }: VariantsProps & { readonly variant: Variant | undefined },
  { t, money, decimal, refused }: View,
): VNode {
  const key = variant?.id ?? 'new';
  // New variants are taxed and shipped as the product's first is, unless that is changed here.
  const model = variant ?? product?.variants[0];
  const warnings = variant ? advice.flatMap(({ warningAbout }) => warningAbout(variant) ?? []) : [];
  const taxClass = {
    name: `${key}.taxClass`,
    label: t('Tax class'),
    value: model?.taxClass ?? 'standard',
  };
  const taxClasses = advice.flatMap(({ field, choices = [] }) =>
    field === 'taxClass' ? choices : [],
  );
  const isFew = variant ? (product?.variants.length ?? 0) <= 3 : !product;
  const isAtFault = Object.keys(faultsOf(refused)).some((name) => name.startsWith(`${key}.`));
  const isOpen = isFew || isAtFault || warnings.length > 0 || (!variant && refused !== undefined);
  return (
    <details class="part" open={isOpen}>
      <summary>
        {variant
          ? [variantName(variant), variant.sku, money(variant.price)].filter(Boolean).join(' · ')
          : t('For each new variant')}
      </summary>
      {warnings.map(({ message }) => (
        <p class="fault">{message}</p>
      ))}
      <div class="fields">
        <Field
          name={`${key}.price`}
          type="decimal"
          label={t('Price')}
          value={decimal(variant?.price)}
          {...(product && !variant && { hint: t('Empty takes that of the most similar variant.') })}
        />
        <Field
          name={`${key}.compareAt`}
          type="decimal"
          label={t('Former price')}
          value={decimal(variant?.compareAtPrice)}
        />
        {!variant && canCount && (
          <Field
            name="new.stock"
            type="decimal"
            label={t('On hand')}
            hint={
              product
                ? t('Empty is none, if the others are tracked.')
                : t('Empty, if it never runs out.')
            }
          />
        )}
        <Field
          name={`${key}.sku`}
          label={t('SKU')}
          value={variant?.sku}
          {...(!variant && { hint: t('Values from the lists are added to it.') })}
        />
        {product?.optionNames[0] !== undefined && (
          <Field
            name={`${key}.options`}
            label={t('Option values')}
            value={variant && variantName(variant)}
            {...(!variant && { hint: t('Only to add one combination, such as S / red.') })}
          />
        )}
      </div>
      <div class="fields">
        <Field
          name={`${key}.special`}
          label={t('Special prices')}
          value={specialPricesText(variant?.specialPrices ?? [])}
          hint={t('9.99 until 2030-06-30; 10% min 12')}
        />
        <Field
          name={`${key}.grams`}
          type="decimal"
          label={t('Weight in grams')}
          value={variant?.weightGrams}
        />
        {taxClasses.length > 0 ? (
          // The stored class is always offered, so that saving the form does not change it unasked.
          <Select
            {...taxClass}
            options={[...new Set([...taxClasses, taxClass.value])].map((one) => [one, one])}
          />
        ) : (
          <Field {...taxClass} />
        )}
      </div>
      <div class="actions">
        <Check
          name={`${key}.ships`}
          label={t('Needs shipping')}
          checked={model?.requiresShipping ?? true}
        />
        <Check name={`${key}.taxable`} label={t('Taxable')} checked={model?.taxable ?? true} />
        {variant && <Check name={`${key}.remove`} label={t('Remove this variant')} />}
        {variant && (
          <a href={`/admin/stock/${key}`}>
            {parts?.has(key) ? t('Its stock follows its parts') : t('Its stock')}
          </a>
        )}
      </div>
    </details>
  );
}
