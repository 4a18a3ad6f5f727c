import type { Filled } from '@mortise/fields';

/** Some of what one unit of a line is made of, with enough of its product to pick it. */
export interface LinePart {
  readonly variantId: string;
  readonly quantity: number;
  readonly name: string;
  readonly sku: string | null;
}

/** What pricing carries from a basket's line to its priced line, and does not interpret. */
export interface LineDetails extends Filled {
  /** Only a line with fields has one. The others go by their variant's id. */
  readonly id?: string | undefined;
  /** The stock that one unit takes, if that is not its own variant's. */
  readonly parts?: readonly LinePart[] | undefined;
}

/** Nothing at all for an ordinary line, which keeps the hot path free of spreads. */
export function detailsOf(line: LineDetails): LineDetails | undefined {
  const { id, fields, fieldLabels, parts } = line;
  if (!id && !parts) return undefined;
  return { ...(id && { id }), ...(fields && { fields, fieldLabels }), ...(parts && { parts }) };
}
