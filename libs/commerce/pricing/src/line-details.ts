import type { Filled } from '@mortise/fields';

/** What pricing carries from a basket's line to its priced line, and does not interpret. */
export interface LineDetails extends Filled {
  /** Only a line with fields has one. The others go by their variant's id. */
  readonly id?: string | undefined;
}

/** Nothing at all for an ordinary line, which keeps the hot path free of spreads. */
export function detailsOf({ id, fields, fieldLabels }: LineDetails): LineDetails | undefined {
  if (!id) return undefined;
  return { id, ...(fields && { fields }), ...(fieldLabels && { fieldLabels }) };
}
