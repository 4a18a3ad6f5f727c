/** What each example offers: a shop with one product. */
export interface Shop {
  available(): number;
  /** False if there are too few. */
  addToBasket(shopper: string, quantity: number): boolean;
}
