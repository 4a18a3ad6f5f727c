export class Sale {
  readonly #lines: { shopper: string; quantity: number }[] = [];

  add(shopper: string, quantity: number): void {
    this.#lines.push({ shopper, quantity });
  }

  unitsInBaskets(): number {
    return this.#lines.reduce((total, { quantity }) => total + quantity, 0);
  }
}
