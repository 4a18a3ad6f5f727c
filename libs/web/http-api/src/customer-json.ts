import type { Customer, CustomerSession } from '@mortise/customer';
import { z } from 'zod';

export const ownDetails = z.object({
  name: z.string(),
  company: z.string().nullable(),
  taxId: z.string().nullable(),
});

export const details = ownDetails.extend({
  email: z.string(),
  group: z.string().nullable(),
  taxExempt: z.boolean(),
});

export const customer = details
  .extend({
    id: z.string(),
    kind: z.enum(['consumer', 'business']),
    emailVerified: z.boolean().describe('Whether they have shown that they get mail at `email`.'),
    registeredAt: z.iso.datetime(),
  })
  .meta({ id: 'Customer' });

export const session = z
  .object({ token: z.string(), expiresAt: z.iso.datetime(), customer })
  .meta({ id: 'Session' });

export function customerJson({
  customerId,
  kind,
  registeredAt,
  isEmailVerified = false,
  details: given,
}: Customer): z.output<typeof customer> {
  return {
    ...given,
    id: customerId,
    kind,
    emailVerified: isEmailVerified,
    registeredAt: registeredAt.toISOString(),
  };
}

export function sessionJson(given: CustomerSession): z.output<typeof session> {
  return {
    token: given.token,
    expiresAt: given.expiresAt.toISOString(),
    customer: customerJson(given.customer),
  };
}
