import { dayOf } from '@mortise/modules';
import { clientOf, pageOf, pageQuery, type ApiRoutes } from '@mortise/web-core';
import { z } from 'zod';
import {
  adjustmentShape,
  currencyShape,
  ledgerJson,
  ledgerShape,
  noteShape,
} from '../ledger/api-shapes.js';
import { MAX_BALANCE } from '../ledger/entry.js';
import { cardStatuses, statusOf, type Card } from './card.js';
import { createCards, type CardsNeeds } from './cards.js';
import { MAX_TYPED } from './code.js';

const PATH = '/api/admin/gift-cards';
const [view, edit] = [{ permission: 'gift-cards.view' }, { permission: 'gift-cards.edit' }];

const expiresOn = z
  .string()
  .max(10)
  .nullable()
  .describe("The last day in the shop's time zone, such as 2030-12-31. Null is for ever.");
const terms = { expiresOn: expiresOn.optional(), note: noteShape.optional() };
const params = z.object({ id: z.string().max(100) });

const standing = z.object({
  balance: z.int(),
  currency: z.string(),
  lastFour: z.string(),
  status: z.enum(cardStatuses),
  expiresOn,
});
const card = z.object({
  id: z.string(),
  ...standing.shape,
  note: z.string(),
  issuedAt: z.iso.datetime(),
});
const withLedger = card.extend({ ledger: ledgerShape }).meta({ id: 'GiftCard' });
const issued = card.extend({
  code: z.string().optional().describe('Given once. The answer to a repeat comes without it.'),
});

/** Makes the routes for staff, and the one with which a shopper checks a balance. */
export function createCardRoutes(needs: CardsNeeds): ApiRoutes {
  const cards = createCards(needs);

  const standingOf = (one: Card): z.infer<typeof standing> => ({
    balance: one.balance.amount,
    currency: one.balance.currency,
    lastFour: one.lastFour,
    status: statusOf(one, dayOf(needs.clock)),
    expiresOn: one.expiresOn,
  });

  const jsonOf = (one: Card): z.infer<typeof card> => ({
    id: one.id,
    ...standingOf(one),
    note: one.note,
    issuedAt: one.issuedAt.toISOString(),
  });

  async function show(id: string): Promise<z.infer<typeof withLedger>> {
    const one = await cards.get(id);
    return { ...jsonOf(one), ledger: ledgerJson(one.entries) };
  }

  return {
    register(api) {
      api.post(
        PATH,
        {
          config: { ...edit, secrets: ['code'] },
          schema: {
            operationId: 'issueGiftCard',
            summary: 'Issues a gift card, and gives its code once',
            body: z.strictObject({
              amount: z.int().min(1).max(MAX_BALANCE),
              currency: currencyShape,
              ...terms,
            }),
            response: { 201: issued },
          },
        },
        async ({ body }, reply) => {
          const { card: one, code } = await cards.issue(body);
          reply.code(201).header('cache-control', 'no-store');
          return { ...jsonOf(one), code };
        },
      );
      api.get(
        PATH,
        {
          config: view,
          schema: {
            operationId: 'listGiftCards',
            summary: 'Gift cards, newest first',
            querystring: pageQuery.extend({ lastFour: z.string().max(4).optional() }),
            response: { 200: pageOf(card) },
          },
        },
        async ({ query }) => {
          const { items, nextCursor } = await cards.list(query);
          return { items: items.map(jsonOf), nextCursor };
        },
      );
      api.get(
        `${PATH}/:id`,
        {
          config: view,
          schema: {
            operationId: 'getGiftCard',
            summary: 'A gift card with its ledger',
            params,
            response: { 200: withLedger },
          },
        },
        (request) => show(request.params.id),
      );
      api.put(
        `${PATH}/:id`,
        {
          config: edit,
          schema: {
            operationId: 'changeGiftCard',
            summary:
              "Changes a gift card's last day, note or being disabled. What is left out stays",
            params,
            body: z.strictObject({ disabled: z.boolean().optional(), ...terms }),
            response: { 200: withLedger },
          },
        },
        ({ params: { id }, body }) => cards.change(id, body).then(() => show(id)),
      );
      api.post(
        `${PATH}/:id/adjustments`,
        {
          config: edit,
          schema: {
            operationId: 'adjustGiftCard',
            summary: "Adds to a gift card's balance, or takes from it",
            params,
            body: adjustmentShape,
            response: { 200: withLedger },
          },
        },
        ({ params: { id }, body }) => cards.adjust(id, body).then(() => show(id)),
      );
      api.post(
        '/api/gift-cards/balance',
        {
          // No transaction may wrap it, or the refusal of a wrong code would undo its count.
          config: { repeatable: true, secrets: ['code'] },
          schema: {
            operationId: 'checkGiftCard',
            summary: 'What is left on the gift card with this code',
            body: z.strictObject({ code: z.string().min(1).max(MAX_TYPED) }),
            response: { 200: standing },
          },
        },
        async (request) =>
          standingOf(await cards.withCode(request.body.code, clientOf(request, needs.web))),
      );
    },
  };
}
