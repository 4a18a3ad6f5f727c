export interface Inventory {
  readonly onHand: number;
}
