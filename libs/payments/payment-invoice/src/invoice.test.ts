import { compose } from '@mortise/modules';
import { PaymentMethod } from '@mortise/payment-method';
import { expect, it } from 'vitest';
import { creditorReference } from './creditor-reference.js';
import { paymentInvoiceModule } from './index.js';

it("gives ISO 11649's own example its check digits", () => {
  expect(creditorReference('539007547034')).toBe('RF18539007547034');
});

it('is due the configured number of days after the sale', async () => {
  const settings = { overrides: { invoice: { dueDays: 30, instructions: 'Pay us.' } } };
  const { services } = await compose([paymentInvoiceModule], { settings }).start({
    methods: PaymentMethod,
  });
  const request = { saleNumber: '539007547034', createdAt: new Date('2030-01-15T10:00Z') };
  expect(await services.methods[0].start(request)).toEqual({
    status: 'due',
    reference: 'RF18539007547034',
    dueAt: new Date('2030-02-14T10:00Z'),
    instructions: 'Pay us.',
  });
});
