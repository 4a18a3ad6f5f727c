import type { MoneySettings } from '@mortise/money';
import { pageOf, type ApiRoutes } from '@mortise/web-core';
import { z } from 'zod';
import type { ShippingRate } from './shipping-rate.js';
import type { ShippingRates } from './shipping-rates.js';

const terms = z.strictObject({
  label: z.string().max(200),
  zone: z
    .array(z.string().max(100))
    .max(1000)
    .readonly()
    .describe('Such as DE and US-AK. Empty is everywhere else.'),
  price: z.int(),
  pricePerKg: z.int(),
  minGrams: z.int(),
  maxGrams: z.int().nullable(),
  freeFrom: z.int().nullable(),
  currency: z
    .string()
    .max(40)
    .optional()
    .describe(
      "It is offered only in this currency. If left out, it stays, or for a new rate is the shop's.",
    ),
  pickUp: z.boolean(),
  place: z
    .string()
    .max(200)
    .optional()
    .describe('For a pick-up: the id of the place of stock that must have the goods.'),
});
const body = terms.partial().extend({ label: terms.shape.label });
const rate = terms.extend({ id: z.string() }).meta({ id: 'ShippingRate' });
const params = z.object({ id: z.string() });
const config = { permission: 'shipping.edit' };

interface RoutesNeeds {
  readonly rates: ShippingRates;
  readonly money: MoneySettings | undefined;
}

export function createApiRoutes({ rates, money }: RoutesNeeds): ApiRoutes {
  const jsonOf = (one: ShippingRate): z.infer<typeof rate> => ({
    ...one,
    currency: one.currency ?? money?.currency,
  });

  return {
    register(api) {
      api.get(
        '/api/admin/shipping-rates',
        {
          config,
          schema: {
            operationId: 'listShippingRates',
            summary: 'Every shipping rate',
            response: { 200: pageOf(rate) },
          },
        },
        async () => ({ items: (await rates.list()).map(jsonOf), nextCursor: null }),
      );
      api.post(
        '/api/admin/shipping-rates',
        {
          config,
          schema: {
            operationId: 'createShippingRate',
            summary: 'Creates a shipping rate',
            body,
            response: { 201: rate },
          },
        },
        (request, reply) => {
          reply.code(201);
          return rates.save(request.body).then(jsonOf);
        },
      );
      api.put(
        '/api/admin/shipping-rates/:id',
        {
          config,
          schema: {
            operationId: 'replaceShippingRate',
            summary: 'Replaces a shipping rate',
            params,
            body,
            response: { 200: rate },
          },
        },
        (request) => rates.save(request.body, request.params.id).then(jsonOf),
      );
      api.delete(
        '/api/admin/shipping-rates/:id',
        {
          config,
          schema: {
            operationId: 'removeShippingRate',
            summary: 'Removes a shipping rate',
            params,
            response: { 200: z.object({}) },
          },
        },
        (request) => rates.remove(request.params.id).then(() => ({})),
      );
    },
  };
}
