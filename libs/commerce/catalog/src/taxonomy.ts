import type { Database } from '@mortise/database';
import { MortiseError } from '@mortise/modules';
import { isWithin, type Category } from '@mortise/product';
import { faultInAttribute, type Attribute, type AttributeSet } from './attribute.js';
import { tidyName } from './category-tree.js';
import { changeCatalog } from './revision.js';
import { slugOf } from './search-text.js';
import type { Tables } from './tables.js';

/** The categories and attributes that products are sorted by. A category is made by filing a product in it. */
export interface Taxonomy {
  /** By path, so that each comes after its parent. */
  categories(): Promise<readonly Category[]>;
  renameCategory(path: string, name: string): Promise<void>;
  /** Removes a category and those below it. It must have no products. */
  removeCategory(path: string): Promise<void>;
  /** Those that modules define, then the merchant's. */
  attributes(): Promise<readonly Attribute[]>;
  /** Adds or changes an attribute. Its type cannot change while a product has a value. */
  defineAttribute(attribute: Attribute): Promise<void>;
  /** No product may have a value for it. */
  removeAttribute(key: string): Promise<void>;
}

export function createTaxonomy(database: Database, sets: readonly AttributeSet[]): Taxonomy {
  const tables = database.tables<Tables>();
  const fixed = new Map<string, Attribute>();
  for (const attribute of sets.flat()) {
    const fault = fixed.has(attribute.key)
      ? 'Another module has this key.'
      : faultInAttribute(attribute);
    if (fault)
      throw new MortiseError(
        'setup',
        'invalid-attribute',
        `Attribute "${attribute.key}": ${fault}`,
      );
    fixed.set(attribute.key, attribute);
  }

  const locked = (work: () => Promise<void>): Promise<void> => changeCatalog(database, work);

  async function requireUnused(what: string, name: string, value?: string): Promise<void> {
    const uses = tables
      .selectFrom('catalog_facets')
      .select('product')
      .where('name', '=', name)
      .limit(1);
    if (!(await (value === undefined ? uses : uses.where('value', '=', value)).executeTakeFirst()))
      return;
    throw new MortiseError(
      'conflict',
      'still-in-use',
      `Some products still have ${what}. Change them first.`,
    );
  }

  async function categories(): Promise<Category[]> {
    const rows = await tables.selectFrom('catalog_categories').selectAll().execute();
    // A slash must sort before a hyphen, or `men-sale` would come between `men` and `men/tops`.
    return rows
      .map((category) => ({ category, key: category.path.replaceAll('/', ' ') }))
      .sort((a, b) => (a.key < b.key ? -1 : 1))
      .map(({ category }) => category);
  }

  async function branchAt(path: string): Promise<string[]> {
    const branch = (await categories()).map((one) => one.path).filter((one) => isWithin(one, path));
    if (branch.length > 0) return branch;
    throw new MortiseError('not-found', 'category-not-found', `There is no category "${path}".`);
  }

  async function attributes(): Promise<Attribute[]> {
    const rows = await tables.selectFrom('catalog_attributes').selectAll().orderBy('key').execute();
    // Only `defineAttribute` writes this column.
    const own = rows.map(({ definition }) => JSON.parse(definition) as Attribute);
    return [...fixed.values(), ...own.filter(({ key }) => !fixed.has(key))];
  }

  function requireOwn(key: string, fault?: string): void {
    const message = fixed.has(key)
      ? `A module defines "${key}", so it cannot be changed here.`
      : fault;
    if (message !== undefined) throw new MortiseError('invalid', 'invalid-attribute', message);
  }

  return {
    categories,
    attributes,

    renameCategory: (path, name) =>
      locked(async () => {
        await branchAt(path);
        if (slugOf(name) === '')
          throw new MortiseError(
            'invalid',
            'invalid-category',
            'A name needs a letter or a digit.',
          );
        await tables
          .insertInto('catalog_former_categories')
          .columns(['path', 'name'])
          .expression(
            tables
              .selectFrom('catalog_categories')
              .select(['path', 'name'])
              .where('path', '=', path),
          )
          .execute();
        await tables
          .updateTable('catalog_categories')
          .set({ name: tidyName(name) })
          .where('path', '=', path)
          .execute();
      }),

    removeCategory: (path) =>
      locked(async () => {
        const branch = await branchAt(path);
        await requireUnused(`the category "${path}"`, 'category', path);
        for (const table of ['catalog_categories', 'catalog_former_categories'] as const)
          await tables.deleteFrom(table).where(database.isOneOf('path', branch)).execute();
      }),

    defineAttribute: ({ key, label, type, choices, unit }) =>
      locked(async () => {
        const attribute = { key, label, type, choices, unit };
        requireOwn(key, faultInAttribute(attribute));
        const before = (await attributes()).find((one) => one.key === key);
        if (before && before.type !== type)
          await requireUnused(`a ${before.type} for "${key}"`, key);
        const definition = JSON.stringify(attribute);
        await tables
          .insertInto('catalog_attributes')
          .values({ key, definition })
          .onConflict((conflict) => conflict.column('key').doUpdateSet({ definition }))
          .execute();
      }),

    removeAttribute: (key) =>
      locked(async () => {
        requireOwn(key);
        await requireUnused(`a value for "${key}"`, key);
        await tables.deleteFrom('catalog_attributes').where('key', '=', key).execute();
      }),
  };
}
