/** The part of sale that inventory needed, moved below both. */
export class Baskets {
  readonly #units = new Map<string, number>();

  add(shopper: string, quantity: number): void {
    this.#units.set(shopper, (this.#units.get(shopper) ?? 0) + quantity);
  }

  units(): number {
    return [...this.#units.values()].reduce((total, units) => total + units, 0);
  }
}
