import { pageOf, pageQuery, type Api } from '@mortise/web-kit';
import { z } from 'zod';
import type { ApiNeeds } from './api.js';
import { customer, customerJson, details } from './customer-json.js';
import { byId, done } from './shapes.js';

const [view, edit] = [{ permission: 'customers.view' }, { permission: 'customers.edit' }];
const byEmail = z.object({ email: z.string() });

export function adminCustomerRoutes(api: Api, { customers, privacy }: ApiNeeds): void {
  if (!customers || !privacy) return;

  api.get(
    '/api/admin/customers',
    {
      config: view,
      schema: {
        operationId: 'listCustomers',
        summary: 'Customers, newest first',
        querystring: pageQuery.extend({ q: z.string().max(200).optional() }),
        response: { 200: pageOf(customer) },
      },
    },
    async ({ query }) => {
      const { items, nextCursor } = await customers.list({ ...query, search: query.q });
      return { items: items.map(customerJson), nextCursor };
    },
  );

  api.put(
    '/api/admin/customers/:id',
    {
      config: edit,
      schema: {
        operationId: 'changeCustomer',
        summary: 'Changes what the body has, such as the group or the tax exemption',
        params: byId,
        body: details.partial().strict(),
        response: { 200: customer },
      },
    },
    async ({ params, body }) => customerJson(await customers.update(params.id, body)),
  );

  api.get(
    '/api/admin/personal-data',
    {
      config: edit,
      schema: {
        operationId: 'exportPersonalData',
        summary: 'All that the shop holds about a customer or a guest',
        querystring: byEmail,
      },
    },
    ({ query }) => privacy.exportFor(query),
  );

  api.post(
    '/api/admin/personal-data/erase',
    {
      config: edit,
      schema: {
        operationId: 'erasePersonalData',
        summary: "Removes a person's account and anonymises their sales",
        body: byEmail,
        response: { 200: done },
      },
    },
    ({ body }) => privacy.erase(body).then(() => ({})),
  );
}
