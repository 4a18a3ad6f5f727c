import { MortiseError } from '@mortise/modules';
import { formatMoney } from '@mortise/money';
import {
  allDiscountsOf,
  quoteFor,
  requireSettledAddress,
  type BasketToPrice,
  type DeliveryChoice,
  type Priced,
  type PricingNeeds,
  type Quote,
} from '@mortise/pricing';
import { amountsOf } from './granted-amounts.js';

/** Another shopper can use a discount up between pricing and redeeming. We then price again, without it. */
const TRIES = 3;

interface Agreement extends DeliveryChoice {
  readonly email: string;
  readonly expectedTotal: number | undefined;
  readonly expectedCurrency?: string | undefined;
  /** The discounts that the basket had when it was last changed. */
  readonly shownDiscounts: readonly string[];
  /** The currency that it had then. */
  readonly shownCurrency?: string | undefined;
}

/** Prices a basket for the last time and redeems its discounts, or refuses terms that the shopper has not seen. */
export async function agreedTerms(
  needs: PricingNeeds,
  basket: BasketToPrice,
  agreement: Agreement,
): Promise<Priced> {
  for (let tries = 1; ; tries++) {
    const quote = await quoteFor(needs, basket, { isBinding: true, ...agreement });
    requireSettledAddress(quote.priced);
    requireDelivery(quote, agreement);
    requireAsShown(quote, agreement);
    const { discountIds, priced } = quote;
    if (discountIds.length === 0) return priced;
    const redemption = {
      basketId: basket.id,
      discountIds,
      amounts: amountsOf(priced.discounts, discountIds),
      email: agreement.email,
      customerId: basket.customerId,
    };
    if ((await allDiscountsOf(needs).redeem?.(redemption)) ?? true) return priced;
    if (tries === TRIES) throw totalChanged(priced, 'A discount has been used up. ');
  }
}

function requireDelivery({ priced, shippingOptions }: Quote, { shippingMethod }: Agreement): void {
  if (priced.shipping || !priced.lines.some((line) => line.requiresShipping)) return;
  const others = shippingOptions.map(({ id }) => id).join(', ');
  const cause =
    others && shippingMethod !== undefined
      ? `"${shippingMethod}" cannot deliver this basket.`
      : 'This basket cannot be delivered to that address.';
  const message = others ? `${cause} Choose one of: ${others}.` : cause;
  throw new MortiseError('invalid', 'shipping-unavailable', message);
}

function requireAsShown(
  { priced, discountIds, couponProblem }: Quote,
  { expectedTotal, expectedCurrency, shownCurrency, shownDiscounts }: Agreement,
): void {
  if ((expectedCurrency ?? shownCurrency ?? priced.currency) !== priced.currency) {
    const how = expectedCurrency === undefined ? ', so name the new one as expectedCurrency' : '';
    throw totalChanged(priced, `The currency has changed${how}. `);
  }
  const hasLost = shownDiscounts.some((id) => !discountIds.includes(id));
  if (expectedTotal === undefined ? !hasLost : expectedTotal === priced.totals.total.amount) return;
  throw totalChanged(priced, hasLost ? `${couponProblem ?? 'A discount no longer applies.'} ` : '');
}

function totalChanged({ totals: { total } }: Priced, cause: string): MortiseError {
  const message = `${cause}The total is now ${formatMoney(total)}. Check it and confirm again.`;
  return new MortiseError('conflict', 'total-changed', message, {
    total: total.amount,
    currency: total.currency,
  });
}
