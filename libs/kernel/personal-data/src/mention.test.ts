import { expect, it } from 'vitest';
import { mentionTestFor } from './index.js';

const person = { email: 'Änn+1@example.com', customerId: 'customer_7', references: ['sale_1'] };

it.each([
  ['{"email":"änn+1@example.com"}', true],
  ['550 <ÄNN+1@EXAMPLE.COM>: unknown', true],
  ['There is no änn+1@example.com.', true],
  ['{"id":"sale_1"}', true],
  ['/admin/customers/customer_7', true],
  ['{"email":"joänn+1@example.com"}', false],
  ['{"email":"o\'änn+1@example.com"}', false],
  ['{"email":"änn+1@example.com.au"}', false],
  ['{"email":"änn+1@example.community"}', false],
  ['{"id":"sale_12","customerId":"customer_70"}', false],
])('whether %s mentions the person is %s', (text, isMentioned) => {
  expect(mentionTestFor(person)(text)).toBe(isMentioned);
});

it.each([{}, { email: '', customerId: '', references: [''] }])('finds %j nowhere', (nobody) => {
  expect(mentionTestFor(nobody)('{"email":"","id":"sale_1"}')).toBe(false);
});
