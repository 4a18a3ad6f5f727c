import type { FieldValues } from '@mortise/fields';

/** A number of units of a variant. */
export interface Line {
  /** In a change to a basket, this may also be the id of one of its lines. */
  readonly variantId: string;
  readonly quantity: number;
  /** Units with other fields are another line. Basket only compares and carries them. */
  readonly fields?: FieldValues | undefined;
}

/** A line in a basket. It is held while `heldUntil` is in the future. */
export interface BasketLine extends Line {
  /** Only a line with fields has one. Read it with `lineIdOf`. */
  readonly id?: string | undefined;
  /** The stock that one unit holds, if that is not its own variant's. */
  readonly parts?: readonly Pick<Line, 'variantId' | 'quantity'>[] | undefined;
  readonly heldUntil: Date | null;
}

/** The id of a basket's or a sale's line. A line with no fields goes by its variant's id. */
export function lineIdOf(line: Pick<BasketLine, 'id' | 'variantId'>): string {
  return line.id ?? line.variantId;
}

/** The stock that lines take, with each variant once. */
export function stockTakenBy(
  lines: readonly Pick<BasketLine, 'variantId' | 'quantity' | 'parts'>[],
): { readonly variantId: string; readonly quantity: number }[] {
  const totals = new Map<string, number>();
  for (const line of lines) {
    for (const { variantId, quantity } of line.parts ?? [
      { variantId: line.variantId, quantity: 1 },
    ])
      totals.set(variantId, (totals.get(variantId) ?? 0) + quantity * line.quantity);
  }
  return Array.from(totals, ([variantId, quantity]) => ({ variantId, quantity }));
}
