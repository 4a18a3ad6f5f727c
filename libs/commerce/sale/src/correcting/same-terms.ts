import { isDeepStrictEqual } from 'node:util';
import { findRegion, type Address } from '@mortise/address';
import { MortiseError } from '@mortise/modules';
import { formatMoney, subtract, sum, type Money } from '@mortise/money';
import {
  requireSettledAddress,
  type AddressProblem,
  type PricingRequest,
  type ShippingOption,
  type Tax,
  type TaxPart,
} from '@mortise/pricing';
import { DEFAULT_MARKET, productsFor, type Market } from '@mortise/product';
import type { SalesNeeds } from '../needs.js';
import type { Sale } from '../sale.js';

/** What today's rates make of a sale's frozen lines at one address. */
interface Terms {
  /** Undefined if the sale's method does not go there. */
  readonly delivery: Money | undefined;
  readonly tax: Tax;
  readonly addressProblem?: AddressProblem;
}

/**
 * Throws `address-changes-terms` unless delivery and tax would be what the sale was charged. Rates
 * may have been edited since, so within one region it is enough that today's treat both addresses alike.
 */
export async function requireSameTerms(
  needs: SalesNeeds,
  sale: Sale,
  address: Address,
): Promise<void> {
  const former = sale.shippingAddress;
  const isSameRegion = regionOf(former) === regionOf(address);
  if (isSameRegion && former.postalCode === address.postalCode) return;

  const market = await needs.markets?.find(sale.market ?? DEFAULT_MARKET);
  if (market && address.country !== former.country) requireWithin(market, address);
  const request = await requestFor(needs, sale, sale.market === undefined ? undefined : market);
  const here = await termsAt(needs, sale, { ...request, destination: former });
  const there = await termsAt(needs, sale, { ...request, destination: address });
  requireSettledAddress(there);
  const isAlike = (part: 'delivery' | 'tax'): boolean =>
    isSameRegion && isDeepStrictEqual(here[part], there[part]);

  const charged = sale.totals;
  if (there.delivery?.amount !== charged.shipping.amount && !isAlike('delivery')) {
    if (!there.delivery)
      throw refusal('The delivery method of this sale does not go to that address.', {
        change: 'method',
      });
    throw changed('delivery', charged.shipping, there.delivery);
  }
  if (isAsCharged(sale, there.tax) || isAlike('tax')) return;
  const { lines, shipping, fees = sale.fees?.map(({ tax }) => tax) ?? [] } = there.tax;
  const tax = sum([...lines, shipping, ...fees], sale.currency);
  if (tax.amount !== charged.tax.amount) throw changed('tax', charged.tax, tax);
  throw refusal('Other tax rates or another exemption apply at that address.', { change: 'rates' });
}

function requireWithin({ countries }: Market, { country }: Address): void {
  if (countries.length === 0 || countries.includes(country)) return;
  throw refusal('The market of this sale does not deliver to that country.', { change: 'market' });
}

function regionOf({ country, region = '' }: Address): string {
  return `${country} ${findRegion(country, region)?.code ?? region.toLowerCase()}`;
}

async function requestFor(needs: SalesNeeds, sale: Sale, market?: Market): Promise<PricingRequest> {
  const products = await productsFor({ market }, needs);
  const variants = await products.findVariants(sale.lines.map(({ variantId }) => variantId));
  return {
    basketId: sale.basketId,
    currency: sale.currency,
    market: sale.market,
    couponCode: null,
    email: sale.email,
    buyer: sale.buyer && { ...sale.buyer, taxId: sale.buyerTaxId },
    lines: sale.lines.map((line) => {
      const variant = variants.get(line.variantId);
      if (variant) return { ...line, variant, amount: subtract(line.total, line.discount) };
      const message =
        'A product of this sale has been removed, so tax and delivery cannot be worked out for another place.';
      throw refusal(message, { change: 'unknown' });
    }),
  };
}

async function termsAt(needs: SalesNeeds, sale: Sale, given: PricingRequest): Promise<Terms> {
  const problems: AddressProblem[] = [];
  const request: PricingRequest = {
    ...given,
    reportAddressProblem: (problem) => void problems.push(problem),
  };
  // The sale has its stock already, so no option is to be hidden for want of it.
  const placed = { ...request, isBinding: true };
  const all: ShippingOption[] = [];
  for (const method of needs.shippingMethods) all.push(...(await method.optionsFor(placed)));
  const options = all.filter(({ price }) => price.currency === sale.currency);
  // Each zone has its own rates, so the same service may have another id there.
  const option =
    options.find(({ id }) => id === sale.shipping?.id) ??
    options.find(({ label }) => label === sale.shipping?.label);
  const tax = await needs.tax.taxFor({
    ...request,
    shipping: sale.totals.shipping,
    ...(sale.fees && { fees: sale.fees }),
  });
  return { delivery: option?.price, tax, ...(problems[0] && { addressProblem: problems[0] }) };
}

function isAsCharged(sale: Sale, tax: Tax): boolean {
  const onOthers = sum(
    [...sale.lines, ...(sale.fees ?? [])].map((one) => one.tax),
    sale.currency,
  );
  const ratesOf = (parts: readonly TaxPart[] = []): unknown =>
    parts.map(({ rates, exemption }) => [exemption, ...rates.map(({ percent }) => percent)]);
  return (
    tax.included === sale.taxIncluded &&
    tax.shipping.amount === subtract(sale.totals.tax, onOthers).amount &&
    sale.lines.every(
      (line, index) =>
        line.tax.amount === tax.lines[index]?.amount &&
        // An older sale has recorded no rates.
        (!line.taxParts ||
          isDeepStrictEqual(ratesOf(line.taxParts), ratesOf(tax.parts?.lines[index]))),
    )
  );
}

function changed(change: 'delivery' | 'tax', from: Money, to: Money): MortiseError {
  const message = `At that address, ${change} would be ${formatMoney(to)} instead of ${formatMoney(from)}.`;
  return refusal(message, { change, from: from.amount, to: to.amount, currency: to.currency });
}

function refusal(
  cause: string,
  details: { change: string; from?: number; to?: number; currency?: string },
): MortiseError {
  return new MortiseError(
    'conflict',
    'address-changes-terms',
    `${cause} Cancel the sale and place a new one.`,
    details,
  );
}
