import type { Category, ProductRepository } from '@mortise/product';
import { refusal, type Promotion } from './promotion.js';

type Targets = Pick<Promotion, 'categories' | 'products'>;

/** A name that reaches nothing, and why. */
export interface Miss {
  readonly field: keyof Targets;
  readonly name: string;
  readonly message: string;
}

/** Gives each category by its path and each product by its present handle. A name that reaches nothing stays as it is. */
export async function resolveTargets(
  given: Targets,
  products: ProductRepository,
): Promise<{ readonly targets: Targets; readonly misses: readonly Miss[] }> {
  const misses: Miss[] = [];
  const all = given.categories.length > 0 ? await products.categories?.() : [];
  const paths = given.categories.map((name) => {
    // A repository that lists no categories may still file products in some.
    const [path, ...others] = all ? pathsCalled(name, all) : [name];
    if (path !== undefined && others.length === 0) return path;
    const message =
      path === undefined
        ? `There is no category "${name}".`
        : `Several categories are called "${name}". Give one of: ${[path, ...others].join(', ')}.`;
    misses.push({ field: 'categories', name, message });
    return name;
  });

  const handles: string[] = [];
  for (const name of given.products) {
    const spelled = name.trim().toLowerCase().replace(/\s+/g, '-');
    const found = (await products.findProduct(name)) ?? (await products.findProduct(spelled));
    const message = `No product has the handle "${name}". A handle is the last part of a product's address.`;
    if (!found) misses.push({ field: 'products', name, message });
    handles.push(found?.handle ?? name);
  }
  return { targets: { categories: [...new Set(paths)], products: [...new Set(handles)] }, misses };
}

/** Refuses a name that reaches nothing, unless the promotion had it before: that must not block other changes. */
export function requireReached(misses: readonly Miss[], before: Targets | undefined): void {
  const miss = misses.find(({ field, name }) => !before?.[field].includes(name));
  if (miss) throw refusal(miss.field, miss.message);
}

/** By its path, else by the names that lead to it, else by the last of those names. */
function pathsCalled(given: string, all: readonly Category[]): string[] {
  if (all.some(({ path }) => path === given)) return [given];
  const names = new Map(all.map(({ path, name }) => [path, name]));
  const trails = all.map(({ path }) => ({
    path,
    steps: path
      .split('/')
      .map((_, depth, steps) => names.get(steps.slice(0, depth + 1).join('/')) ?? ''),
  }));
  const key = fold(given);
  const endsWithIt = (steps: readonly string[]): boolean =>
    steps.some((_, depth) => fold(steps.slice(depth).join('/')) === key);
  const whole = trails.filter(({ path, steps }) =>
    [path, steps.join('/')].some((one) => fold(one) === key),
  );
  return (whole.length > 0 ? whole : trails.filter(({ steps }) => endsWithIt(steps))).map(
    ({ path }) => path,
  );
}

/** Case, accents, spaces and punctuation do not count, apart from what separates the levels. */
function fold(trail: string): string {
  return trail
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[>›]/g, '/')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[^\p{L}\p{M}\p{N}/]/gu, '');
}
