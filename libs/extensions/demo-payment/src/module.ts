import { defineModule, provide, type Module } from '@mortise/modules';
import { PaymentMethod } from '@mortise/payment-method';
import { Routes } from '@mortise/web-core';
import { createBankPage } from './bank-page.js';
import { TestBank, createTestBank } from './test-bank.js';

/** Offers a test method that lets anyone mark a sale as paid. Never wire it into a real shop. */
export const demoPaymentModule: Module = defineModule({
  name: 'demo-payment',
  provides: [
    provide(TestBank, { create: createTestBank }),
    provide(PaymentMethod, { uses: { bank: TestBank }, create: ({ bank }) => bank.method }),
    provide(Routes, { uses: { bank: TestBank }, create: createBankPage }),
  ],
});
