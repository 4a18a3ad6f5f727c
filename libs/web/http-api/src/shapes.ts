import { z } from 'zod';

export const byId = z.object({ id: z.string() });

export const done = z.object({});

/** The operations check the range, so that every bad quantity gets one code. */
export const quantity = z.number().meta({ type: 'integer', minimum: 0 });

export const MOST_LINES = 5000;

/** Units of a sale, in an answer. */
export const unitsOfLine = z.object({
  variantId: z.string().max(200),
  lineId: z.string().optional().describe('Present if the variant has a line with fields.'),
  quantity,
});

export const units = z.array(unitsOfLine).max(MOST_LINES).readonly();

const id = z.string().max(200).optional();

/** Units of a sale, in a request. */
export const unitsInput = z
  .array(
    z
      .object({
        variantId: id.describe(
          "Alone, it means the variant's lines in order. It may be a line's id.",
        ),
        lineId: id.describe("The `id` of one of the sale's lines."),
        quantity,
      })
      .refine(({ variantId, lineId }) => (variantId ?? lineId) !== undefined, {
        error: 'Give a lineId or a variantId.',
      })
      .transform(({ variantId, lineId, quantity }) => ({
        variantId: variantId ?? lineId ?? '',
        ...(variantId !== undefined && lineId !== undefined && { lineId }),
        quantity,
      })),
  )
  .max(MOST_LINES);

export const addressInput = z.object({
  name: z.string(),
  line1: z.string(),
  line2: z.string().nullish(),
  city: z.string(),
  region: z.string().nullish(),
  postalCode: z.string().describe('May be empty in a country that does without.'),
  country: z.string().describe('ISO 3166 alpha-2.'),
});

export const address = addressInput
  .extend({ line2: z.string().optional(), region: z.string().optional() })
  .meta({ id: 'Address' });
