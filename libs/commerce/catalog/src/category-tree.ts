import type { Category } from '@mortise/product';
import { slugOf } from './search-text.js';

const DEEPEST = 8;

/** By path, the names that lead to each category, such as `Clothing > Shirts`. */
export function trailsOf(categories: readonly Category[]): ReadonlyMap<string, string> {
  const names = new Map(categories.map(({ path, name }) => [path, name]));
  return new Map(
    categories.map(({ path }) => [
      path,
      ancestryOf(path)
        .map((step) => names.get(step))
        .join(' > '),
    ]),
  );
}

/** The paths from the top down to this one. */
export function ancestryOf(path: string): string[] {
  return path.split('/').map((_, index, steps) => steps.slice(0, index + 1).join('/'));
}

/** `>` and `|` would be read as separators in a file. */
export function tidyName(name: string): string {
  return name.replace(/[\s>|\p{Cc}]+/gu, ' ').trim();
}

/** Finds categories by trail or by path, and keeps those that it has to add. */
export class CategoryTree {
  readonly added: Category[] = [];
  readonly #paths = new Set<string>();
  readonly #pathsByName = new Map<string, string>();

  constructor(categories: readonly Category[]) {
    for (const category of categories) this.#note(category);
  }

  /** `undefined` if a step has no letter or digit, or there are too many. */
  pathOf(trail: string): string | undefined {
    const names = trail.split('>').map(tidyName);
    // A name goes before a path, so that a trail always means what it did in an export.
    if (this.#paths.has(trail) && !this.#pathsByName.has(nameKey('', trail))) return trail;
    if (names.length > DEEPEST || names.some((name) => slugOf(name) === '')) return undefined;
    return names.reduce((parent, name) => this.#child(parent, name), '');
  }

  #child(parent: string, name: string): string {
    const named = this.#pathsByName.get(nameKey(parent, name));
    const path = named ?? [parent, slugOf(name)].filter(Boolean).join('/');
    if (!this.#paths.has(path)) this.added.push(this.#note({ path, name }));
    return path;
  }

  #note(category: Category): Category {
    const { path, name } = category;
    this.#paths.add(path);
    this.#pathsByName.set(nameKey(path.replace(/\/?[^/]+$/, ''), name), path);
    return category;
  }
}

function nameKey(parent: string, name: string): string {
  return `${parent}>${name.toLowerCase()}`;
}
