import {
  add,
  money,
  multiply,
  subtract,
  sum,
  type Money,
  type MoneySettings,
} from '@mortise/money';
import { variantName, type SellableVariant } from '@mortise/product';
import type { DiscountCalculator } from './discount-calculator.js';
import { afterDiscounts } from './discount-shares.js';
import type { PricingLine, PricingRequest } from './pricing-request.js';
import type { ShippingMethod } from './shipping-method.js';
import type { TaxCalculator } from './tax-calculator.js';

/** A line with its prices, and enough of its product to be read after the product has changed. */
export interface PricedLine {
  readonly variantId: string;
  readonly handle: string;
  readonly name: string;
  readonly variantName: string;
  readonly sku: string | null;
  readonly imageUrl: string | null;
  readonly quantity: number;
  readonly unitPrice: Money;
  /** The unit price times the quantity. */
  readonly total: Money;
  /** This line's share of the discounts. */
  readonly discount: Money;
  readonly tax: Money;
}

/** `total` is `subtotal − discount + shipping`, plus `tax` unless the prices include it. */
export interface Totals {
  readonly subtotal: Money;
  readonly discount: Money;
  readonly shipping: Money;
  readonly tax: Money;
  readonly total: Money;
}

/** A shipping method with its price for one basket. */
export interface ShippingOption {
  readonly id: string;
  readonly label: string;
  readonly price: Money;
}

/** The terms on which lines are sold. */
export interface Priced {
  readonly currency: string;
  readonly lines: readonly PricedLine[];
  /** Null if no method can deliver. */
  readonly shipping: ShippingOption | null;
  readonly taxIncluded: boolean;
  readonly totals: Totals;
}

/** What pricing needs: the shop's currency and the three callbacks. */
export interface PricingNeeds {
  readonly money: MoneySettings;
  readonly discounts: DiscountCalculator;
  readonly tax: TaxCalculator;
  readonly shippingMethods: readonly ShippingMethod[];
}

export interface ToPrice extends Omit<PricingRequest, 'currency' | 'lines'> {
  readonly lines: readonly { readonly variant: SellableVariant; readonly quantity: number }[];
  readonly shippingMethod?: string | undefined;
}

export interface Quote {
  readonly priced: Priced;
  readonly shippingOptions: readonly ShippingOption[];
}

/** Discounts first, then shipping on the discounted lines, then tax on both. */
export async function price(needs: PricingNeeds, basket: ToPrice): Promise<Quote> {
  const { currency } = needs.money;
  const { basketId, email, shippingAddress, shippingMethod } = basket;
  const gross: PricingRequest = {
    basketId,
    currency,
    email,
    shippingAddress,
    lines: basket.lines.map(({ variant, quantity }) => ({
      variant,
      quantity,
      amount: multiply(variant.price, quantity),
    })),
  };
  const discounts = await needs.discounts.discountsFor(gross);
  const net = { ...gross, lines: afterDiscounts(gross.lines, discounts) };

  const shippingOptions: ShippingOption[] = [];
  for (const method of net.lines.length > 0 ? needs.shippingMethods : []) {
    const cost = await method.priceFor(net);
    if (cost) shippingOptions.push({ id: method.id, label: method.label, price: cost });
  }
  const shipping = shippingOptions.find(({ id }) => id === (shippingMethod ?? id)) ?? null;
  const shippingPrice = shipping?.price ?? money(0, currency);

  const tax = await needs.tax.taxFor({ ...net, shipping: shippingPrice });
  const lines = net.lines.map((line, index) => pricedLine(line, tax.lines[index]));
  const totalOf = (part: 'total' | 'discount' | 'tax'): Money =>
    sum(
      lines.map((line) => line[part]),
      currency,
    );
  const parts = {
    subtotal: totalOf('total'),
    discount: totalOf('discount'),
    shipping: shippingPrice,
    tax: add(totalOf('tax'), tax.shipping),
  };
  const beforeTax = add(subtract(parts.subtotal, parts.discount), shippingPrice);
  const totals = { ...parts, total: tax.included ? beforeTax : add(beforeTax, parts.tax) };
  return {
    priced: { currency, lines, shipping, taxIncluded: tax.included, totals },
    shippingOptions,
  };
}

function pricedLine({ variant, quantity, amount }: PricingLine, tax?: Money): PricedLine {
  if (!tax) throw new Error('The TaxCalculator must give one amount for each line.');
  const total = multiply(variant.price, quantity);
  return {
    variantId: variant.id,
    handle: variant.product.handle,
    name: variant.product.name,
    variantName: variantName(variant),
    sku: variant.sku,
    imageUrl: variant.imageUrl ?? variant.product.imageUrl,
    quantity,
    unitPrice: variant.price,
    total,
    discount: subtract(total, amount),
    tax,
  };
}
