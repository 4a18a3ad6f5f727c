import { slugOf } from '@mortise/catalog';
import type { ProductFilter, ProductRepository } from '@mortise/product';

/** A place in this shop. One that only comes close may get a better match later, and so is not permanent. */
export interface Destination {
  readonly redirect: string;
  readonly permanent: boolean;
}

const byQuery = new Map([
  ['vendors', 'vendor'],
  ['types', 'type'],
]);

/** Shops differ in where they put hyphens, so only letters and digits count. */
function keyOf(name: string): string {
  return slugOf(name).replaceAll('-', '');
}

function addressOf({ category, facets = {} }: ProductFilter): string {
  const path = category
    ? `/categories/${category.split('/').map(encodeURIComponent).join('/')}`
    : '/search';
  const query = new URLSearchParams();
  for (const [name, values] of Object.entries(facets))
    for (const value of values) query.append(`f.${name}`, value);
  return query.size > 0 ? `${path}?${query}` : path;
}

/** Where the path after `/collections/` leads. `q` is the query of Shopify's lists by vendor and by type. */
export async function destinationOf(
  products: ProductRepository,
  path: string,
  q: string,
): Promise<Destination | undefined> {
  const [handle, tags, productHandle, ...rest] = path.split('/').filter(Boolean);
  if (handle === undefined) return { redirect: '/categories', permanent: true };
  if (productHandle !== undefined) {
    const isProduct = tags === 'products' && rest.length === 0;
    const product = isProduct ? await products.findProduct(productHandle) : undefined;
    if (!product?.published) return undefined;
    return { redirect: `/products/${encodeURIComponent(product.handle)}`, permanent: true };
  }
  if (handle === 'frontpage') return { redirect: '/', permanent: true };

  const filter = await filterOf(products, handle, q);
  if (!filter) return undefined;
  if (tags === undefined) return { redirect: addressOf(filter), permanent: true };
  // Shopify asks for all of several tags, and this shop for any. The first alone comes closest.
  const [first = '', ...more] = tags.split(/[+ ]/);
  const tagged = await narrowed(products, filter, ['tag'], first);
  return {
    redirect: addressOf(tagged ?? filter),
    permanent: tagged !== undefined && more.length === 0,
  };
}

async function filterOf(
  products: ProductRepository,
  handle: string,
  q: string,
): Promise<ProductFilter | undefined> {
  if (handle === 'all') return {};
  const facet = byQuery.get(handle);
  if (facet && q) return narrowed(products, {}, [facet], q);
  const key = keyOf(handle);
  const [category] = ((await products.categories?.()) ?? [])
    .filter(({ path, name }) => [path, path.replace(/.*\//, ''), name].map(keyOf).includes(key))
    .sort((a, b) => a.path.split('/').length - b.path.split('/').length);
  if (category && key) return { category: category.path };
  return narrowed(products, {}, ['type', 'tag', 'vendor'], handle);
}

/** The filter with the first of these facets that has a value of this name. */
async function narrowed(
  products: ProductRepository,
  filter: ProductFilter,
  names: readonly string[],
  wanted: string,
): Promise<ProductFilter | undefined> {
  const [facets = [], key] = [await products.facetsOf?.(filter), keyOf(wanted)];
  for (const name of key ? names : []) {
    const values = facets.find((one) => one.name === name)?.values ?? [];
    const found = values.find(({ value }) => keyOf(value) === key);
    if (found) return { ...filter, facets: { ...filter.facets, [name]: [found.value] } };
  }
  return undefined;
}
