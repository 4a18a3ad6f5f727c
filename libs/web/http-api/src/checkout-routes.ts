import type { PaymentMethod } from '@mortise/payment-method';
import { localeAmong, originOf, paymentReturnUrls, type Api } from '@mortise/web-kit';
import { z } from 'zod';
import type { ApiNeeds } from './api.js';
import { languageTag } from './audience.js';
import { field, fieldInputOf, type fieldInput } from './field-json.js';
import { localeIn, payerIn } from './payer.js';
import { sale, saleJson } from './sale-json.js';
import { addressInput, byId } from './shapes.js';

/** Checkout has a lower limit, and says so. This one only bounds the work of parsing. */
const MOST_PARTS = 100;

/** No input is documented as required, because that depends on the method that is chosen. */
function inputsOf(methods: readonly Pick<PaymentMethod, 'id' | 'inputs'>[]): typeof fieldInput {
  return fieldInputOf(
    methods.flatMap(({ id, inputs = [] }) =>
      inputs.map((one) => ({ ...one, label: `For ${id}: ${one.label}`, required: false })),
    ),
  );
}

export function checkoutRoutes(api: Api, needs: ApiNeeds): void {
  const { checkout, web, paymentMethods, partMethods } = needs;
  const checkoutFields = needs.checkoutFields.flat();

  const body = z
    .object({
      email: z.string(),
      shippingAddress: addressInput,
      billingAddress: addressInput.optional(),
      paymentMethod: z
        .string()
        .max(200)
        .optional()
        .describe('It takes what `partPayments` leave, and may be left out if they pay it all.'),
      shippingMethod: z.string().max(200).optional(),
      expectedTotal: z.int().optional().describe('The total that the shopper was shown.'),
      expectedCurrency: z
        .string()
        .regex(/^[A-Z]{3}$/, 'Give a currency code, such as USD.')
        .optional()
        .describe(
          'The currency that they were shown. If left out, the one in which the basket was last changed.',
        ),
      expectedRest: z
        .int()
        .optional()
        .describe('What they were shown as left for `paymentMethod`.'),
      locale: languageTag
        .optional()
        .describe(
          "The shopper's language, if the shop offers it. It comes before the basket's, and that before `Accept-Language`.",
        ),
      fields: fieldInputOf(checkoutFields).optional(),
      paymentInput: inputsOf([...paymentMethods, ...partMethods]).optional(),
      partPayments: z
        .array(z.object({ method: z.string().max(200), input: inputsOf(partMethods).optional() }))
        .max(MOST_PARTS)
        .optional()
        .describe('Balances to pay from, in order. Each pays as much as it can.'),
    })
    .refine(
      ({ paymentMethod, partPayments = [] }) =>
        paymentMethod !== undefined || partPayments.length > 0,
      {
        path: ['paymentMethod'],
        error: 'Give a paymentMethod, or partPayments.',
      },
    );

  api.get(
    '/api/checkout-fields',
    {
      schema: {
        operationId: 'listCheckoutFields',
        summary: 'What checkout takes as `fields`',
        response: { 200: z.object({ items: z.array(field) }) },
      },
    },
    () => ({ items: checkoutFields }),
  );

  api.post(
    '/api/baskets/:id/checkout',
    {
      // All input counts as secret, so that a code under a mistyped name is not hashed either.
      config: { repeatable: true, secrets: ['paymentInput', 'input'] },
      schema: {
        operationId: 'checkOut',
        summary: 'Turns a basket into a sale. A repeat gets 200 and the same sale',
        params: byId,
        body,
        response: { 200: sale, 201: sale },
      },
    },
    async (request, reply) => {
      const purchase = await checkout.submit({
        ...request.body,
        ...(await payerIn(request, needs)),
        basketId: request.params.id,
        paymentMethod: request.body.paymentMethod ?? '',
        key: request.headers['idempotency-key']?.toString(),
        locale: localeAmong(web.locales, request.body.locale ?? ''),
        guessedLocale: localeIn(request, needs),
        returnUrls: (saleId) => paymentReturnUrls(originOf(request, web), saleId),
      });
      reply.code(purchase.isNew ? 201 : 200);
      return saleJson(purchase);
    },
  );
}
