import type { Generated } from 'kysely';

export type Status = 'published' | 'draft' | 'archived';

/** What is only ever read whole is JSON. The columns beside it are derived, for finding and sorting. */
export interface ProductRow {
  handle: string;
  status: Status;
  sort_name: string;
  /** The lowest price that a guest pays today for one unit. */
  sort_price: number;
  /** The day on which `sort_price` may change. A migration empties it to have the whole row derived again. */
  reprice_on: string | null;
  /** What a basket line needs of the product. */
  summary: string;
  details: string;
  words: string;
  ranked_words: string;
}

/** `name` and `value` are keys, which ignore case. The product's own spelling is beside them. */
export interface FacetRow {
  name: string;
  value: string;
  shown_name: string;
  shown_value: string;
  number: number | null;
}

export type NameKind = 'handle' | 'name' | 'sku';

export interface Tables {
  catalog_products: ProductRow & { sequence: Generated<number> };
  catalog_variants: {
    id: string;
    product: number;
    position: number;
    sku: string | null;
    details: string;
  };
  catalog_facets: FacetRow & { product: number };
  /** As `sort_price`, in each market that sells the product. */
  catalog_market_prices: { product: number; market: string; price: number };
  /** As `sort_name`, in each language in which that differs. */
  catalog_sort_names: { product: number; language: string; name: string };
  /** The markets and languages for which those two tables and `words` are complete. */
  catalog_audiences: { name: string };
  catalog_words: { word: string; backwards: string };
  catalog_former_handles: { handle: string; product: number };
  /** Every name that a product has or had, as `nameKey` gives it. */
  catalog_names: { kind: NameKind; name: string; product: number };
  catalog_former_variants: { sequence: Generated<number>; product: number; details: string };
  catalog_former_categories: { path: string; name: string };
  /** One row, which changes with every change to the others. */
  catalog_revision: { id: 1; revision: string };
  catalog_categories: { path: string; name: string };
  catalog_attributes: { key: string; definition: string };
}
