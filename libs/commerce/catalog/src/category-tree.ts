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
  readonly #pathsByName = new Map<string, string[]>();
  readonly #formerNames: ReadonlySet<string>;

  constructor(categories: readonly Category[], former: readonly Category[]) {
    for (const category of categories) this.#note(category);
    this.#formerNames = new Set(former.map(({ path, name }) => nameKey(path, name)));
  }

  /**
   * `undefined` if a step has no letter or digit, or there are too many. A product stays in its `own`
   * categories where one of them shares the name with another, or had it before it was renamed.
   */
  pathOf(trail: string, own: readonly string[] = []): string | undefined {
    const names = trail.split('>').map(tidyName);
    // A name goes before a path, so that a trail always means what it did in an export.
    if (this.#paths.has(trail) && !this.#pathsByName.has(nameKey('', trail))) return trail;
    if (names.length > DEEPEST || names.some((name) => slugOf(name) === '')) return undefined;
    const ancestry = own.flatMap(ancestryOf);
    return names.reduce((parent, name) => this.#child(parent, name, ancestry), '');
  }

  #child(parent: string, name: string, own: readonly string[]): string {
    const named = this.#pathsByName.get(nameKey(parent, name)) ?? [];
    const path =
      named.find((one) => own.includes(one)) ??
      named.at(-1) ??
      own.find((one) => parentOf(one) === parent && this.#formerNames.has(nameKey(one, name))) ??
      [parent, slugOf(name)].filter(Boolean).join('/');
    if (!this.#paths.has(path)) this.added.push(this.#note({ path, name }));
    return path;
  }

  #note(category: Category): Category {
    const { path, name } = category;
    const key = nameKey(parentOf(path), name);
    this.#paths.add(path);
    this.#pathsByName.set(key, [...(this.#pathsByName.get(key) ?? []), path]);
    return category;
  }
}

function parentOf(path: string): string {
  return path.replace(/\/?[^/]+$/, '');
}

function nameKey(path: string, name: string): string {
  return `${path}>${name.toLowerCase()}`;
}
