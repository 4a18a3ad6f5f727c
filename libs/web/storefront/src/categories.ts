import { isWithin, type Category, type ProductRepository } from '@mortise/product';
import { categoryPath, childrenOf, type Link } from './paths.js';

interface Asker {
  readonly request: object;
  readonly products: ProductRepository;
}

const readings = new WeakMap<
  object,
  { readonly products: ProductRepository; readonly all: Promise<readonly Category[]> }
>();

/** The categories in a visit's language, read once for a request although its page and its frame both ask. */
export function categoriesFor({ request, products }: Asker): Promise<readonly Category[]> {
  const known = readings.get(request);
  if (known?.products === products) return known.all;
  const all = products.categories?.() ?? Promise.resolve([]);
  readings.set(request, { products, all });
  return all;
}

/** A category in a tree of links. */
export interface Branch extends Link {
  readonly children: readonly Branch[];
}

/** The tree, unfolded along the way to the category `open`, or wholly if none is named. */
export function treeOf(categories: readonly Category[], open?: string, parent = ''): Branch[] {
  return childrenOf(categories, parent).map(({ path, name }) => ({
    label: name,
    href: categoryPath(path),
    children:
      open === undefined || isWithin(open, path)
        ? treeOf(
            categories.filter((one) => isWithin(one.path, path)),
            open,
            path,
          )
        : [],
  }));
}
