import type { PaymentChoice } from '@mortise/checkout';
import type { Money } from '@mortise/money';
import type { Api } from '@mortise/web-kit';
import { z } from 'zod';
import type { ApiNeeds } from './api.js';
import { audienceIn, audienceQuery } from './audience.js';
import { deliveryChoiceOf, deliveryQuery } from './delivery-query.js';
import { field } from './field-json.js';
import { localeIn, payerIn } from './payer.js';

const input = field.omit({ multiline: true, autocomplete: true }).extend({
  secret: z.boolean().optional().describe('The shop never stores it or shows it again.'),
});

const method = z.object({
  id: z.string(),
  label: z.string(),
  inputs: z.array(input).readonly().optional().describe('What to ask the shopper, if anything.'),
  isPart: z.literal(true).optional().describe('It pays from a balance, as one of `partPayments`.'),
  fee: z.int().optional().describe('What it adds to the `totals.fees` of the basket, if anything.'),
});

function methodJson(
  given: PaymentChoice & { readonly fee?: Money | null },
): z.output<typeof method> {
  const { id, label, inputs, isPart, fee } = given;
  return {
    id,
    label,
    ...(inputs.length > 0 && { inputs }),
    ...(isPart && { isPart }),
    ...(fee && { fee: fee.amount }),
  };
}

export function paymentMethodRoutes(api: Api, needs: ApiNeeds): void {
  const { checkout, shopping, paymentChoices } = needs;

  api.get(
    '/api/payment-methods',
    {
      schema: {
        operationId: 'listPaymentMethods',
        summary:
          'The ways to pay that the caller is offered, or that one basket and destination are',
        querystring: z.object({
          basketId: z.string().optional().describe('With it, the market is that of the basket.'),
          ...audienceQuery.shape,
          ...deliveryQuery.shape,
        }),
        response: { 200: z.object({ items: z.array(method).readonly() }) },
      },
    },
    async (request) => {
      const { basketId, locale } = request.query;
      const { market } = await audienceIn(request, needs, request.query);
      const delivery = deliveryChoiceOf(request.query);
      if (!paymentChoices) {
        const basket = basketId ? await shopping.getBasket(basketId, delivery) : undefined;
        return { items: checkout.paymentMethods(basket) };
      }
      const payer = await payerIn(request, needs);
      const where = { currency: (market ?? needs.money).currency, market: market?.id };
      if (!basketId)
        return { items: (await paymentChoices.list(payer, undefined, where)).map(methodJson) };
      const choice = { ...delivery, payer, locale, guessedLocale: localeIn(request, needs) };
      const { methods, partMethods } = await paymentChoices.quote(basketId, choice);
      return { items: [...methods, ...partMethods].map(methodJson) };
    },
  );
}
