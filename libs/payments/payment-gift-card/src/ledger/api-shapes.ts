import { z } from 'zod';
import { MAX_BALANCE, MAX_NOTE, entryKinds, type Adjustment, type Entry } from './entry.js';

type EntryJson = Omit<Entry, 'at'> & { readonly at: string };

/** A note in a request. */
export const noteShape: z.ZodString = z.string().max(MAX_NOTE).describe('For staff only.');

/** The currency of a request. */
export const currencyShape: z.ZodOptional<z.ZodString> = z
  .string()
  .max(40)
  .optional()
  .describe("The shop's, if left out.");

/** The body of a request that changes a balance. */
export const adjustmentShape: z.ZodType<Adjustment> = z.strictObject({
  amount: z.int().min(-MAX_BALANCE).max(MAX_BALANCE).describe('Negative to take money off.'),
  currency: z
    .string()
    .max(40)
    .optional()
    .describe("If left out, a card's own, and for store credit the shop's."),
  note: noteShape.optional(),
  expectedBalance: z.int().optional().describe('Refuses the change if the balance is another.'),
});

/** A ledger in an answer. */
export const ledgerShape: z.ZodType<EntryJson[]> = z
  .array(
    z
      .object({
        kind: z.enum(entryKinds),
        amount: z.int().describe('Negative for money that left.'),
        saleNumber: z.string().nullable(),
        note: z.string(),
        at: z.iso.datetime(),
      })
      .meta({ id: 'BalanceEntry' }),
  )
  .describe('Oldest first.');

/** Entries as JSON. */
export function ledgerJson(entries: readonly Entry[]): EntryJson[] {
  return entries.map((entry) => ({ ...entry, at: entry.at.toISOString() }));
}
