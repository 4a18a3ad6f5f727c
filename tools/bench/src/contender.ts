import type { Work } from './load.js';
import type { Product } from './products.js';
import type { Program } from './program.js';

export interface Variant extends Product {
  readonly id: string;
}

export interface Basket {
  /** Resolves to the sale's id, if it is paid and has the right total. */
  pay(): Promise<string>;
}

/** A shop under test. Every method checks the answers that it gets, and throws at a wrong one. */
export interface Contender {
  readonly name: string;
  /** Its name in PostgreSQL, if it is there. */
  readonly database: string | undefined;
  /** Starts the server afresh. It may not answer yet. */
  start(): Program;
  importProducts(products: readonly Product[]): Promise<void>;
  /** Learns the variants' ids, and makes a piece of work for each page of the list. */
  survey(products: readonly Product[]): Promise<{ variants: Variant[]; pages: Work[] }>;
  showProduct(product: Product): Promise<void>;
  /** With one unit of each. */
  openBasket(variants: readonly Variant[]): Promise<Basket>;
  setStock(variant: Variant, units: number): Promise<void>;
  /** What the merchant's side shows for a variant's sales. */
  booksOf(
    variant: Variant,
    saleIds: readonly string[],
  ): Promise<{ unitsSold: number; paid: number }>;
  /** Resolves when the work that requests left for the background is done. */
  settled(): Promise<void>;
}

export function totalOf(variants: readonly Variant[]): number {
  return variants.reduce((total, { price }) => total + price, 0);
}

/** Three different variants. */
export function threeOf(next: () => Variant): Variant[] {
  const chosen = new Set<Variant>();
  while (chosen.size < 3) chosen.add(next());
  return [...chosen];
}
