import type { Money } from '@mortise/money';

/** What one row says of a market's price. */
export interface LocalPrice {
  /** The market's id. */
  readonly market: string;
  readonly price?: Money;
  readonly compareAtPrice?: Money | null;
  /** False marks the variant as not sold there, and true takes that mark off. */
  readonly included?: boolean;
}

/** One translated cell. */
export interface LocalText {
  readonly language: string;
  /** `name`, `description`, `categories`, or one such as `option1Name` or `option1Value`. */
  readonly field: string;
  readonly text: string;
  /** The catalogue's own word for an option, if the row has that too. */
  readonly original?: string;
}

/** What lies in one place. */
export interface PlaceCount {
  /** The place's id, or the name of one that is to be made. */
  readonly place: string;
  readonly isNew?: boolean;
  readonly onHand: number;
  /** What the place had when this shop exported the row. */
  readonly exported?: number;
  /** Set for a place that the file does not name. Its units are part of the total, and are not written. */
  readonly isKept?: boolean;
}

/** What a row says that differs by market, language or place. */
export interface LocalValues {
  readonly row: number;
  readonly prices?: readonly LocalPrice[];
  readonly texts?: readonly LocalText[];
  readonly counts?: readonly PlaceCount[];
  /**
   * Whether the counts are `all` the stock, so that other places have none, only `some`, or `untouched` in an export.
   * Those of a platform's `locations` take the place of what lies in the default place, and leave the others.
   */
  readonly counted?: 'all' | 'locations' | 'some' | 'untouched';
}
