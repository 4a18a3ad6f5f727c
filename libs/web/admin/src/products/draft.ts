import type { Attribute, ProductDraft } from '@mortise/catalog';
import type { AttributeValue, Image, Product } from '@mortise/product';
import type { AdminVisit, Input } from '@mortise/web-kit';
import { descriptionIn } from './description.js';
import { variantsIn } from './variant-drafts.js';

export const statuses = [
  ['published', 'Published'],
  ['draft', 'Draft'],
  ['archived', 'Archived'],
] as const;

export function statusOf({ archived, published }: Product): (typeof statuses)[number][0] {
  if (archived) return 'archived';
  return published ? 'published' : 'draft';
}

interface Surroundings {
  readonly uploaded: readonly string[];
  readonly currency: string;
  readonly attributes: readonly Attribute[];
}

/** Reads the form of `ProductFields`. */
export async function draftIn(
  visit: AdminVisit,
  product: Product | undefined,
  { uploaded, currency, attributes }: Surroundings,
): Promise<Omit<ProductDraft, 'handle'>> {
  const { form } = visit;
  return {
    name: form.text('name'),
    ...(await descriptionIn(form, product)),
    vendor: form.text('vendor'),
    type: form.text('type'),
    tags: form.list('tags'),
    categories: form
      .text('categories')
      .split('\n')
      .map((trail) => trail.trim())
      .filter(Boolean),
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
    ...variantsIn(visit, product, currency),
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
