import type { DeliveryChoice } from '@mortise/pricing';
import { z } from 'zod';

export const deliveryQuery = z.object({
  country: z
    .string()
    .max(10)
    .optional()
    .describe('With a destination, the totals are what checkout would ask.'),
  region: z.string().max(200).optional(),
  postalCode: z.string().max(200).optional(),
  shippingMethod: z.string().max(200).optional(),
  email: z.string().max(300).optional(),
});

export function deliveryChoiceOf(query: z.output<typeof deliveryQuery>): DeliveryChoice {
  const { country, region, postalCode, shippingMethod, email } = query;
  const destination = country
    ? { country: country.trim().toUpperCase(), region, postalCode }
    : undefined;
  return { destination, shippingMethod, email };
}
