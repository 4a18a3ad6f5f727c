import type { PaymentChoices } from '@mortise/checkout';
import { clientOf } from '@mortise/web-kit';
import type { StorefrontNeeds } from '../needs.js';
import type { ShopVisit } from '../visit.js';

export type Payer = Parameters<PaymentChoices['list']>[0];

export function payerOf({ customer, request }: ShopVisit, { web }: StorefrontNeeds): Payer {
  return { customerId: customer?.customerId ?? null, client: clientOf(request, web) };
}

/** The methods that the visitor is offered in the visit's market. */
export function methodsFor(
  visit: ShopVisit,
  needs: StorefrontNeeds,
  basketId: string,
): ReturnType<PaymentChoices['list']> {
  const where = { currency: visit.market.currency, market: visit.audience.market?.id };
  return choicesOf(needs).list(payerOf(visit, needs), basketId, where);
}

/** A shop with a `Checkout` of its own may have no `PaymentChoices`. Its methods then have no inputs, fees or parts. */
export function choicesOf({
  choices,
  checkout,
  shopping,
}: StorefrontNeeds): Pick<PaymentChoices, 'list' | 'quote'> {
  return (
    choices ?? {
      list: () => Promise.resolve([]),
      async quote(basketId, choice) {
        const basket = await shopping.getBasket(basketId, choice);
        const methods = checkout
          .paymentMethods(basket)
          .map((method) => ({ inputs: [], isPart: false, fee: null, ...method }));
        return { basket, methods, partMethods: [], applied: [], rest: basket.totals.total };
      },
    }
  );
}
