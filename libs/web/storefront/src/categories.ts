import { isWithin, type Category, type ProductRepository } from '@mortise/product';
import type { Visit } from '@mortise/web-kit';
import { categoryPath, childrenOf, type Link } from './paths.js';

/** The shop's categories, read once for a request although its page and its frame both ask. */
export type CategoriesFor = (visit: Pick<Visit, 'request'>) => Promise<readonly Category[]>;

export function categoriesOnce(products: ProductRepository): CategoriesFor {
  const readings = new WeakMap<object, Promise<readonly Category[]>>();
  return ({ request }) => {
    const reading = readings.get(request) ?? products.categories?.() ?? Promise.resolve([]);
    readings.set(request, reading);
    return reading;
  };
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
