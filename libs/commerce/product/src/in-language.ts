import type { Category } from './category.js';
import type { Facet } from './product-query.js';
import type { Glossary, ProductText, ProductTexts } from './product-texts.js';
import type { Product, SellableVariant } from './product.js';

/** A language, and where its words come from. */
export interface Language {
  readonly tag: string;
  readonly texts: ProductTexts;
}

export async function productsInLanguage(
  products: readonly Product[],
  language: Language,
): Promise<Product[]> {
  const [own, glossary] = await wordsFor(products, language);
  return products.map((product) => {
    const { name = product.name, descriptionHtml = product.descriptionHtml } =
      own.get(product.handle) ?? {};
    const values = distinctValues(product, glossary);
    return {
      ...product,
      name,
      descriptionHtml,
      optionNames: product.optionNames.map((one) => termOf(one, glossary)),
      variants: product.variants.map((variant) => ({
        ...variant,
        optionValues: variant.optionValues.map((one, index) => values[index]?.get(one) ?? one),
      })),
    };
  });
}

/** Two values of an option may have one translation. The original is then added, or a shopper could not choose. */
function distinctValues(product: Product, glossary: Glossary): Map<string, string>[] {
  return product.optionNames.map((_, index) => {
    const originals = new Set(product.variants.map((one) => one.optionValues[index] ?? ''));
    const pairs = Array.from(originals, (one) => [one, termOf(one, glossary)] as const);
    const isShared = (term: string): boolean => pairs.filter(([, one]) => one === term).length > 1;
    return new Map(pairs.map(([one, term]) => [one, isShared(term) ? `${term} (${one})` : term]));
  });
}

export async function variantsInLanguage(
  variants: readonly SellableVariant[],
  language: Language,
): Promise<SellableVariant[]> {
  const [own, glossary] = await wordsFor(
    variants.map(({ product }) => product),
    language,
  );
  return variants.map(({ product, optionValues, ...variant }) => ({
    ...variant,
    optionValues: optionValues.map((one) => termOf(one, glossary)),
    product: { ...product, name: own.get(product.handle)?.name ?? product.name },
  }));
}

export async function categoriesInLanguage(
  categories: readonly Category[],
  { tag, texts }: Language,
): Promise<Category[]> {
  const { categories: names } = await texts.glossaryOf(tag);
  return categories.map(({ path, name }) => ({ path, name: names.get(path) ?? name }));
}

/** Only the labels change, so that a filter's address means the same in every language. */
export async function facetsInLanguage(
  facets: readonly Facet[],
  { tag, texts }: Language,
): Promise<Facet[]> {
  const glossary = await texts.glossaryOf(tag);
  return facets.map((facet) => ({
    ...facet,
    label: termOf(facet.label, glossary),
    values: facet.values.map((one) => ({ ...one, label: termOf(one.value, glossary) })),
  }));
}

function wordsFor(
  products: readonly { readonly handle: string }[],
  { tag, texts }: Language,
): Promise<[ReadonlyMap<string, ProductText>, Glossary]> {
  const handles = [...new Set(products.map(({ handle }) => handle))];
  return Promise.all([texts.textsOf(handles, tag), texts.glossaryOf(tag)]);
}

function termOf(text: string, { terms }: Glossary): string {
  return terms.get(text.toLowerCase()) ?? text;
}
