import { pageOf, pageQuery, type ApiRoutes } from '@mortise/web-kit';
import { z } from 'zod';
import { grossOf, type Document } from '../contents/document.js';
import { createDocumentStore } from '../issuing/document-store.js';
import { download, formats } from './download.js';
import type { WebNeeds } from './needs.js';

const params = z.object({ id: z.string().min(1).max(100) });
const kind = z.enum(['invoice', 'credit-note']);
const summary = z
  .object({
    id: z.string(),
    number: z.string(),
    kind,
    saleId: z.string(),
    issuedOn: z.iso.date(),
    currency: z.string(),
    total: z.int(),
  })
  .meta({ id: 'Invoice' });
const ofSale = { 200: z.object({ items: z.array(summary) }) };

function summaryOf(document: Document): z.infer<typeof summary> {
  const { id, number, kind, saleId, issuedOn, currency } = document;
  return { id, number, kind, saleId, issuedOn, currency, total: grossOf(document) };
}

/** Makes the routes with which staff list, issue and download documents. */
export function createApiRoutes({ database, clock, sales, issuer, files }: WebNeeds): ApiRoutes {
  const store = createDocumentStore(database, clock);
  const config = { permission: 'invoices.view' };

  return {
    register(api) {
      api.get(
        '/api/admin/invoices',
        {
          config,
          schema: {
            operationId: 'listInvoices',
            summary: 'Invoices and credit notes, newest first',
            querystring: pageQuery.extend({ kind: kind.optional() }),
            response: { 200: pageOf(summary) },
          },
        },
        async ({ query }) => {
          const { items, nextCursor } = await store.list(query);
          return { items: items.map(summaryOf), nextCursor };
        },
      );
      api.get(
        '/api/admin/sales/:id/invoices',
        {
          config,
          schema: {
            operationId: 'listInvoicesOfSale',
            summary: "A sale's invoice and credit notes, oldest first",
            params,
            response: ofSale,
          },
        },
        async ({ params: { id } }) => ({ items: (await issuer.bringUpToDate(id)).map(summaryOf) }),
      );
      api.post(
        '/api/admin/sales/:id/invoices',
        {
          config: { permission: 'invoices.issue' },
          schema: {
            operationId: 'issueInvoice',
            summary: 'Issues the documents of a sale that completed before the seller was set',
            params,
            response: ofSale,
          },
        },
        async ({ params: { id } }) => ({ items: (await issuer.issueFor(id)).map(summaryOf) }),
      );
      for (const format of formats)
        api.get(
          `/api/admin/invoices/:id/${format}`,
          {
            config,
            schema: {
              operationId: format === 'pdf' ? 'getInvoicePdf' : 'getInvoiceXml',
              summary: `An invoice or a credit note as ${format === 'pdf' ? 'a PDF' : 'EN 16931 XML, in CII syntax'}`,
              params,
            },
          },
          async ({ params: { id } }, reply) =>
            download(reply, await files.of(await store.get(id), format)),
        );
      api.get(
        '/api/admin/sales/:id/packing-slip',
        {
          config: { permission: 'sales.view' },
          schema: {
            operationId: 'getPackingSlip',
            summary: "A sale's packing slip as a PDF",
            params,
          },
        },
        async ({ params: { id } }, reply) =>
          download(reply, await files.packingSlipOf(await sales.get(id))),
      );
    },
  };
}
