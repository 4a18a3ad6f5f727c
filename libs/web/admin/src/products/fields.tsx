import type { Attribute } from '@mortise/catalog';
import { isWithin, type AttributeValue, type Product } from '@mortise/product';
import {
  Check,
  Field,
  Select,
  thumbnailOf,
  withQuery,
  type EditableDescription,
  type View,
} from '@mortise/web-kit';
import type { VNode } from 'preact';
import { statusOf, statuses } from './draft.js';
import { Variants, type VariantsProps } from './variant-fields.js';

interface ProductFieldsProps extends VariantsProps {
  readonly description: EditableDescription;
  readonly trails: ReadonlyMap<string, string>;
  readonly attributes: readonly Attribute[];
  readonly canUpload: boolean;
  /** The addresses of pictures that came with a refused form. */
  readonly waiting: readonly string[];
}

export function ProductFields(props: ProductFieldsProps, { t }: View): VNode {
  const { product, description, trails, canUpload, waiting } = props;
  const attributes = props.attributes.filter((one) => isMeantFor(one, product));
  return (
    <>
      <div class="fields">
        <Field name="name" label={t('Name')} value={product?.name} required />
        <Field
          name="handle"
          label={t('Handle')}
          value={product?.handle}
          hint={t('The end of its address. An old one still leads here.')}
        />
        <Select
          name="status"
          label={t('Status')}
          value={product && statusOf(product)}
          options={statuses.map(([status, label]) => [status, t(label)])}
        />
      </div>
      <Description {...description} />
      <div class="fields">
        <Field name="vendor" label={t('Brand')} value={product?.vendor} />
        <Field name="type" label={t('Type')} value={product?.type} />
        <Field
          name="tags"
          label={t('Tags')}
          value={product?.tags.join(', ')}
          hint={t('Separated by commas.')}
        />
      </div>
      <Field
        name="categories"
        type="lines"
        label={t('Categories')}
        value={product?.categories.map((path) => trails.get(path) ?? path).join('\n')}
        hint={t('One to a line, such as Clothing > Shirts.')}
      />

      <h2>{t('Pictures')}</h2>
      {product?.images.map(({ url, alt }, index) => (
        <div class="image">
          <Thumbnail url={url} />
          <Field name={`image.${index}.alt`} label={t('What it shows')} value={alt} />
          <Field
            name={`image.${index}.place`}
            type="count"
            label={t('Position')}
            value={index + 1}
          />
          <Check name={`image.${index}.remove`} label={t('Remove')} />
        </div>
      ))}
      {waiting.map((url) => (
        <label class="waiting check">
          <Thumbnail url={url} />
          <input type="checkbox" name="uploaded" value={url} checked />
          {t('Add this picture on saving')}
        </label>
      ))}
      {canUpload && (
        <Field
          name="pictures"
          type="files"
          label={t('Add pictures')}
          accept="image/jpeg,image/png,image/gif,image/webp"
          hint={t('JPEG, PNG, GIF or WebP, up to 15 MB each.')}
        />
      )}

      <Variants {...props} />

      {attributes.length > 0 && (
        <details class="part" open={Object.keys(product?.attributes ?? {}).length > 0}>
          <summary>{t('Attributes')}</summary>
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

/** A department's attribute is also shown where it has a value, so that the value can be removed. */
function isMeantFor({ key, category }: Attribute, product: Product | undefined): boolean {
  if (category === undefined || product?.attributes[key] !== undefined) return true;
  return product?.categories.some((path) => isWithin(path, category)) ?? false;
}

export function Thumbnail({ url }: { readonly url: string | undefined }): VNode {
  return <span class="picture">{url && <img src={thumbnailOf(url)} alt="" loading="lazy" />}</span>;
}

function Description({ format, text, isSimplified }: EditableDescription, view: View): VNode {
  const { t, address } = view;
  const isHtml = format === 'html';
  return (
    <div class="description">
      <input type="hidden" name="descriptionFormat" value={format} />
      <Field
        name="description"
        type="lines"
        label={isHtml ? t('Description (HTML)') : t('Description')}
        value={text}
        {...(!isHtml && {
          hint: t(
            'An empty line begins a paragraph, and “- ” an item of a list. Write **bold** and [a link](https://example.com).',
          ),
        })}
      />
      {isSimplified && (
        <p class="muted">
          {t(
            'It has formatting that plain text cannot hold. That stays unless you change the text.',
          )}{' '}
          <a href={withQuery(address, { description: 'html' })}>{t('Open it as HTML')}</a>
        </p>
      )}
    </div>
  );
}

function AttributeField(
  {
    attribute: { key, label, type, choices, unit, category },
    value,
  }: { readonly attribute: Attribute; readonly value: AttributeValue | undefined },
  { t }: View,
): VNode {
  // The merchant's own labels are shown as they were written.
  const name = category === undefined ? label : t(label);
  const field = {
    name: `attribute.${key}`,
    label: unit ? `${name} (${unit})` : name,
    value: String(value ?? ''),
  };
  const options =
    type === 'boolean'
      ? ([
          ['true', t('Yes')],
          ['false', t('No')],
        ] as const)
      : choices?.map((choice) => [choice, choice] as const);
  return options ? (
    <Select {...field} options={[['', ''], ...options]} />
  ) : (
    <Field {...field} type={type === 'number' ? 'decimal' : 'text'} />
  );
}
