import { money, type Money } from '@mortise/money';
import type { OrderAddress, PaymentOrder } from '@mortise/payment-method';
import type { Subject } from './subject.js';

/** What is left to pay of the sample order, in minor units. */
export const TOTAL = 10_000;

const ADDRESS: OrderAddress = {
  name: 'Ada Shopper',
  line1: '1 Main Street',
  city: 'San Jose',
  region: 'CA',
  postalCode: '95131',
  country: 'US',
};

/** An order with something of every kind, and a line whose total does not divide by its quantity. */
export function sampleOrder({ currency = 'USD', order = {} }: Subject): PaymentOrder {
  const of = (amount: number): Money => money(amount, currency);
  const shippingAddress = order.shippingAddress ?? ADDRESS;
  return {
    lines: [
      {
        name: 'Mug (Blue)',
        sku: 'MUG-B',
        quantity: 3,
        unitPrice: of(2500),
        discount: of(500),
        tax: of(700),
        requiresShipping: true,
      },
      {
        name: 'Pattern book',
        sku: null,
        quantity: 1,
        unitPrice: of(2000),
        discount: of(0),
        tax: of(200),
        requiresShipping: false,
      },
    ],
    shipping: of(500),
    fees: [{ label: 'Handling', amount: of(200) }],
    tax: of(900),
    taxIncluded: false,
    partPayments: of(600),
    country: shippingAddress.country,
    shippingAddress,
    billingAddress: shippingAddress,
    customerId: null,
    locale: 'en',
    ...order,
  };
}
