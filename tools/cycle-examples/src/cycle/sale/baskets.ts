export type Baskets = Map<string, number>;

export function unitsIn(baskets: Baskets): number {
  return [...baskets.values()].reduce((total, units) => total + units, 0);
}
