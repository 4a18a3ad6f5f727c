import type { FieldValues } from '@mortise/fields';
import type { Basket } from './basket.js';
import { stockTakenBy, type BasketLine } from './line.js';

export interface Tables {
  basket_baskets: {
    id: string;
    status: Basket['status'];
    client: string | null;
    customer_id: string | null;
    session_id: string | null;
    kept_for: string | null;
    typed: string | null;
    typed_email: string | null;
    market: string | null;
    locale: string | null;
    coupon_code: string | null;
    shown_discounts: string;
    shown_currency: string | null;
    lines: string;
    held_since: number | null;
    held_until: number | null;
    changed_at: number;
  };
  /** The held lines once more, by variant, for counting. A basket has some exactly if it has a `hold`. */
  basket_holds: { basket_id: string; variant_id: string; quantity: number; held_until: number };
}

export interface StoredLine extends Omit<BasketLine, 'heldUntil'> {
  readonly heldUntil: number | null;
}

/** Lines that share a variant share its row, which lasts as long as the longest of their holds. */
export function holdsOf(basketId: string, lines: readonly StoredLine[]): Tables['basket_holds'][] {
  const rows = new Map<string, Tables['basket_holds']>();
  for (const line of lines) {
    if (line.heldUntil === null) continue;
    for (const { variantId, quantity } of stockTakenBy([line])) {
      const row = rows.get(variantId);
      rows.set(variantId, {
        basket_id: basketId,
        variant_id: variantId,
        quantity: quantity + (row?.quantity ?? 0),
        held_until: Math.max(line.heldUntil, row?.held_until ?? 0),
      });
    }
  }
  return [...rows.values()];
}

export function basketOf(row: Tables['basket_baskets']): Basket {
  const [since, until] = [dateOf(row.held_since), dateOf(row.held_until)];
  return {
    id: row.id,
    status: row.status,
    client: row.client,
    customerId: row.customer_id,
    sessionId: row.session_id ?? undefined,
    keptFor: row.kept_for ?? undefined,
    market: row.market ?? undefined,
    locale: row.locale ?? undefined,
    shownCurrency: row.shown_currency ?? undefined,
    couponCode: row.coupon_code,
    hold: since && until && { since, until },
    // Only the store writes these three columns.
    typed: row.typed === null ? undefined : (JSON.parse(row.typed) as FieldValues),
    shownDiscounts: JSON.parse(row.shown_discounts) as string[],
    lines: (JSON.parse(row.lines) as StoredLine[]).map((line) => ({
      ...line,
      heldUntil: dateOf(line.heldUntil),
    })),
  };
}

export function typedColumns(
  typed: FieldValues | undefined,
): Pick<Tables['basket_baskets'], 'typed' | 'typed_email'> {
  return {
    typed: typed ? JSON.stringify(typed) : null,
    typed_email: typed?.email?.trim().toLowerCase() ?? null,
  };
}

function dateOf(milliseconds: number | null): Date | null {
  return milliseconds === null ? null : new Date(milliseconds);
}
