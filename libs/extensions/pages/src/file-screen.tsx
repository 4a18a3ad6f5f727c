import {
  Field,
  Form,
  type AdminArea,
  type AdminVisit,
  type Page,
  type TableReader,
} from '@mortise/web-kit';
import { fileOf, importRows, isHeader } from './page-file.js';
import { locked } from './page-store.js';
import { invalidPage } from './page.js';
import { offeredTranslations, type TranslationNeeds } from './translation-screen.js';

export const FILE = '/admin/pages/-/file';
const EXPORT = '/admin/pages/-/pages.csv';

export interface FileNeeds extends TranslationNeeds {
  /** Without one, pages can only be exported. */
  readonly reader: TableReader | undefined;
}

export function addFileScreen(admin: AdminArea, needs: FileNeeds): void {
  const { store, database, reader } = needs;
  const show = (visit: AdminVisit): Page => filePage(visit, reader !== undefined);
  admin.page(FILE, 'pages.view', show);
  admin.page(EXPORT, 'pages.view', async ({ reply }) => {
    const text = fileOf(await store.all(), await offeredTranslations(needs));
    return reply
      .type('text/csv; charset=utf-8')
      .header('content-disposition', 'attachment; filename="pages.csv"')
      .send(text);
  });
  if (!reader) return;
  admin.action(
    FILE,
    'pages.edit',
    async ({ form, view }) => {
      const [file] = form.files('file');
      const table = file && (await reader.read(file.bytes, isHeader));
      if (!table)
        throw invalidPage('file', 'Choose a file with the columns Handle and Title or Text.');
      await locked(database, () => importRows(store, table, view));
      const tally = view.t('Rows imported: {count}.', { count: table.rows.length });
      return { redirect: '/admin/pages', notice: [tally, ...table.warnings].join(' ') };
    },
    show,
  );
}

function filePage({ staff, view: { t } }: AdminVisit, canRead: boolean): Page {
  return {
    title: t('Export and import pages'),
    body: (
      <>
        <p class="muted">
          {t(
            'The file has a row for each page, and one for each of its languages. In an import, an empty cell leaves what is stored.',
          )}
        </p>
        <p>
          <a class="button quiet" href={EXPORT}>
            {t('Download all pages as CSV')}
          </a>
        </p>
        {canRead && staff.can('pages.edit') && (
          <Form class="panel column" action={FILE} upload>
            <Field
              type="file"
              name="file"
              accept=".csv,.tsv,.txt,.xlsx"
              required
              label={t('File')}
            />
            <button>{t('Import this file')}</button>
          </Form>
        )}
      </>
    ),
  };
}
