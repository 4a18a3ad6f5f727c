import { defineModule, provide, type Module } from '@mortise/modules';
import type { Product, ProductFilter, Range } from '@mortise/product';
import { AttributeSet, faultInValue, type Attribute } from './attribute.js';

type Definitions = Readonly<Record<string, Omit<Attribute, 'key'>>>;

/** A product's values, typed by their definitions. */
export type AttributesOf<D extends Definitions> = {
  readonly [Key in keyof D]?: D[Key] extends { choices: readonly (infer Choice)[] }
    ? Choice
    : { text: string; number: number; boolean: boolean }[D[Key]['type']];
};

/** Bounds for a number, and for the rest the values to accept. */
export type FiltersOf<D extends Definitions> = {
  readonly [Key in keyof D]?: D[Key]['type'] extends 'number'
    ? Range
    : readonly NonNullable<AttributesOf<D>[Key]>[];
};

/** A category whose attributes the compiler knows. */
export interface Department<D extends Definitions> {
  readonly module: Module;
  /** What a product has of this department's attributes. */
  attributesOf(product: Pick<Product, 'attributes'>): AttributesOf<D>;
  /** The department's products that match, for `listProducts` or `facetsOf`. */
  filter(filters?: FiltersOf<D>): ProductFilter;
}

/** Makes a department, whose module is named `department-` and its category. */
export function defineDepartment<D extends Definitions>(
  category: string,
  definitions: D,
): Department<D> {
  const attributes = Object.entries(definitions).map(([key, definition]) => ({
    key,
    category,
    ...definition,
  }));
  return {
    module: defineModule({
      name: `department-${category}`,
      provides: [provide(AttributeSet, { create: () => attributes })],
    }),

    attributesOf: (product) =>
      // Only values that fit their definition are kept, which is what the type says.
      Object.fromEntries(
        attributes.flatMap((attribute) => {
          const value = product.attributes[attribute.key];
          return value === undefined || faultInValue(attribute, value)
            ? []
            : [[attribute.key, value]];
        }),
      ) as AttributesOf<D>,

    filter(filters = {}) {
      const facets: Record<string, string[]> = {};
      const ranges: Record<string, Range> = {};
      for (const [key, wanted] of Object.entries<Range | readonly unknown[] | undefined>(filters)) {
        if (wanted && 'length' in wanted) facets[key] = wanted.map(String);
        else if (wanted) ranges[key] = wanted;
      }
      return { category, facets, ranges };
    },
  };
}
