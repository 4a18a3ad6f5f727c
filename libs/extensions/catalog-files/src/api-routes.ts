import { Readable } from 'node:stream';
import { originOf, type Api, type ApiRoutes, type WebSettings } from '@mortise/web-kit';
import { z } from 'zod';
import type { CatalogExport } from './catalog-export.js';
import type { CatalogImport } from './catalog-import.js';
import { sendCsv } from './download.js';
import type { SalesExport } from './sales-export.js';

export interface FileNeeds {
  readonly importer: CatalogImport;
  readonly exporter: CatalogExport;
  readonly salesExport: SalesExport;
  readonly web: WebSettings;
}

const importQuery = z.object({
  dryRun: z.stringbool().optional(),
  format: z.string().optional().describe('Such as `woocommerce`. Otherwise the file decides.'),
  column: z
    .union([z.string(), z.array(z.string())])
    .optional()
    .describe('`HEADER=FIELD`, such as `Left=stock`. May be repeated.'),
  storeView: z
    .union([z.string(), z.array(z.string())])
    .optional()
    .describe(
      "`CODE=LANGUAGE` for one of Magento's store views, such as `alpine=de-CH`. May be repeated.",
    ),
  encoding: z.string().optional(),
  decimalMark: z.enum(['point', 'comma']).optional(),
  weightUnit: z.enum(['g', 'kg', 'lb', 'oz']).optional(),
  imageBase: z.url().optional(),
});

export function createApiRoutes({ importer, exporter, salesExport, web }: FileNeeds): ApiRoutes {
  return {
    register(api) {
      api.get(
        '/api/admin/exports/products',
        {
          config: { permission: 'products.view' },
          schema: {
            operationId: 'exportProducts',
            summary:
              'The catalogue as CSV, or with `skus` the names and addresses of those variants',
            querystring: z.object({ skus: z.string().optional().describe('Separated by commas.') }),
          },
        },
        (request, reply) => {
          const skus = request.query.skus?.split(',').map((sku) => sku.trim());
          return sendCsv(reply, 'products.csv', (write) =>
            skus ? exporter.links(skus, originOf(request, web), write) : exporter.products(write),
          );
        },
      );

      api.get(
        '/api/admin/exports/sales',
        {
          config: { permission: 'sales.view' },
          schema: {
            operationId: 'exportSales',
            summary: 'Sales as CSV',
            querystring: z.object({ from: z.string().optional(), until: z.string().optional() }),
          },
        },
        ({ query: { from = null, until = null } }, reply) =>
          sendCsv(reply, 'sales.csv', (write) => salesExport.sales({ from, until }, write)),
      );

      // This route has its own scope, in which the body is the file and nothing parses it.
      api.register((scope: Api, _options, done) => {
        scope.removeAllContentTypeParsers();
        scope.addContentTypeParser('*', (_request, _body, parsed) => parsed(null));
        scope.post(
          '/api/admin/imports',
          {
            config: { permission: 'products.edit', repeatable: true },
            schema: {
              operationId: 'importProducts',
              summary:
                'Imports the body as a catalogue file. With any error in the report, nothing was written',
              querystring: importQuery,
            },
          },
          ({ raw, headers, query: { column = [], storeView = [], ...query }, can }) =>
            importer.importFile(
              {
                name: 'upload',
                bytes: Readable.from(raw.iterator({ destroyOnReturn: false })),
                size: Number(headers['content-length'] ?? 0),
              },
              {
                ...query,
                columns: [column].flat(),
                storeViews: [storeView].flat(),
                mayCountStock: can?.('stock.edit') ?? false,
                can: (permission) => can?.(permission) ?? false,
              },
            ),
        );
        done();
      });
    },
  };
}
