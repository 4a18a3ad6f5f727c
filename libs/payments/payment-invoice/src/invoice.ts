import type { PaymentMethod } from '@mortise/payment-method';
import { creditorReference } from './creditor-reference.js';

const DAY_MS = 24 * 60 * 60 * 1000;

export interface InvoiceSettings {
  readonly dueDays: number;
  readonly instructions: string;
}

export function createInvoice({ dueDays, instructions }: InvoiceSettings): PaymentMethod {
  return {
    id: 'invoice',
    label: 'Invoice',
    start: ({ saleNumber, createdAt }) =>
      Promise.resolve({
        status: 'due',
        reference: creditorReference(saleNumber),
        dueAt: new Date(createdAt.getTime() + dueDays * DAY_MS),
        instructions,
      }),
  };
}
