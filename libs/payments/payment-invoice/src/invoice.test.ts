import { conformanceChecks, methodOf } from '@mortise/payment-testkit';
import { expect, it } from 'vitest';
import { creditorReference } from './creditor-reference.js';
import { paymentInvoiceModule } from './index.js';

const checks = await conformanceChecks(async () => ({
  method: await methodOf(paymentInvoiceModule),
}));
it.each(checks)('$name', ({ run }) => run());

it("gives ISO 11649's own example its check digits", () => {
  expect(creditorReference('539007547034')).toBe('RF18539007547034');
});

it('is due the configured number of days after the sale', async () => {
  const method = await methodOf(paymentInvoiceModule, {
    invoice: { dueDays: 30, instructions: 'Pay us.' },
  });
  const request = { saleNumber: '539007547034', createdAt: new Date('2030-01-15T10:00Z') };
  expect(await method.start(request)).toEqual({
    status: 'due',
    reference: 'RF18539007547034',
    dueAt: new Date('2030-02-14T10:00Z'),
    instructions: 'Pay us.',
  });
});
