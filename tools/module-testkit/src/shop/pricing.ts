import { defaultFor, manyService, oneService, type Default } from '@mortise/modules';
import { money, type Money } from '@mortise/money';

interface PricingRequest {
  readonly currency: string;
  readonly lines: readonly { readonly amount: Money }[];
  readonly couponCode: string | null;
  readonly destination?: { readonly country: string };
}

const isForGermany = ({ destination }: PricingRequest): boolean => destination?.country === 'DE';

function percentOf({ amount, currency }: Money, percent: number): Money {
  return money(Math.round((amount * percent) / 100), currency);
}

const discounts = {
  discountsFor({ couponCode, lines, currency }: PricingRequest): Promise<object[]> {
    const subtotal = lines.reduce((sum, { amount }) => sum + amount.amount, 0);
    const amount = percentOf(money(subtotal, currency), 10);
    const ten = { id: 'ten', label: 'Ten off', amount, isCoupon: true };
    return Promise.resolve(couponCode?.toUpperCase() === 'TEN' ? [ten] : []);
  },
};

const tax = {
  taxFor(request: PricingRequest & { readonly shipping: Money }): Promise<object> {
    const percent = isForGermany(request) ? 20 : 0;
    return Promise.resolve({
      included: false,
      lines: request.lines.map(({ amount }) => percentOf(amount, percent)),
      shipping: percentOf(request.shipping, percent),
    });
  },
};

const shipping = {
  optionsFor(request: PricingRequest): Promise<object[]> {
    const standard = { id: 'standard', label: 'Standard', price: money(0, request.currency) };
    const express = { id: 'express', label: 'Express', price: money(500, request.currency) };
    return Promise.resolve(isForGermany(request) ? [standard, express] : [standard]);
  },
};

/** The coupon TEN takes 10% off. Delivery is free. Germany alone has 20% tax, and express delivery for 5.00. Any id is a customer. */
export const testPricing: readonly Default[] = [
  defaultFor(oneService<object>('DiscountCalculator'), discounts, 'one coupon'),
  defaultFor(oneService<object>('TaxCalculator'), tax, 'tax in Germany'),
  defaultFor(manyService<object>('ShippingMethod'), shipping, 'standard or express'),
  defaultFor(
    oneService<object>('BuyerDirectory'),
    {
      buyerOf: (customerId: string) =>
        Promise.resolve({ customerId, groups: [], isTaxExempt: false }),
    },
    'any id is a customer',
  ),
];
