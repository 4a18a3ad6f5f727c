import type { MoneySettings } from '@mortise/money';
import { pageOf, type ApiRoutes } from '@mortise/web-core';
import { z } from 'zod';
import { hasAmounts } from './promotion.js';
import type { CountedPromotion, Promotions } from './promotions.js';

const names = z.array(z.string().max(1000)).max(1000).readonly();

const terms = z.strictObject({
  code: z.string().nullable().describe('Null for a promotion that applies by itself.'),
  label: z.string().max(200),
  active: z.boolean(),
  percentOff: z.number().nullable(),
  amountOff: z.int().nullable(),
  freeShipping: z.boolean(),
  minSpend: z.int().nullable(),
  currency: z
    .string()
    .max(40)
    .nullable()
    .describe(
      "Of `amountOff` and `minSpend`. If left out, it stays, or else is the shop's. With neither it is null, and the promotion holds in every currency.",
    ),
  categories: names,
  products: names,
  from: z
    .string()
    .nullable()
    .describe("The first day in the shop's time zone, such as 2030-12-01."),
  until: z.string().nullable().describe('The last day.'),
  maxUses: z.int().nullable(),
  maxUsesPerCustomer: z.int().nullable(),
});

// The code must be stated, or forgetting it would give the discount to everyone.
const body = terms.partial().extend({ code: terms.shape.code });
const promotion = terms.extend({ id: z.string(), uses: z.int() }).meta({ id: 'Coupon' });
const params = z.object({ id: z.string() });
const config = { permission: 'discounts.edit' };

interface RoutesNeeds {
  readonly promotions: Promotions;
  readonly money: MoneySettings | undefined;
}

export function createApiRoutes({ promotions, money }: RoutesNeeds): ApiRoutes {
  const jsonOf = (one: CountedPromotion): z.infer<typeof promotion> => ({
    ...one,
    currency: hasAmounts(one) ? (one.currency ?? money?.currency ?? null) : null,
  });
  const save = async (
    given: z.infer<typeof body>,
    id?: string,
  ): Promise<z.infer<typeof promotion>> =>
    jsonOf(await promotions.save({ ...given, currency: given.currency ?? undefined }, id));

  return {
    register(api) {
      api.get(
        '/api/admin/coupons',
        {
          config,
          schema: {
            operationId: 'listCoupons',
            summary: 'Coupons and automatic promotions',
            response: { 200: pageOf(promotion) },
          },
        },
        async () => ({ items: (await promotions.list()).map(jsonOf), nextCursor: null }),
      );
      api.post(
        '/api/admin/coupons',
        {
          config,
          schema: {
            operationId: 'createCoupon',
            summary: 'Creates a coupon or an automatic promotion',
            body,
            response: { 201: promotion },
          },
        },
        (request, reply) => {
          reply.code(201);
          return save(request.body);
        },
      );
      api.put(
        '/api/admin/coupons/:id',
        {
          config,
          schema: {
            operationId: 'replaceCoupon',
            summary: "Replaces a coupon's terms, and keeps its uses",
            params,
            body,
            response: { 200: promotion },
          },
        },
        (request) => save(request.body, request.params.id),
      );
      api.delete(
        '/api/admin/coupons/:id',
        {
          config,
          schema: {
            operationId: 'removeCoupon',
            summary: 'Removes a coupon',
            params,
            response: { 200: z.object({}) },
          },
        },
        (request) => promotions.remove(request.params.id).then(() => ({})),
      );
    },
  };
}
