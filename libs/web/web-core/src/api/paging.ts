import { z } from 'zod';

/** `?limit=` with nothing after it means the same as leaving it out. */
const blankAsAbsent = (value: unknown): unknown => (value === '' ? undefined : value);

/** The query of a paged API route. */
export const pageQuery: z.ZodObject<{
  limit: z.ZodType<number>;
  cursor: z.ZodOptional<z.ZodString>;
}> = z.object({
  limit: z
    .preprocess(blankAsAbsent, z.coerce.number().int().min(1).max(100).default(24))
    .optional()
    .default(24),
  cursor: z.string().max(2000).optional().describe('The `nextCursor` of the page before.'),
});

/** The answer of a paged API route. */
export function pageOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodReadonly<z.ZodArray<Item>>; nextCursor: z.ZodNullable<z.ZodString> }> {
  return z.object({ items: z.array(item).readonly(), nextCursor: z.string().nullable() });
}
