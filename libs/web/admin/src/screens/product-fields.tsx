import type { Attribute } from '@mortise/catalog';
import {
  specialPricesText,
  variantName,
  type AttributeValue,
  type Product,
  type Variant,
  type VariantAdvice,
} from '@mortise/product';
import { Check, Field, Select, thumbnailOf, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { statusOf, statuses } from './product-draft.js';

interface ProductFieldsProps {
  readonly product: Product | undefined;
  readonly trails: ReadonlyMap<string, string>;
  readonly attributes: readonly Attribute[];
  readonly canUpload: boolean;
  /** Whether a new variant's stock may be entered. */
  readonly canCount?: boolean;
  readonly advice?: readonly VariantAdvice[];
  /** By the id of each variant that is made of others. */
  readonly parts?: ReadonlyMap<string, unknown> | undefined;
}

export function ProductFields({
  product,
  trails,
  attributes,
  canUpload,
  canCount = true,
  advice = [],
  parts,
}: ProductFieldsProps): VNode {
  return (
    <>
      <div class="fields">
        <Field name="name" label="Name" value={product?.name} required />
        <Field
          name="handle"
          label="Handle"
          value={product?.handle}
          hint="The end of its address. An old one still leads here."
        />
        <Select
          name="status"
          label="Status"
          value={product && statusOf(product)}
          options={statuses}
        />
      </div>
      <Field
        name="description"
        type="lines"
        label="Description (HTML)"
        value={product?.descriptionHtml}
      />
      <div class="fields">
        <Field name="vendor" label="Brand" value={product?.vendor} />
        <Field name="type" label="Type" value={product?.type} />
        <Field
          name="tags"
          label="Tags"
          value={product?.tags.join(', ')}
          hint="Separated by commas."
        />
      </div>
      <Field
        name="categories"
        type="lines"
        label="Categories"
        value={product?.categories.map((path) => trails.get(path) ?? path).join('\n')}
        hint="One to a line, such as Clothing > Shirts."
      />

      <h2>Pictures</h2>
      {product?.images.map(({ url, alt }, index) => (
        <div class="image">
          <span class="picture">
            <img src={thumbnailOf(url)} alt="" loading="lazy" />
          </span>
          <Field name={`image.${index}.alt`} label="What it shows" value={alt} />
          <Field name={`image.${index}.place`} type="count" label="Place" value={index + 1} />
          <Check name={`image.${index}.remove`} label="Remove" />
        </div>
      ))}
      {canUpload && (
        <Field
          name="pictures"
          type="files"
          label="Add pictures"
          accept="image/jpeg,image/png,image/gif,image/webp"
          hint="JPEG, PNG, GIF or WebP, up to 15 MB each."
        />
      )}

      <h2>Variants</h2>
      <Field
        name="optionNames"
        label="Options"
        value={product?.optionNames.join(' / ')}
        hint="Such as Colour / Size. Leave it empty for a product of one kind."
      />
      {product?.variants.map((variant) => (
        <VariantFields
          variant={variant}
          advice={advice}
          hasParts={parts?.has(variant.id) ?? false}
          isOpen={product.variants.length <= 3}
        />
      ))}
      <VariantFields variant={undefined} advice={advice} canCount={canCount} isOpen={!product} />

      {attributes.length > 0 && (
        <details class="part" open={Object.keys(product?.attributes ?? {}).length > 0}>
          <summary>Attributes</summary>
          <div class="fields">
            {attributes.map((attribute) => (
              <AttributeField attribute={attribute} value={product?.attributes[attribute.key]} />
            ))}
          </div>
        </details>
      )}
    </>
  );
}

interface VariantFieldsProps {
  readonly variant: Variant | undefined;
  readonly advice: readonly VariantAdvice[];
  readonly canCount?: boolean;
  readonly hasParts?: boolean;
  readonly isOpen: boolean;
}

function VariantFields(
  { variant, advice, canCount, hasParts, isOpen }: VariantFieldsProps,
  { money, decimal, refused }: View,
): VNode {
  const key = variant?.id ?? 'new';
  const warnings = variant ? advice.flatMap(({ warningAbout }) => warningAbout(variant) ?? []) : [];
  const taxClass = {
    name: `${key}.taxClass`,
    label: 'Tax class',
    value: variant?.taxClass ?? 'standard',
  };
  const taxClasses = advice.flatMap(({ field, choices = [] }) =>
    field === 'taxClass' ? choices : [],
  );
  return (
    <details class="part" open={isOpen || warnings.length > 0 || refused !== undefined}>
      <summary>
        {variant
          ? [variantName(variant), variant.sku, money(variant.price)].filter(Boolean).join(' · ')
          : 'New variant'}
      </summary>
      {warnings.map(({ message }) => (
        <p class="fault">{message}</p>
      ))}
      <div class="fields">
        <Field
          name={`${key}.options`}
          label="Option values"
          value={variant && variantName(variant)}
        />
        <Field name={`${key}.sku`} label="SKU" value={variant?.sku} />
        <Field name={`${key}.price`} type="decimal" label="Price" value={decimal(variant?.price)} />
        <Field
          name={`${key}.compareAt`}
          type="decimal"
          label="Former price"
          value={decimal(variant?.compareAtPrice)}
        />
      </div>
      <div class="fields">
        <Field
          name={`${key}.special`}
          label="Special prices"
          value={specialPricesText(variant?.specialPrices ?? [])}
          hint="9.99 until 2030-06-30; 10% min 12"
        />
        <Field
          name={`${key}.grams`}
          type="decimal"
          label="Weight in grams"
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
        {canCount && (
          <Field
            name="new.stock"
            type="decimal"
            label="On hand"
            hint="Empty, if it never runs out."
          />
        )}
      </div>
      <div class="actions">
        <Check
          name={`${key}.ships`}
          label="Needs shipping"
          checked={variant?.requiresShipping ?? true}
        />
        <Check name={`${key}.taxable`} label="Taxable" checked={variant?.taxable ?? true} />
        {variant && <Check name={`${key}.remove`} label="Remove this variant" />}
        {variant && (
          <a href={`/admin/stock/${key}`}>
            {hasParts ? 'Its stock follows its parts' : 'Its stock'}
          </a>
        )}
      </div>
    </details>
  );
}

function AttributeField({
  attribute: { key, label, type, choices, unit },
  value,
}: {
  readonly attribute: Attribute;
  readonly value: AttributeValue | undefined;
}): VNode {
  const field = {
    name: `attribute.${key}`,
    label: unit ? `${label} (${unit})` : label,
    value: String(value ?? ''),
  };
  const options =
    type === 'boolean'
      ? ([
          ['true', 'Yes'],
          ['false', 'No'],
        ] as const)
      : choices?.map((choice) => [choice, choice] as const);
  return options ? (
    <Select {...field} options={[['', ''], ...options]} />
  ) : (
    <Field {...field} type={type === 'number' ? 'decimal' : 'text'} />
  );
}
