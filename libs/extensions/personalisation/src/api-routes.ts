import type { MoneySettings } from '@mortise/money';
import { pageOf, type ApiRoutes } from '@mortise/web-kit';
import { z } from 'zod';
import type { PersonalField } from './personal-field.js';
import type { Personalisation, Personalisations } from './personalisations.js';

const PATH = '/api/admin/personalisation/:handle';
const params = z.object({ handle: z.string().max(500) });
const field = z.strictObject({
  name: z.string().max(200),
  label: z.string().max(1000),
  maxLength: z.int(),
  price: z.int().optional().describe('Added to each unit that has the field filled in.'),
  prices: z
    .record(z.string().max(40), z.int())
    .optional()
    .describe('By currency. A field that has a price is not offered in a currency that has none.'),
  required: z.boolean().optional(),
  multiline: z.boolean().optional(),
  choices: z.array(z.string()).readonly().optional(),
});
const personalisation = z
  .object({
    handle: z.string(),
    currency: z.string().describe('Of each `price`.'),
    fields: z.array(field).readonly(),
  })
  .meta({ id: 'Personalisation' });

const body = z.object({
  fields: z.array(field),
  currency: z
    .string()
    .max(40)
    .optional()
    .describe(
      "Of each `price`: the shop's, if left out. With another, a field keeps its other prices.",
    ),
});

interface RoutesNeeds {
  readonly all: Personalisations;
  readonly money: MoneySettings;
}

export function createApiRoutes({ all, money }: RoutesNeeds): ApiRoutes {
  const jsonOf = (one: Personalisation): z.infer<typeof personalisation> => ({
    ...one,
    currency: money.currency,
  });

  async function fieldsIn(
    { fields, currency = money.currency }: z.infer<typeof body>,
    handle: string,
  ): Promise<PersonalField[]> {
    if (currency === money.currency) return fields;
    const before = (await all.get(handle)).fields;
    return fields.map(({ price, ...given }) => {
      const stored = before.find(({ name }) => name === given.name);
      const prices = {
        ...stored?.prices,
        ...given.prices,
        ...(price !== undefined && { [currency]: price }),
      };
      return { ...given, price: stored?.price, prices };
    });
  }

  const config = { permission: 'personalisation.edit' };
  return {
    register(api) {
      api.get(
        '/api/admin/personalisation',
        {
          config,
          schema: {
            operationId: 'listPersonalisations',
            summary: 'Every product that has fields',
            response: { 200: pageOf(personalisation) },
          },
        },
        async () => ({ items: (await all.list()).map(jsonOf), nextCursor: null }),
      );
      api.get(
        PATH,
        {
          config,
          schema: {
            operationId: 'getPersonalisation',
            summary: "A product's fields",
            params,
            response: { 200: personalisation },
          },
        },
        (request) => all.get(request.params.handle).then(jsonOf),
      );
      api.put(
        PATH,
        {
          config,
          schema: {
            operationId: 'setPersonalisation',
            summary: "Replaces a product's fields. With none it asks for nothing",
            params,
            body,
            response: { 200: personalisation },
          },
        },
        async ({ params: { handle }, body: given }) =>
          jsonOf(await all.set(handle, await fieldsIn(given, handle))),
      );
    },
  };
}
