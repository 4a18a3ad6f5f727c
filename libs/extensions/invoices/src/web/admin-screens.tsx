import { money } from '@mortise/money';
import type { Sale } from '@mortise/sale';
import {
  Form,
  Grid,
  type AdminScreens,
  type AdminVisit,
  type Column,
  type Page,
  type Staff,
  type View,
} from '@mortise/web-kit';
import type { VNode } from 'preact';
import { grossOf, type Document } from '../contents/document.js';
import { titleOf } from '../contents/wording.js';
import { createDocumentStore } from '../issuing/document-store.js';
import { objectionToXml } from '../xml/vat-breakdown.js';
import { download, formats } from './download.js';
import type { WebNeeds } from './needs.js';

const PATH = '/admin/invoices';
const [VIEW, ISSUE] = ['invoices.view', 'invoices.issue'];

function Downloads({ document }: { readonly document: Document }, { t }: View): VNode {
  const link = (format: string): VNode => (
    <a
      href={`${PATH}/${document.id}/${format.toLowerCase()}`}
      aria-label={`${titleOf(document, t)}, ${format}`}
    >
      {format}
    </a>
  );
  return (
    <>
      {link('PDF')}
      {!objectionToXml(document) && <> · {link('XML')}</>}
    </>
  );
}

function totalText(document: Document, view: View): string {
  const sign = document.kind === 'invoice' ? 1 : -1;
  return view.money(money(sign * grossOf(document), document.currency));
}

/** A sale's documents and its packing slip, on its page in the admin. */
export async function salePanel(
  { issuer, checkout }: WebNeeds,
  { staff, sale }: { readonly staff: Staff; readonly sale: Sale },
  view: View,
): Promise<VNode | null> {
  const { t } = view;
  const documents = staff.can(VIEW) ? await issuer.bringUpToDate(sale.id) : [];
  const lacksInvoice = staff.can(VIEW) && documents.length === 0;
  const objection = lacksInvoice && issuer.objectionTo(await checkout.get(sale.id));
  const hasParcel = sale.state.status === 'completed' && sale.shipping !== null;
  if (!staff.can(VIEW) && !hasParcel) return null;
  return (
    <section class="panel">
      <h2>{t('Documents')}</h2>
      {documents.map((document) => (
        <p>
          <strong>{titleOf(document, t)}</strong>
          <br />
          {view.day(document.issuedOn)} · {totalText(document, view)} ·{' '}
          <Downloads document={document} />
        </p>
      ))}
      {objection && <p class="muted">{t(objection)}</p>}
      {lacksInvoice && !objection && (
        <p class="muted">{t('This sale is from before invoices were set up.')}</p>
      )}
      {lacksInvoice && !objection && staff.can(ISSUE) && (
        <Form action={`/admin/sales/${sale.id}/invoices`}>
          <button>{t('Issue an invoice')}</button>
        </Form>
      )}
      {hasParcel && (
        <p>
          <a href={`/admin/sales/${sale.id}/packing-slip`}>{t('Packing slip')}</a>
        </p>
      )}
    </section>
  );
}

/** Makes the admin's list of documents, and its downloads. */
export function createAdminScreens(needs: WebNeeds): AdminScreens {
  const { database, clock, sales, issuer, files } = needs;
  const store = createDocumentStore(database, clock);

  async function showAll({ query, staff, view }: AdminVisit): Promise<Page> {
    const { t } = view;
    const kinds = [
      ['invoice', t('Invoice')],
      ['credit-note', t('Credit note')],
    ] as const;
    const page = await store.list({
      limit: 50,
      cursor: query.text('cursor'),
      kind: kinds.find(([kind]) => kind === query.text('kind'))?.[0],
      number: query.text('q'),
    });
    const columns: Column<Document>[] = [
      {
        label: t('Document'),
        cell: (document) => <a href={`${PATH}/${document.id}/pdf`}>{titleOf(document, t)}</a>,
      },
      { label: t('Date of issue'), cell: ({ issuedOn }) => view.day(issuedOn) },
      {
        label: t('Order number'),
        cell: ({ saleId, saleNumber }) =>
          staff.can('sales.view') ? (
            <a href={`/admin/sales/${saleId}`}>{saleNumber}</a>
          ) : (
            saleNumber
          ),
      },
      { label: t('Bill to'), cell: ({ buyer }) => buyer.company ?? buyer.address.name },
      { label: t('Total'), numeric: true, cell: (document) => totalText(document, view) },
      { label: t('Download'), cell: (document) => <Downloads document={document} /> },
    ];
    const filters = [
      {
        name: 'kind',
        label: t('Kind of document'),
        options: [['', t('All documents')] as const, ...kinds],
      },
    ];
    return {
      title: t('Invoices'),
      body: (
        <>
          <p>
            {t(
              "Each completed sale gets an invoice once the seller's details are set, and each refund a credit note. Neither can be changed.",
            )}
          </p>
          <Grid label={t('Invoices')} {...{ columns, page, query, filters }} />
        </>
      ),
    };
  }

  return {
    register(admin) {
      admin.page(PATH, VIEW, showAll);
      for (const format of formats)
        admin.page(`${PATH}/:id/${format}`, VIEW, async ({ params, reply }) =>
          download(reply, await files.of(await store.get(params.text('id')), format)),
        );
      admin.page('/admin/sales/:id/packing-slip', 'sales.view', async ({ params, reply }) =>
        download(reply, await files.packingSlipOf(await sales.get(params.text('id')))),
      );
      admin.action('/admin/sales/:id/invoices', ISSUE, async ({ params, view: { t } }) => {
        const documents = await issuer.issueFor(params.text('id'));
        const titles = documents.map((one) => titleOf(one, t)).join(', ');
        return {
          redirect: `/admin/sales/${encodeURIComponent(params.text('id'))}`,
          notice: t('Issued: {documents}.', { documents: titles }),
        };
      });
    },
  };
}
