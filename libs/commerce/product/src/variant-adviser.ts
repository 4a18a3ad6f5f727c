import { manyService, type Service } from '@mortise/modules';
import type { ProductRepository } from './product-repository.js';
import type { Variant } from './product.js';

const MOST_PRODUCTS = 10;

/** What a library that reads one field of variants can say about it at present. */
export interface VariantAdvice {
  readonly field: keyof Variant;
  /** The values for a form to offer. Left out if the field is not a choice. */
  readonly choices?: readonly string[];
  /** Why the field's value may not do what the merchant means. The variant is saved all the same. */
  readonly warningAbout: (
    variant: Variant,
  ) => { readonly code: string; readonly message: string } | undefined;
}

/** Lets the library that gives a field its meaning advise those who edit it, without either knowing the other. */
export interface VariantAdviser {
  /** Asked once for each form, request or file. It may run inside a transaction, so it must not use the network. */
  advise(): Promise<VariantAdvice>;
}

/** The service through which the admin, the API and imports ask for advice. */
export const VariantAdviser: Service<VariantAdviser, 'many'> = manyService('VariantAdviser');

/** The advice's warnings about products on sale, each with the handles that it concerns. It stops reading at ten products. */
export async function productsWarnedOf(
  products: Pick<ProductRepository, 'allProducts'>,
  { warningAbout }: VariantAdvice,
): Promise<string[]> {
  const handlesOf = new Map<string, string[]>();
  const told = (): string[] =>
    [...handlesOf].map(([message, handles]) => `${message} This concerns ${handles.join(', ')}.`);
  let count = 0;
  for await (const chunk of products.allProducts()) {
    for (const { handle, published, variants } of chunk) {
      const messages = new Set(variants.flatMap((one) => warningAbout(one)?.message ?? []));
      if (!published || messages.size === 0) continue;
      if (++count > MOST_PRODUCTS) return [...told(), 'There are more such products.'];
      for (const message of messages)
        handlesOf.set(message, [...(handlesOf.get(message) ?? []), handle]);
    }
  }
  return told();
}
