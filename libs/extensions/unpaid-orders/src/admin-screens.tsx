import { outstandingOf, type Sale } from '@mortise/sale';
import { Grid, type AdminScreens, type Column, type Staff, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import {
  listOverdue,
  missedDateOf,
  overdueOnPage,
  type OverdueInvoice,
  type OverdueNeeds,
} from './overdue.js';

export const [TITLE, PATH] = ['Overdue invoices', '/admin/overdue-invoices'];

const dueOn = (sale: Sale): Sale['paid'] => ({
  amount: outstandingOf(sale),
  currency: sale.currency,
});

const columns: readonly Column<OverdueInvoice>[] = [
  { label: 'Sale', cell: ({ sale }) => <a href={`/admin/sales/${sale.id}`}>{sale.number}</a> },
  { label: 'Buyer', value: ({ sale }) => sale.email },
  { label: 'Due by', cell: ({ dueAt }, { day }) => day(dueAt) },
  {
    label: 'Outstanding',
    cell: ({ sale }, { money }) => money(dueOn(sale)),
    numeric: true,
  },
];

export function createAdminScreens(needs: OverdueNeeds): AdminScreens {
  return {
    register: (admin) =>
      admin.page(PATH, 'sales.view', async ({ query, view: { t } }) => {
        const page = await listOverdue(needs, {
          limit: 50,
          cursor: query.text('cursor'),
          search: query.text('q').slice(0, 300) || undefined,
        });
        return { title: t(TITLE), body: <Grid label={TITLE} {...{ columns, page, query }} /> };
      }),
  };
}

/** It looks only at the oldest unpaid sales, so that the dashboard stays quick. */
export async function dashboardPanel(
  needs: OverdueNeeds,
  { staff }: { readonly staff: Staff },
  { t }: View,
): Promise<VNode | null> {
  if (!staff.can('sales.view')) return null;
  const { items } = await overdueOnPage(needs, { limit: 200 });
  if (items.length === 0) return null;
  return (
    <section>
      <h2>
        <a href={PATH}>{t(TITLE)}</a>
      </h2>
      <Grid label={TITLE} columns={columns} page={{ items: items.slice(0, 8), nextCursor: null }} />
    </section>
  );
}

export async function salePanel(
  { checkout, clock }: OverdueNeeds,
  { sale }: { readonly sale: Sale },
  { money, day, t }: View,
): Promise<VNode | null> {
  const dueAt = missedDateOf(await checkout.get(sale.id), clock.now());
  if (!dueAt) return null;
  return (
    <section class="panel">
      <h2>{t('Overdue')}</h2>
      <p>{t('{amount} was due by {day}.', { amount: money(dueOn(sale)), day: day(dueAt) })}</p>
    </section>
  );
}
