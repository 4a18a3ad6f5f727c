import { MortiseError, type Clock } from '@mortise/modules';
import {
  Form,
  Grid,
  Pager,
  withQuery,
  type AdminScreens,
  type AdminVisit,
  type Column,
  type Page,
  type View,
} from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { DeclarationStore } from './declaration-store.js';
import { numberIn, type Declaration } from './declaration.js';
import { Details } from './details.js';
import { exactly } from './wording.js';

export const QUEUE = '/admin/withdrawals';

interface QueueNeeds {
  readonly store: DeclarationStore;
  readonly clock: Clock;
}

const columns: readonly Column<Declaration>[] = [
  {
    label: 'Received on',
    cell: ({ id, receivedAt }, { moment }) => <a href={`${QUEUE}/${id}`}>{moment(receivedAt)}</a>,
  },
  { label: 'Name', value: ({ name }) => name },
  {
    label: 'Order number',
    cell: ({ saleId, orderNumber }, { t }) =>
      saleId ? (
        <a href={`/admin/sales/${saleId}`}>{orderNumber}</a>
      ) : (
        <>
          {orderNumber} <span class="badge">{t('No match')}</span>
        </>
      ),
  },
  { label: 'Goods', cell: ({ goods }, { t }) => (goods ? t('Some goods') : t('Whole order')) },
];

export function createQueueScreens({ store, clock }: QueueNeeds): AdminScreens {
  async function declarationOf({ params }: AdminVisit): Promise<Declaration> {
    const found = await store.find(params.raw('id'));
    if (found) return found;
    throw new MortiseError('not-found', 'record-not-found', 'There is no such withdrawal.');
  }

  return {
    register(admin) {
      admin.page(QUEUE, 'withdrawals.view', (visit) => queuePage(store, visit));
      admin.page(`${QUEUE}/:id`, 'withdrawals.view', async (visit) =>
        declarationPage(await declarationOf(visit), visit, clock),
      );
      admin.action(`${QUEUE}/:id/handled`, 'withdrawals.edit', async (visit) => {
        const { id, handled } = await declarationOf(visit);
        await store.setHandled(id, handled ?? { at: clock.now(), by: visit.staff.email });
        return { redirect: QUEUE, notice: visit.view.t('Marked the withdrawal as handled.') };
      });
      admin.action(`${QUEUE}/:id/reopen`, 'withdrawals.edit', async (visit) => {
        const { id } = await declarationOf(visit);
        await store.setHandled(id, null);
        return {
          redirect: `${QUEUE}/${id}`,
          notice: visit.view.t('Put the withdrawal back in the queue.'),
        };
      });
    },
  };
}

async function queuePage(
  store: DeclarationStore,
  { query, view: { t } }: AdminVisit,
): Promise<Page> {
  const isOpen = query.text('status') !== 'handled';
  const cursor = /^\d{1,9}$/.test(query.text('cursor')) ? Number(query.text('cursor')) : undefined;
  const page = await store.page(isOpen ? 'open' : 'handled', cursor);
  return {
    title: isOpen ? t('Withdrawals') : t('Handled withdrawals'),
    body: (
      <>
        <p>
          {isOpen ? (
            <a href={`${QUEUE}?status=handled`}>{t('Handled withdrawals')}</a>
          ) : (
            <a href={QUEUE}>{t('Back to the queue')}</a>
          )}
        </p>
        <Grid label={t('Withdrawals')} columns={columns} page={page} />
        <Pager nextCursor={page.nextCursor} />
      </>
    ),
  };
}

function declarationPage(
  declaration: Declaration,
  { staff, view }: AdminVisit,
  clock: Clock,
): Page {
  const { id, saleId, orderNumber, receivedAt, handled } = declaration;
  const { t, locale, moment } = view;
  return {
    title: t('Withdrawal from order {number}', { number: numberIn(orderNumber) }),
    body: (
      <>
        <section class="panel">
          <p>
            {t('We received this declaration on {when}:', {
              when: exactly(receivedAt, locale, clock.timeZone),
            })}
          </p>
          <Details statement={declaration} />
          <p class="muted">{receiptOf(declaration, view)}</p>
        </section>
        <section class="panel">
          {saleId ? (
            <p>
              {t('Nothing has been cancelled or refunded by this. Do that on the sale.')}{' '}
              <a href={`/admin/sales/${saleId}`}>{t('Open the sale')}</a>
            </p>
          ) : (
            <Searches declaration={declaration} />
          )}
          {handled && (
            <p>{t('Handled on {when} by {who}.', { when: moment(handled.at), who: handled.by })}</p>
          )}
          <div class="actions">
            {staff.can('withdrawals.edit') && (
              <Form action={`${QUEUE}/${id}/${handled ? 'reopen' : 'handled'}`}>
                <button class={handled ? 'quiet' : undefined}>
                  {handled ? t('Put back in the queue') : t('Mark as handled')}
                </button>
              </Form>
            )}
            <a href={QUEUE}>{t('Back to the queue')}</a>
          </div>
        </section>
      </>
    ),
  };
}

function Searches({ declaration }: { readonly declaration: Declaration }, { t }: View): VNode {
  const { orderNumber, email, name } = declaration;
  return (
    <p>
      {t('No order has both this number and this address. Search the sales for:')}{' '}
      {[numberIn(orderNumber), email, name].map((q, index) => [
        index > 0 && ', ',
        <a href={withQuery('/admin/sales', { q })}>{q}</a>,
      ])}
    </p>
  );
}

function receiptOf({ receipt }: Declaration, { t }: View): string {
  switch (receipt) {
    case 'sent':
      return t('Receipt has been confirmed by mail.');
    case 'due':
      return t('The mail that confirms receipt has not gone out yet.');
    case 'withheld':
      return t(
        'No mail was sent, because too many declarations came in. If this one is genuine, confirm its receipt yourself.',
      );
  }
}
