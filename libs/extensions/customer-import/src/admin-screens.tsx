import { gunzipSync, gzipSync } from 'node:zlib';
import { addressLines } from '@mortise/address';
import { MortiseError } from '@mortise/modules';
import {
  Field,
  Form,
  Grid,
  type AdminScreens,
  type AdminVisit,
  type Input,
  type Page,
  type View,
  type WebSettings,
} from '@mortise/web-core';
import type { VNode } from 'preact';
import {
  importCustomers,
  listed,
  type ImportNeeds,
  type ImportReport,
} from './import-customers.js';

export const [PATH, PERMISSION] = ['/admin/customer-import', 'customers.import'];
const [SHOWN, REST_OF_FORM] = [20, 1000];

export function createAdminScreens(
  needs: ImportNeeds & { readonly web: WebSettings },
): AdminScreens {
  const { maxBodyBytes, maxUploadBytes } = needs.web;
  const run = (bytes: Buffer, form: Input, dryRun: boolean): Promise<ImportReport> =>
    importCustomers(needs, bytes, { dryRun, encoding: form.text('encoding') || undefined });

  /** The preview's form carries the file, so that the shop keeps nobody's data before it is asked to. */
  function packed(bytes: Buffer): string {
    const text = gzipSync(bytes).toString('base64url');
    if (text.length + REST_OF_FORM <= maxBodyBytes) return text;
    const message =
      'This file is too large for the admin. Split it, or use mortise customers import.';
    throw new MortiseError('invalid', 'file-too-large', message);
  }

  function unpacked(text: string): Buffer {
    try {
      return gunzipSync(Buffer.from(text, 'base64url'), { maxOutputLength: maxUploadBytes });
    } catch {
      throw noFile();
    }
  }

  return {
    register(admin) {
      admin.page(PATH, PERMISSION, uploadPage);
      admin.action(
        PATH,
        PERMISSION,
        async (visit) => {
          const { form, view } = visit;
          const [file] = form.files('file');
          if (!file) throw noFile();
          const hidden = { packed: packed(file.bytes), encoding: form.text('encoding') };
          const report = await run(file.bytes, form, true);
          if (report.errors.length > 0) return uploadPage(visit, report.errors);
          return {
            title: view.t('Import customers'),
            body: <Preview report={report} hidden={hidden} />,
          };
        },
        uploadPage,
      );
      admin.action(
        `${PATH}/confirm`,
        PERMISSION,
        async (visit) => {
          const { form, view } = visit;
          const { added, known, errors } = await run(unpacked(form.text('packed')), form, false);
          if (errors.length > 0) return uploadPage(visit, errors);
          const counts = { added: added.length, known };
          return {
            redirect: PATH,
            notice: view.t('Customers imported: {added}. Already here: {known}.', counts),
          };
        },
        uploadPage,
      );
    },
  };
}

function noFile(): MortiseError {
  return new MortiseError('invalid', 'invalid-field', 'Choose a file.');
}

function uploadPage({ view: { t } }: AdminVisit, errors: readonly string[] = []): Page {
  return {
    title: t('Import customers'),
    body: (
      <>
        {errors.length > 0 && (
          <div class="alert" role="alert">
            {t('Nothing was imported. Correct these rows, and choose the file again.')}
            <Messages all={errors} />
          </div>
        )}
        <Form class="panel column" action={PATH} upload>
          <p>
            {t(
              'No mail is sent and no password is imported. Each customer sets a password with the link for a forgotten one.',
            )}
          </p>
          <Field
            type="file"
            name="file"
            accept=".csv,.tsv,.txt,.xlsx"
            required
            label={t('File')}
            hint={t("Shopify's export of customers, or a sheet with a column Email.")}
          />
          <Field
            name="encoding"
            label={t('Encoding')}
            hint={t('Only if letters look wrong, such as windows-1250.')}
          />
          <button>{t('Check the file')}</button>
        </Form>
      </>
    ),
  };
}

interface PreviewProps {
  readonly report: ImportReport;
  readonly hidden: Readonly<Record<string, string>>;
}

function Preview(
  { report: { added, known, warnings }, hidden }: PreviewProps,
  { t, locale }: View,
): VNode {
  return (
    <>
      <Form class="panel" action={`${PATH}/confirm`} hidden={hidden}>
        <p>
          {t('New customers: {added}. Already here, and left as they are: {known}.', {
            added: added.length,
            known,
          })}
        </p>
        {warnings.length > 0 && <Messages all={warnings} />}
        <div class="actions">
          {added.length > 0 && <button>{t('Import these customers')}</button>}
          <a href={PATH}>{t('Choose another file')}</a>
        </div>
      </Form>
      {added.length > 0 && (
        <Grid
          label={t('The first new customers')}
          page={{ items: added.slice(0, SHOWN), nextCursor: null }}
          columns={[
            { label: 'Name', cell: ({ details }) => details.name },
            { label: 'E-mail', cell: ({ details }) => details.email },
            {
              label: 'Address',
              cell: ({ addresses: [one] }) => one && addressLines(one, locale).slice(1).join(', '),
            },
          ]}
        />
      )}
    </>
  );
}

function Messages({ all }: { readonly all: readonly string[] }): VNode {
  return (
    <ul>
      {listed(all).map((message) => (
        <li>{message}</li>
      ))}
    </ul>
  );
}
