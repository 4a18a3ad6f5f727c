import type { TaxPart } from '@mortise/pricing';
import { z } from 'zod';

const taxPart = z
  .object({
    net: z.int().describe('After discounts and without tax. It is the base of each rate.'),
    tax: z.int(),
    rates: z.array(z.object({ name: z.string(), percent: z.number(), amount: z.int() })),
    exemption: z
      .string()
      .nullable()
      .describe(
        'Why there is no tax, such as `export`. With no rates and no exemption, nothing was recorded.',
      ),
  })
  .meta({ id: 'TaxPart' });

export const taxParts = z.array(taxPart);

export function taxPartsJson(parts: readonly TaxPart[] = []): z.output<typeof taxParts> {
  return parts.map(({ net, tax, rates, exemption = null }) => ({
    net: net.amount,
    tax: tax.amount,
    rates: rates.map(({ name, percent, amount }) => ({ name, percent, amount: amount.amount })),
    exemption,
  }));
}
