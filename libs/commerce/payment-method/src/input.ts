/** A piece of text that a method asks the shopper for. The shop shows it, and checks it before the method sees it. */
export interface PaymentInput {
  /** A letter, then letters, digits, `-` and `_`. */
  readonly name: string;
  readonly label: string;
  /** In Unicode code points. */
  readonly maxLength: number;
  readonly required?: boolean | undefined;
  /** The only values that it takes. */
  readonly choices?: readonly string[] | undefined;
  /** It is never stored, logged or shown again. So a `start` that the shop repeats by itself comes without it. */
  readonly secret?: boolean | undefined;
}

/** What the shopper typed, trimmed, by the name of its input. A blank one is absent. */
export type PaymentInputValues = Readonly<Record<string, string>>;
