import type { Purchase } from '@mortise/checkout';
import type { Sale } from '@mortise/sale';
import { Grid, type AdminArea, type Column } from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { AdminNeeds } from '../needs.js';

const statuses = [
  ['to-ship', 'To ship'],
  ['to-collect', 'Payment due'],
  ['to-refund', 'Money owed'],
  ['disputed', 'Disputed'],
  ['completed', 'Completed'],
  ['awaiting-payment', 'Awaiting payment'],
  ['cancelled', 'Cancelled'],
] as const;
const sorts = ['newest', 'oldest', '-total', 'total'] as const;

export function Status({ of }: { readonly of: string }): VNode {
  return <span class={`badge ${of}`}>{of.replaceAll('-', ' ')}</span>;
}

export const salesColumns: readonly Column<Sale>[] = [
  { label: 'Sale', cell: ({ id, number }) => <a href={`/admin/sales/${id}`}>{number}</a> },
  {
    label: 'Placed',
    cell: ({ placedAt }, { moment }) => moment(placedAt),
    sorts: ['newest', 'oldest'],
  },
  { label: 'Buyer', value: ({ email }) => email || 'erased' },
  { label: 'Payment', cell: ({ paymentStatus }) => <Status of={paymentStatus} /> },
  {
    label: 'Delivery',
    cell: ({ state, deliveryStatus }) => (
      <Status of={state.status === 'completed' ? deliveryStatus : state.status} />
    ),
  },
  {
    label: 'Total',
    cell: ({ totals }, { money }) => money(totals.total),
    sorts: ['-total', 'total'],
    numeric: true,
  },
];

/** The same columns, with each sale's flags beside its payment status. */
function withFlags(purchases: readonly Purchase[]): readonly Column<Sale>[] {
  const flags = new Map(purchases.map((one) => [one.sale.id, one.flags ?? []]));
  const cell = ({ id, paymentStatus }: Sale): VNode[] =>
    [paymentStatus, ...(flags.get(id) ?? [])].map((status, index) => (
      <>
        {index > 0 && ' '}
        <Status of={status} />
      </>
    ));
  return salesColumns.map((column) => (column.label === 'Payment' ? { ...column, cell } : column));
}

export function salesScreen(admin: AdminArea, { sales, checkout, disputes }: AdminNeeds): void {
  admin.page('/admin/sales', 'sales.view', async ({ query }) => {
    const status = statuses.find(([one]) => one === query.text('status'))?.[0];
    const page = await sales.list({
      ...(status === 'to-refund'
        ? { owesMoney: true }
        : status === 'disputed'
          ? { ids: (await disputes?.saleIdsWith(['open', 'won', 'lost'])) ?? [] }
          : { status }),
      sort: sorts.find((sort) => sort === query.text('sort')),
      search: query.text('q').slice(0, 300) || undefined,
      customerId: query.text('customer') || undefined,
      cursor: query.text('cursor'),
      limit: 50,
    });
    const columns = withFlags(await checkout.withPayments(page.items));
    const filters = [
      { name: 'status', label: 'Status', options: [['', 'Any status'] as const, ...statuses] },
    ];
    return {
      title: 'Sales',
      body: <Grid label="Sales" columns={columns} page={page} query={query} filters={filters} />,
    };
  });
}
