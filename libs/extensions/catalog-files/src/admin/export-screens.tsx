import { Field, type AdminScreens } from '@mortise/web-kit';
import type { CatalogExport } from '../catalog-export.js';
import { sendCsv } from '../download.js';
import type { SalesExport } from '../sales-export.js';

type Write = (text: string) => Promise<void>;

/** People open these in Excel, which needs the mark to show accents. */
const marked =
  (produce: (write: Write) => Promise<void>) =>
  async (write: Write): Promise<void> => {
    await write('\uFEFF');
    await produce(write);
  };

export function createExportScreens({
  exporter,
  salesExport,
}: {
  readonly exporter: CatalogExport;
  readonly salesExport: SalesExport;
}): AdminScreens {
  return {
    register(admin) {
      admin.page('/admin/export', 'products.view', ({ staff, view: { t } }) => ({
        title: t('Export'),
        body: (
          <div class="halves">
            <section class="panel">
              <h2>{t('Products')}</h2>
              <p>
                {t(
                  'Every product with its prices and stock. You can edit the file and import it again.',
                )}
              </p>
              <a class="button" href="/admin/export/products.csv">
                {t('Download products')}
              </a>
            </section>
            {staff.can('sales.view') && (
              <form class="panel" action="/admin/export/sales.csv">
                <h2>{t('Sales')}</h2>
                <div class="fields">
                  <Field name="from" type="date" label={t('First day')} />
                  <Field name="until" type="date" label={t('Last day')} />
                </div>
                <button>{t('Download sales')}</button>
              </form>
            )}
          </div>
        ),
      }));
      admin.page('/admin/export/products.csv', 'products.view', ({ reply }) =>
        sendCsv(
          reply,
          'products.csv',
          marked((write) => exporter.products(write)),
        ),
      );
      admin.page('/admin/export/sales.csv', 'sales.view', ({ reply, query }) =>
        sendCsv(
          reply,
          'sales.csv',
          marked((write) =>
            salesExport.sales(
              { from: query.text('from') || null, until: query.text('until') || null },
              write,
            ),
          ),
        ),
      );
    },
  };
}
