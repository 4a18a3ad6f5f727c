import type { Catalog } from '@mortise/catalog';
import { MortiseError } from '@mortise/modules';
import { variantName, type ProductRepository, type SellableVariant } from '@mortise/product';

export interface NamingNeeds {
  readonly products: ProductRepository;
  /** Only the shop's own catalogue can look up a SKU. */
  readonly catalog: Catalog | undefined;
}

/** Such as `Mug (Blue)`. */
export function fullNameOf(variant: SellableVariant): string {
  const options = variantName(variant);
  return options === '' ? variant.product.name : `${variant.product.name} (${options})`;
}

/** Such as `mug / Blue`. Unlike a SKU, every variant has one, and no two share it. */
export function referenceTo({ product, optionValues }: SellableVariant): string {
  return [product.handle, ...optionValues].join(' / ');
}

/** The id of the variant that a merchant means by a reference, a SKU or an id. A fault is laid on the form's `field`. */
export async function variantIdFor(
  { products, catalog }: NamingNeeds,
  text: string,
  field: string,
): Promise<string> {
  const plain = (words: string): string =>
    words
      .toLowerCase()
      .replace(/\s*\/\s*/g, '/')
      .trim();
  const [handle = '', ...options] = text.split('/');
  const product = await products.findProduct(plain(handle));
  const ofProduct = (product?.variants ?? []).filter(
    (variant) => options.length === 0 || plain(variantName(variant)) === plain(options.join('/')),
  );
  const withSku = (await catalog?.findBySkus([text])) ?? [];
  const withId = (await products.findVariants([text])).get(text);
  const [id, ...others] = new Set(
    [...ofProduct, ...withSku, ...(withId ? [withId] : [])].map((one) => one.id),
  );
  if (id !== undefined && others.length === 0) return id;

  const message =
    id === undefined
      ? `No variant has the SKU or the handle "${text}".`
      : `"${text}" fits several variants. Give the handle and the options, as in "mug / Blue".`;
  throw new MortiseError('invalid', 'invalid-field', message, { fields: { [field]: message } });
}
