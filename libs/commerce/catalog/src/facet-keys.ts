import type { ProductFilter } from '@mortise/product';

/** Accents still count here, since they may be all that tells two brands apart. */
const keyOf = (text: string): string =>
  text.normalize('NFC').trim().replace(/\s+/g, ' ').toLowerCase().replaceAll('ß', 'ss');

/** `COLOR` and `Color` are one option. The other names are ours, or the keys of attributes. */
export function facetNameKey(name: string): string {
  return name.startsWith('option.') ? keyOf(name) : name;
}

/** `RED` and `Red` are one value. A category's path is a key already. */
export function facetValueKey(name: string, value: string): string {
  return name === 'category' ? value : keyOf(value);
}

/** What has been chosen of one facet, in the spelling of whoever chose. */
export interface Chosen {
  readonly name: string;
  readonly values: readonly string[];
}

/** By the key of each facet's name. */
export function chosenFacets(facets: ProductFilter['facets'] = {}): Map<string, Chosen> {
  const chosen = new Map<string, Chosen>();
  for (const [name, values] of Object.entries(facets)) {
    const earlier = chosen.get(facetNameKey(name)) ?? { name, values: [] };
    if (values.length > 0)
      chosen.set(facetNameKey(name), { ...earlier, values: [...earlier.values, ...values] });
  }
  return chosen;
}
