import type { Purchase } from '@mortise/checkout';
import type { Market } from '@mortise/product';
import type { Sale } from '@mortise/sale';
import { Grid, type AdminArea, type Column, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { AdminNeeds } from '../needs.js';
import { SaleStatus } from './sale-status.js';

const statuses = [
  ['to-ship', 'To ship'],
  ['to-collect', 'Payment due'],
  ['to-refund', 'Money owed'],
  ['disputed', 'Disputed'],
  ['completed', 'Confirmed'],
  ['awaiting-payment', 'Awaiting payment'],
  ['cancelled', 'Cancelled'],
] as const;
const sorts = ['newest', 'oldest', '-total', 'total'] as const;

function Buyer({ sale }: { readonly sale: Sale }, { t }: View): VNode {
  if (sale.email === '') return <span class="muted">{t('Erased')}</span>;
  return (
    <>
      <bdi>{(sale.billingAddress ?? sale.shippingAddress).name}</bdi>{' '}
      <small class="muted">{sale.email}</small>
    </>
  );
}

export const salesColumns: readonly Column<Sale>[] = [
  { label: 'Sale', cell: ({ id, number }) => <a href={`/admin/sales/${id}`}>{number}</a> },
  { label: 'Status', cell: (sale) => <SaleStatus sale={sale} /> },
  { label: 'Buyer', cell: (sale) => <Buyer sale={sale} /> },
  {
    label: 'Placed',
    cell: ({ placedAt }, { moment }) => moment(placedAt),
    sorts: ['newest', 'oldest'],
  },
  {
    label: 'Total',
    cell: ({ totals }, { money }) => money(totals.total),
    sorts: ['-total', 'total'],
    numeric: true,
  },
];

/** The same columns, with each sale's flags among its statuses. */
function withFlags(purchases: readonly Purchase[]): readonly Column<Sale>[] {
  const flags = new Map(purchases.map((one) => [one.sale.id, one.flags]));
  const cell = (sale: Sale): VNode => <SaleStatus sale={sale} flags={flags.get(sale.id)} />;
  return salesColumns.map((column) => (column.label === 'Status' ? { ...column, cell } : column));
}

/** A column for the market, if any of the sales is not the default one's. One that has gone is shown by its id. */
function marketColumns(sales: readonly Sale[], markets: readonly Market[]): Column<Sale>[] {
  const cell = ({ market }: Sale): string | undefined =>
    market && (markets.find(({ id }) => id === market)?.name ?? market);
  return sales.some(({ market }) => market) ? [{ label: 'Market', cell }] : [];
}

export function salesScreen(admin: AdminArea, needs: AdminNeeds): void {
  const { sales, checkout, disputes } = needs;
  admin.page('/admin/sales', 'sales.view', async ({ query, view: { t } }) => {
    const status = statuses.find(([one]) => one === query.text('status'))?.[0];
    const text = query.text('q').slice(0, 300);
    const markets = (await needs.markets?.list()) ?? [];
    const currencies = [...new Set(markets.map(({ currency }) => currency))];
    const page = await sales.list({
      ...(status === 'to-refund'
        ? { owesMoney: true }
        : status === 'disputed'
          ? { ids: (await disputes?.saleIdsWith(['open', 'won', 'lost'])) ?? [] }
          : { status }),
      ...(text && { text, foundIds: await checkout.saleIdsWithReference?.(text) }),
      sort: sorts.find((sort) => sort === query.text('sort')),
      currency: currencies.find((one) => one === query.text('currency')),
      customerId: query.text('customer') || undefined,
      cursor: query.text('cursor'),
      limit: 50,
    });
    const columns = withFlags(await checkout.withPayments(page.items)).toSpliced(
      -1,
      0,
      ...marketColumns(page.items, markets),
    );
    const inCurrency = [
      ['', 'Any currency'] as const,
      ...currencies.map((one) => [one, one] as const),
    ];
    const filters = [
      { name: 'status', label: 'Status', options: [['', 'Any status'] as const, ...statuses] },
      ...(currencies.length > 1
        ? [{ name: 'currency', label: 'Currency', options: inCurrency }]
        : []),
    ];
    return {
      title: t('Sales'),
      body: (
        <>
          <p class="muted">
            {t('Search by number, name, e-mail address, SKU or payment reference.')}
          </p>
          <Grid label="Sales" columns={columns} page={page} query={query} filters={filters} />
        </>
      ),
    };
  });
}
