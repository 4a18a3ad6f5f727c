import { dayOf, type Clock } from '@mortise/modules';
import {
  add,
  money,
  multiply,
  subtract,
  sum,
  type Money,
  type MoneySettings,
} from '@mortise/money';
import { priceOf, type SellableVariant } from '@mortise/product';
import type { AddressProblem } from './address-problem.js';
import { withoutTaxId, type BuyerDirectory } from './buyer.js';
import { afterDiscounts, less } from './discount-shares.js';
import { allDiscountsOf, type DiscountNeeds } from './discount-source.js';
import { taxWithFees } from './fee-tax.js';
import type { FeeCalculator } from './fee.js';
import { detailsOf, type LineDetails } from './line-details.js';
import type { Priced } from './priced.js';
import type { PricingLine, PricingRequest } from './pricing-request.js';
import type { ShippingMethod, ShippingOption } from './shipping-method.js';
import { withTaxParts } from './tax-by-rate.js';
import type { TaxCalculator } from './tax-calculator.js';
import { pricedLine, totalsOf } from './totals.js';

/** What pricing needs: the shop's currency and time, and the callbacks. */
export interface PricingNeeds extends DiscountNeeds {
  readonly money: MoneySettings;
  readonly clock: Clock;
  readonly buyers: BuyerDirectory;
  readonly tax: TaxCalculator;
  readonly shippingMethods: readonly ShippingMethod[];
}

/** What a shopper has said of delivery so far. */
export interface DeliveryChoice extends Pick<
  PricingRequest,
  'email' | 'destination' | 'isBinding'
> {
  /** The first that can deliver, if left out. */
  readonly shippingMethod?: string | undefined;
  /** For what the shopper has chosen besides, such as a way to pay. With none there are no fees. */
  readonly feesFor?: FeeCalculator | undefined;
  /** The language for the lines' names, as a BCP 47 tag. The basket's own, if left out. */
  readonly locale?: string | undefined;
}

/** What pricing must know of a line. */
export interface LineToPrice extends LineDetails {
  readonly variant: SellableVariant;
  readonly quantity: number;
  /** Added to the price of each unit. */
  readonly surcharge?: Money | undefined;
}

/** What pricing must know of a basket. */
export interface BasketToPrice {
  readonly id: string;
  readonly customerId: string | null;
  readonly couponCode: string | null;
  readonly lines: readonly LineToPrice[];
  /** That of the lines' prices. The shop's, if left out. */
  readonly currency?: string | undefined;
  /** The id of its market, which pricing only passes on. */
  readonly market?: string | undefined;
}

/** A basket's terms at this moment, with the choices that are left. */
export interface Quote {
  readonly priced: Priced;
  readonly shippingOptions: readonly ShippingOption[];
  /** The ids of what the `DiscountCalculator` and the sources gave. */
  readonly discountIds: readonly string[];
  /** Why the basket's coupon gives nothing, if so. */
  readonly couponProblem: string | null;
}

/** Prices a basket: special prices first, then discounts, then shipping on the discounted lines, then fees, then tax on them all. */
export async function quoteFor(
  needs: PricingNeeds,
  basket: BasketToPrice,
  choice: DeliveryChoice = {},
): Promise<Quote> {
  const problems: AddressProblem[] = [];
  const gross: PricingRequest = {
    reportAddressProblem: (problem) => void problems.push(problem),
    ...(await requestFor(needs, basket, choice)),
  };
  const { currency, market } = gross;
  const calculator = allDiscountsOf(needs);
  // A callback that knows only the shop's currency gives nothing to a basket in another.
  const discounts = (await calculator.discountsFor(gross)).filter(
    ({ amount }) => amount.currency === currency,
  );
  const { lines, granted } = afterDiscounts(gross.lines, discounts);
  const net = { ...gross, lines };

  const options = await shippingOptionsFor(
    needs,
    net,
    discounts.some(({ freeShipping }) => freeShipping),
  );
  const chosen = options.find(({ id, onlyIfChosen }) =>
    choice.shippingMethod === undefined ? !onlyIfChosen : id === choice.shippingMethod,
  );
  const shipped = { shipping: chosen?.price ?? money(0, currency), ...net };
  const wanted = (await choice.feesFor?.(shipped)) ?? [];
  const { tax, fees } = await taxWithFees(needs.tax, shipped, wanted);

  const { relief } = tax;
  const shipping =
    chosen && relief ? { ...chosen, price: subtract(chosen.price, relief.shipping) } : chosen;
  if (relief)
    granted.push({
      id: 'tax-exemption',
      label: 'Tax exemption',
      amount: sum(relief.lines, currency),
    });
  const pricedLines = less(lines, relief?.lines ?? []).map((line, index) =>
    pricedLine(line, tax.lines[index]),
  );
  const isRefused = gross.couponCode !== null && !discounts.some(({ isCoupon }) => isCoupon);
  const priced: Priced = {
    currency,
    ...(market !== undefined && { market }),
    buyer: gross.buyer && withoutTaxId(gross.buyer),
    lines: pricedLines,
    discounts: granted,
    shipping: shipping ?? null,
    taxIncluded: tax.included,
    totals: totalsOf(pricedLines, shipping?.price ?? money(0, currency), fees, tax),
    ...(fees.length > 0 && { fees }),
    ...(problems[0] && { addressProblem: problems[0] }),
  };
  return {
    priced: withTaxParts(priced, tax),
    shippingOptions: options,
    discountIds: discounts.map(({ id }) => id),
    couponProblem: isRefused
      ? ((await calculator.objectionToCoupon?.(gross)) ?? 'This shop has no coupons.')
      : null,
  };
}

async function requestFor(
  needs: PricingNeeds,
  basket: BasketToPrice,
  { email, destination, isBinding }: DeliveryChoice,
): Promise<PricingRequest> {
  const buyer =
    basket.customerId === null ? null : ((await needs.buyers.buyerOf(basket.customerId)) ?? null);
  const occasion = { day: dayOf(needs.clock), groups: buyer?.groups ?? [] };
  // A price for a quantity counts all lines of the variant.
  const units = new Map<string, number>();
  for (const { variant, quantity } of basket.lines)
    units.set(variant.id, (units.get(variant.id) ?? 0) + quantity);
  const lines = basket.lines.map((line): PricingLine => {
    const { variant, quantity, surcharge } = line;
    const price = priceOf(variant, { quantity: units.get(variant.id) ?? quantity, ...occasion });
    const unitPrice = surcharge ? add(price, surcharge) : price;
    const amount = multiply(unitPrice, quantity);
    return { variant, quantity, unitPrice, amount, ...detailsOf(line) };
  });
  return {
    basketId: basket.id,
    currency: basket.currency ?? needs.money.currency,
    market: basket.market,
    couponCode: basket.couponCode,
    buyer,
    email,
    destination,
    isBinding,
    lines,
  };
}

async function shippingOptionsFor(
  { shippingMethods }: PricingNeeds,
  request: PricingRequest,
  isFree: boolean,
): Promise<ShippingOption[]> {
  if (!request.lines.some(({ variant }) => variant.requiresShipping)) return [];
  const all: ShippingOption[] = [];
  for (const method of shippingMethods) all.push(...(await method.optionsFor(request)));
  const options = all.filter(({ price }) => price.currency === request.currency);
  return isFree
    ? options.map((option) => ({ ...option, price: money(0, request.currency) }))
    : options;
}
