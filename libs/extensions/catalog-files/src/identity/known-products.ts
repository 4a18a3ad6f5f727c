import { nameKey, type Catalog, type ProductHistory, type ProductNames } from '@mortise/catalog';
import type { Product, Variant } from '@mortise/product';

/** The shop's products that a batch of rows may mean, by every name that they have had. */
export interface KnownProducts {
  at(handle: string): ProductHistory | undefined;
  everAt(handle: string): readonly ProductHistory[];
  everNamed(name: string): readonly ProductHistory[];
  /** The variants that have this SKU now, whatever its case and spaces. */
  withSku(sku: string): readonly KnownVariant[];
  /** The variants that had it before and are still in their product, as they are now. */
  formerlyWithSku(sku: string): readonly KnownVariant[];
}

/** A variant of the shop, with its product. */
export interface KnownVariant {
  readonly variant: Variant;
  readonly of: ProductHistory;
}

/** Reads all that has had one of the names. */
export async function knownProducts(catalog: Catalog, names: ProductNames): Promise<KnownProducts> {
  const all = await (catalog.findByAnyName?.(names) ?? byPresentNames(catalog, names));
  const present = new Map(all.map((one) => [one.product.handle, one]));
  return {
    at: (handle) => present.get(handle),
    everAt: lookUp(all.flatMap((one) => one.handles.map((handle) => [handle, one] as const))),
    everNamed: lookUp(all.flatMap((one) => one.names.map((name) => [name, one] as const))),
    withSku: lookUp(
      all.flatMap((of) =>
        of.product.variants.map((variant) => [variant.sku, { variant, of }] as const),
      ),
    ),
    formerlyWithSku: lookUp(
      all.flatMap((of) =>
        of.product.variants.flatMap((variant) => {
          const skus = of.formerVariants
            .filter(({ id }) => id === variant.id)
            .map(({ sku }) => sku);
          return [...new Set(skus)].map((sku) => [sku, { variant, of }] as const);
        }),
      ),
    ),
  };
}

function lookUp<T>(
  entries: readonly (readonly [string | null, T])[],
): (name: string) => readonly T[] {
  const byKey = new Map<string, T[]>();
  for (const [name, value] of entries) {
    if (!name) continue;
    const key = nameKey(name);
    if (byKey.get(key)?.push(value) === undefined) byKey.set(key, [value]);
  }
  return (name) => byKey.get(nameKey(name)) ?? [];
}

/** For a catalogue that keeps no history. */
async function byPresentNames(
  catalog: Catalog,
  { handles, skus }: ProductNames,
): Promise<ProductHistory[]> {
  const owners = (await catalog.findBySkus(skus)).map(({ product }) => product.handle);
  return (await catalog.findProducts([...handles, ...owners])).map((product: Product) => ({
    product,
    handles: [nameKey(product.handle)],
    names: [nameKey(product.name)],
    formerVariants: [],
  }));
}
