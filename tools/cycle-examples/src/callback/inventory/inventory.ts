/** Inventory says what it needs to know, and not who knows it. */
export type OngoingSalesCalculator = () => number;

export interface Inventory {
  readonly available: () => number;
}

export function createInventory(onHand: number, ongoingSales: OngoingSalesCalculator): Inventory {
  return { available: () => onHand - ongoingSales() };
}
