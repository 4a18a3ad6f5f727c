import { pageOf, pageQuery, type Api } from '@mortise/web-kit';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { ApiNeeds } from './api.js';
import { requireCustomer } from './bearer.js';
import { customer, customerJson, ownDetails } from './customer-json.js';
import { sale, saleJson } from './sale-json.js';
import { address, addressInput, byId, done } from './shapes.js';

const saved = z.object({ id: z.string(), address });

/** No route here takes a customer's id, so none can be pointed at another customer. */
export function accountRoutes(api: Api, needs: ApiNeeds): void {
  const { customers, signIn, addressBook, privacy, sales, checkout, limits } = needs;
  if (!customers || !signIn || !addressBook || !privacy) return;
  const idOf = async (request: FastifyRequest): Promise<string> =>
    (await requireCustomer(request, needs)).customerId;

  api.get(
    '/api/account',
    {
      schema: {
        operationId: 'getAccount',
        summary: 'The signed-in customer',
        response: { 200: customer },
      },
    },
    async (request) => customerJson(await requireCustomer(request, needs)),
  );

  api.put(
    '/api/account',
    {
      schema: {
        operationId: 'changeAccount',
        summary: 'Changes the name, company or tax id',
        body: ownDetails.partial().strict(),
        response: { 200: customer },
      },
    },
    async (request) => customerJson(await customers.updateOwn(await idOf(request), request.body)),
  );

  api.get(
    '/api/account/sales',
    {
      schema: {
        operationId: 'listOwnSales',
        summary: 'The sales made while signed in, newest first',
        querystring: pageQuery,
        response: { 200: pageOf(sale) },
      },
    },
    async (request) => {
      const { items, nextCursor } = await sales.list({
        ...request.query,
        customerId: await idOf(request),
      });
      return { items: (await checkout.withPayments(items)).map(saleJson), nextCursor };
    },
  );

  api.get(
    '/api/account/addresses',
    {
      schema: {
        operationId: 'listAddresses',
        summary: 'The address book',
        response: { 200: pageOf(saved) },
      },
    },
    async (request) => ({ items: await addressBook.list(await idOf(request)), nextCursor: null }),
  );

  api.post(
    '/api/account/addresses',
    {
      config: { repeatable: true },
      schema: {
        operationId: 'addAddress',
        summary: 'Adds an address, unless the book has it',
        body: addressInput,
        response: { 201: saved },
      },
    },
    async (request, reply) => {
      const added = await addressBook.save(await idOf(request), request.body);
      reply.code(201);
      return added;
    },
  );

  api.put(
    '/api/account/addresses/:id',
    {
      schema: {
        operationId: 'replaceAddress',
        summary: 'Replaces an address',
        params: byId,
        body: addressInput,
        response: { 200: saved },
      },
    },
    async (request) => addressBook.save(await idOf(request), request.body, request.params.id),
  );

  api.delete(
    '/api/account/addresses/:id',
    {
      schema: {
        operationId: 'removeAddress',
        summary: 'Removes an address',
        params: byId,
        response: { 200: done },
      },
    },
    async (request) => addressBook.remove(await idOf(request), request.params.id).then(() => ({})),
  );

  api.get(
    '/api/account/export',
    {
      schema: {
        operationId: 'exportAccount',
        summary: 'All that the shop holds about the customer',
      },
    },
    async (request) => privacy.exportFor({ customerId: await idOf(request) }),
  );

  api.post(
    '/api/account/erase',
    {
      config: { repeatable: true },
      schema: {
        operationId: 'eraseAccount',
        summary: 'Removes the account and anonymises its sales',
        body: z.object({ password: z.string().max(1000) }),
        response: { 200: done },
      },
    },
    async (request) => {
      const { customerId, details } = await requireCustomer(request, needs);
      await limits.guard(
        request,
        'sign in',
        () => signIn.confirm(customerId, request.body.password),
        details.email,
      );
      await privacy.erase({ customerId });
      return {};
    },
  );
}
