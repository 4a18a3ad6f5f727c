import { expect, it } from 'vitest';
import { paymentReturnUrls } from './index.js';

it('sends a shopper back to their own sale, whether they paid or gave up', () => {
  expect(paymentReturnUrls('https://shop.example', 'sale_1')).toEqual({
    returnUrl: 'https://shop.example/sales/sale_1/return',
    cancelUrl: 'https://shop.example/sales/sale_1/give-up',
  });
});
