import { z } from 'zod';

export const byId = z.object({ id: z.string() });

export const done = z.object({});

/** The operations check the range, so that every bad quantity gets one code. */
export const quantity = z.number().meta({ type: 'integer', minimum: 0 });

export const units = z
  .array(z.object({ variantId: z.string().max(200), quantity }))
  .max(5000)
  .readonly();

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
