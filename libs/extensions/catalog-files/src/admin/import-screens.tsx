import type { Database } from '@mortise/database';
import { MortiseError, type Clock } from '@mortise/modules';
import {
  Field,
  Form,
  type AdminScreens,
  type AdminVisit,
  type Input,
  type Page,
} from '@mortise/web-kit';
import type { CatalogFormat } from '../catalog-format.js';
import type { CatalogImport } from '../catalog-import.js';
import type { ImportOptions } from '../import-options.js';
import { Preview } from './preview.js';
import { createUploads } from './uploads.js';

interface ImportScreensNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly importer: CatalogImport;
  readonly formats: readonly CatalogFormat[];
}

export function createImportScreens({
  importer,
  formats,
  ...needs
}: ImportScreensNeeds): AdminScreens {
  const uploads = createUploads(needs);

  async function run({ params, query, staff }: AdminVisit, dryRun: boolean) {
    const { name, bytes } = await uploads.get(params.text('id'));
    return {
      name,
      report: await importer.importFile(
        { name, bytes: [bytes] },
        {
          ...optionsIn(query),
          dryRun,
          mayCountStock: staff.can('stock.edit'),
          can: (one) => staff.can(one),
        },
      ),
    };
  }

  async function preview(visit: AdminVisit): Promise<Page> {
    const { name, report } = await run(visit, true);
    return {
      title: visit.view.t('Import {name}', { name }),
      body: <Preview report={report} query={visit.query} formats={formats} />,
    };
  }

  return {
    register(admin) {
      admin.page('/admin/import', 'products.edit', uploadPage);
      admin.action(
        '/admin/import',
        'products.edit',
        async ({ form }) => {
          const [file] = form.files('file');
          if (!file) throw new MortiseError('invalid', 'file-not-found', 'Choose a file.');
          return { redirect: `/admin/import/${await uploads.add(file)}` };
        },
        uploadPage,
      );

      admin.page('/admin/import/:id', 'products.edit', preview);
      admin.action(
        '/admin/import/:id',
        'products.edit',
        async (visit) => {
          const { name, report } = await run(visit, false);
          if (report.errors.length > 0) return preview(visit);
          await uploads.remove(visit.params.text('id'));
          return {
            redirect: '/admin/import',
            notice: visit.view.t('Imported {name}. Products: {products}. Variants: {variants}.', {
              name: name.slice(0, 100),
              products: report.products,
              variants: report.variants,
            }),
          };
        },
        preview,
      );
    },
  };
}

function optionsIn(query: Input): ImportOptions {
  return {
    format: query.text('format') || undefined,
    columns: query.all('column').filter(Boolean),
    storeViews: query
      .text('storeViews')
      .replace(/\s*=\s*/g, '=')
      .split(/[\s,;]+/)
      .filter(Boolean),
    encoding: query.text('encoding') || undefined,
    decimalMark: (['point', 'comma'] as const).find((mark) => mark === query.text('decimalMark')),
    weightUnit: (['g', 'kg', 'lb', 'oz'] as const).find(
      (unit) => unit === query.text('weightUnit'),
    ),
    imageBase: URL.parse(query.text('imageBase'))?.href,
  };
}

function uploadPage({ view: { t } }: AdminVisit): Page {
  return {
    title: t('Import'),
    body: (
      <Form class="panel" action="/admin/import" upload>
        <p>
          {t(
            'Take a product file from Shopify, WooCommerce or Magento, or a plain sheet with names and prices. You will see what would change before anything does.',
          )}
        </p>
        <div class="narrow">
          <Field
            name="file"
            type="file"
            label={t('CSV or .xlsx file')}
            accept=".csv,.tsv,.txt,.xlsx"
            required
          />
        </div>
        <button>{t('Preview')}</button>
      </Form>
    ),
  };
}
