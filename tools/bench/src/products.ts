export const STOCK = 100_000;
export const PAGE = 24;

/** The same for every contender. Each has one variant, whose stock is tracked. */
export interface Product {
  readonly handle: string;
  readonly name: string;
  readonly description: string;
  readonly sku: string;
  /** In cents. */
  readonly price: number;
}

export function productNumber(number: number): Product {
  const digits = String(number).padStart(6, '0');
  const wood = ['oak', 'ash', 'elm', 'beech', 'larch', 'walnut', 'maple'][number % 7];
  return {
    handle: `board-${digits}`,
    name: `Board ${digits} in ${wood}`,
    description: `A planed board of ${wood} that is ${300 + (number % 900)} mm long. It was dried slowly and suits shelves and drawer fronts as well as small boxes.`,
    sku: `B-${digits}`,
    price: 500 + ((number * 37) % 9000),
  };
}

export function productsFrom(first: number, count: number): Product[] {
  return Array.from({ length: count }, (_, index) => productNumber(first + index));
}

/** Takes items in a fixed, scattered order, so that every run and every contender gets the same. */
export function scattered<T>(items: readonly T[]): () => T {
  let seed = 1;
  return () => {
    seed = (seed * 48_271) % 2_147_483_647;
    // The index is within the list.
    return items[seed % items.length] as T;
  };
}
