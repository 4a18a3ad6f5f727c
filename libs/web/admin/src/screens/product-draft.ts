import type { Attribute, ProductDraft, VariantDraft } from '@mortise/catalog';
import { money } from '@mortise/money';
import {
  parseSpecialPrices,
  variantName,
  type AttributeValue,
  type Image,
  type Product,
  type Variant,
} from '@mortise/product';
import { MortiseError } from '@mortise/modules';
import type { Input } from '@mortise/web-kit';

export const statuses = [
  ['published', 'Published'],
  ['draft', 'Draft'],
  ['archived', 'Archived'],
] as const;

export function statusOf({ archived, published }: Product): string {
  if (archived) return 'archived';
  return published ? 'published' : 'draft';
}

interface Surroundings {
  readonly uploaded: readonly string[];
  readonly currency: string;
  readonly attributes: readonly Attribute[];
}

/** Reads the form of `ProductFields`. */
export function draftIn(
  form: Input,
  product: Product | undefined,
  { uploaded, currency, attributes }: Surroundings,
): Omit<ProductDraft, 'handle'> {
  // A value may hold the separator, so a field that was left alone is not split again.
  const split = (
    name: string,
    stored: readonly string[] | undefined,
    separator: string,
  ): readonly string[] =>
    stored?.join(separator) === form.text(name)
      ? stored
      : form
          .text(name)
          .split(separator === ', ' ? ',' : separator)
          .map((part) => part.trim())
          .filter(Boolean);

  function variantIn(key: string, stored?: Variant): VariantDraft {
    const [price, compareAt] = [form.money(`${key}.price`), form.money(`${key}.compareAt`)];
    const weightGrams = form.number(`${key}.grams`) ?? 0;
    if (price === null) throw fault(`${key}.price`, 'Enter a price.');
    if (!Number.isInteger(weightGrams) || weightGrams < 0 || weightGrams > 1e9)
      throw fault(`${key}.grams`, 'Enter a whole number of grams.');
    return {
      ...(stored && { id: stored.id }),
      optionValues:
        stored && variantName(stored) === form.text(`${key}.options`)
          ? stored.optionValues
          : split(`${key}.options`, undefined, ' / '),
      sku: form.text(`${key}.sku`) || null,
      price: money(price, currency),
      compareAtPrice: compareAt === null ? null : money(compareAt, currency),
      specialPrices: parseSpecialPrices(form.text(`${key}.special`), currency),
      weightGrams,
      taxClass: form.text(`${key}.taxClass`),
      taxable: form.flag(`${key}.taxable`),
      requiresShipping: form.flag(`${key}.ships`),
    };
  }

  // A variant that was added since the form was opened has no fields in it, and stays as it is.
  const kept = (product?.variants ?? [])
    .filter(({ id }) => !form.flag(`${id}.remove`))
    .map((one) => (form.has(`${one.id}.price`) ? variantIn(one.id, one) : one));
  const hasNew =
    !product || ['options', 'sku', 'price'].some((name) => form.text(`new.${name}`) !== '');
  return {
    name: form.text('name'),
    descriptionHtml: form.text('description'),
    vendor: form.text('vendor'),
    type: form.text('type'),
    tags: split('tags', product?.tags, ', '),
    categories: split('categories', undefined, '\n'),
    optionNames: split('optionNames', product?.optionNames, ' / '),
    published: form.text('status') === 'published',
    archived: form.text('status') === 'archived',
    attributes: Object.fromEntries(
      attributes
        .filter(({ key }) => form.has(`attribute.${key}`))
        .map((attribute) => [attribute.key, valueIn(form, attribute)]),
    ),
    images: [
      ...imagesIn(form, product?.images ?? []),
      ...uploaded.map((url) => ({ url, alt: '' })),
    ],
    variants: [...kept, ...(hasNew ? [variantIn('new')] : [])],
    dropOtherVariants: true,
  };
}

function imagesIn(form: Input, stored: readonly Image[]): Image[] {
  return stored
    .map(({ url, alt }, index) => ({ url, alt, key: `image.${index}`, index }))
    .filter(({ key }) => !form.flag(`${key}.remove`))
    .map(({ url, alt, key, index }) => ({
      url,
      alt: form.has(`${key}.alt`) ? form.text(`${key}.alt`) : alt,
      place: form.number(`${key}.place`) ?? index + 1,
    }))
    .sort((a, b) => a.place - b.place)
    .map(({ url, alt }) => ({ url, alt }));
}

function valueIn(form: Input, { key, type }: Attribute): AttributeValue | null {
  const name = `attribute.${key}`;
  if (type === 'number' || form.text(name) === '') return form.number(name);
  return type === 'boolean' ? form.text(name) === 'true' : form.text(name);
}

function fault(field: string, message: string): MortiseError {
  return new MortiseError('invalid', 'invalid-field', message, { fields: { [field]: message } });
}
