import type { AttributeValue, Product, Variant } from '@mortise/product';
import { faultInAttribute, faultInValue, type Attribute } from './attribute.js';
import { tidyName, type CategoryTree } from './category-tree.js';
import { matchesAmong, mergeVariants, type Report, type VariantRules } from './merge-variants.js';
import { foldOption, inOptionOrder } from './option-order.js';
import type { DraftProblem, ProductDraft, SavedVariant } from './product-draft.js';

export type Merged =
  | { readonly product: Product; readonly saved: readonly SavedVariant[] }
  | { readonly problems: readonly DraftProblem[] };

export interface MergeRules extends VariantRules {
  readonly tree: CategoryTree;
  readonly attributes: ReadonlyMap<string, Attribute>;
}

const blankProduct = {
  name: '',
  descriptionHtml: '',
  vendor: '',
  type: '',
  tags: [],
  categories: [],
  attributes: {},
  published: true,
  archived: false,
  optionNames: [],
  images: [],
};

export function faultInHandle(handle: string): string | undefined {
  return /^[\p{L}\p{N}][\p{L}\p{M}\p{N}._-]{0,254}$/u.test(handle)
    ? undefined
    : `"${handle}" is not a handle. Use up to 255 letters, digits, hyphens, dots and underscores, such as blue-mug.`;
}

/** Lays a draft over the stored product, if there is one. */
export function merge(draft: ProductDraft, stored: Product | undefined, rules: MergeRules): Merged {
  const { dropOtherVariants, descriptionSource, ...given } = {
    dropOtherVariants: false,
    ...blankProduct,
    ...stored,
    ...draft,
  };
  const { handle, name, optionNames } = given;
  const problems: DraftProblem[] = [];
  const report: Report = (field, message, where) => {
    if (message !== undefined) problems.push({ handle, field, message, ...where });
  };

  report('handle', faultInHandle(handle));
  if (name.trim() === '') report('name', 'A product needs a name.');
  if (new Set(optionNames.map(foldOption)).size < optionNames.length)
    report('optionNames', 'Two options have the same name.');
  const keepsOthers = !dropOtherVariants && stored?.optionNames.length === optionNames.length;
  const { variants, saved } = mergeVariants(
    { drafts: draft.variants, stored: variantsFor(draft, stored), optionNames, keepsOthers },
    rules,
    report,
  );
  const isSourceOutdated =
    draft.descriptionSource === undefined && given.descriptionHtml !== stored?.descriptionHtml;
  const product = {
    ...given,
    ...(descriptionSource && !isSourceOutdated && { descriptionSource }),
    name: name.trim(),
    published: given.published && !given.archived,
    // In a file, a comma stands between tags.
    tags: [...new Set(given.tags.flatMap((tag) => tag.split(',')).map((tag) => tag.trim()))].filter(
      Boolean,
    ),
    categories: categoriesOf(draft, stored, rules, report),
    attributes: attributesOf(draft, stored, rules, report),
    variants,
  };
  return problems.length > 0 ? { problems } : { product, saved };
}

/** Options that change places take their values along, unless the draft shows that only their names were mixed up. */
function variantsFor(draft: ProductDraft, stored: Product | undefined): readonly Variant[] {
  if (!stored) return [];
  const { variants, optionNames } = stored;
  const moved = inOptionOrder(variants, optionNames, draft.optionNames ?? optionNames);
  if (moved === variants) return variants;
  return matchesAmong(draft.variants, variants) > matchesAmong(draft.variants, moved)
    ? variants
    : moved;
}

function categoriesOf(
  { categories, type = '' }: ProductDraft,
  stored: Product | undefined,
  { tree }: MergeRules,
  report: Report,
): readonly string[] {
  if (!categories)
    return stored?.categories ?? [tree.pathOf(tidyName(type))].filter((path) => path !== undefined);
  const paths = categories.flatMap((trail) => {
    const path = tree.pathOf(trail, stored?.categories);
    if (path === undefined)
      report(
        'categories',
        `"${trail}" is not a category such as Clothing > Shirts, up to 8 levels deep.`,
      );
    return path ?? [];
  });
  return [...new Set(paths)];
}

function attributesOf(
  draft: ProductDraft,
  stored: Product | undefined,
  rules: MergeRules,
  report: Report,
): Product['attributes'] {
  const values = new Map<string, AttributeValue>(Object.entries(stored?.attributes ?? {}));
  for (const [key, value] of Object.entries(draft.attributes ?? {})) {
    if (value === null) {
      values.delete(key);
    } else if (value !== values.get(key)) {
      // An unchanged value is not checked, since its module may be switched off now.
      const attribute = rules.attributes.get(key);
      const fault = attribute
        ? (faultInAttribute(attribute) ?? faultInValue(attribute, value))
        : `There is no attribute "${key}". Define it first.`;
      report('attributes', fault, { attribute: key });
      values.set(key, value);
    }
  }
  return Object.fromEntries(values);
}
