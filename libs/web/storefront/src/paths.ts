import type { Category } from '@mortise/product';

/** Takes the form that changes the market. */
export const SWITCH_PATH = '/basket/market';

export function productPath(handle: string): string {
  return `/products/${encodeURIComponent(handle)}`;
}

export function variantPath(handle: string, variantId: string): string {
  return `${productPath(handle)}?variant=${encodeURIComponent(variantId)}`;
}

export function categoryPath(path: string): string {
  return `/categories/${path.split('/').map(encodeURIComponent).join('/')}`;
}

/** The categories directly below `parent`, or with no parent those at the top. */
export function childrenOf(categories: readonly Category[], parent = ''): Category[] {
  return categories.filter(({ path }) => path.split('/').slice(0, -1).join('/') === parent);
}

/** Links to a category and to those above it, outermost first. */
export function trailTo(categories: readonly Category[], inner: string | undefined): Link[] {
  return linksTo(
    categories
      .filter(({ path }) => `${inner}/`.startsWith(`${path}/`))
      .sort((a, b) => a.path.length - b.path.length),
  );
}

export function linksTo(categories: readonly Category[]): Link[] {
  return categories.map(({ path, name }) => ({ label: name, href: categoryPath(path) }));
}

/** Somewhere to go. */
export interface Link {
  readonly label: string;
  readonly href: string;
}
