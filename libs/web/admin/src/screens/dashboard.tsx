import { outstandingOf, owedOf, type BestSellers, type Sale, type SaleFilter } from '@mortise/sale';
import {
  Grid,
  slots,
  type AdminVisit,
  type Column,
  type Handler,
  type View,
} from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { AdminNeeds } from '../needs.js';
import { DisputesList, disputedPurchases } from './disputes.js';
import { FailedEventsNotice } from './events.js';
import { salesColumns } from './sales.js';
import { lowStockRows, stockName } from './stock-rows.js';
import { TakingsChart } from './takings-chart.js';

const [DAYS, ROWS] = [30, 8];

const columnsOf = (...labels: string[]): Column<Sale>[] =>
  salesColumns
    .filter(({ label }) => labels.includes(label))
    .map((column) => ({ ...column, sorts: [] }));
const withAmount = (label: string, of: (sale: Sale) => number): Column<Sale>[] => [
  ...columnsOf('Sale', 'Buyer'),
  { label, cell: (sale, { money }) => money(of(sale)), numeric: true },
];

export function dashboard(needs: AdminNeeds): Handler<AdminVisit> {
  const { sales, outbox } = needs;
  return async ({ staff, slot, view: { t } }) => {
    /** The oldest sales that wait for something, under a link to them all. */
    async function queue(
      label: string,
      status: string,
      filter: SaleFilter,
      columns: Column<Sale>[],
    ): Promise<VNode | null> {
      const page = await sales.list({ ...filter, sort: 'oldest', limit: ROWS });
      if (page.items.length === 0 && status !== 'to-ship') return null;
      return (
        <section>
          <h2>
            <a href={`/admin/sales?status=${status}`}>{t(label)}</a>
          </h2>
          <Grid label={label} columns={columns} page={page} />
        </section>
      );
    }

    const seesSales = staff.can('sales.view');
    return {
      title: t('Dashboard'),
      body: (
        <>
          {await slot(slots.adminDashboardTop, { staff })}
          {staff.can('system.view') && <FailedEventsNotice count={(await outbox.backlog()).dead} />}
          {seesSales && (
            <>
              <TakingsChart takings={await sales.takings(DAYS)} />
              <DisputesList purchases={await disputedPurchases(needs, ROWS)} />
              {await queue(
                'Money owed to shoppers',
                'to-refund',
                { owesMoney: true },
                withAmount('Owed', owedOf),
              )}
            </>
          )}
          <div class="halves pairs">
            {seesSales && (
              <>
                {await queue(
                  'To ship',
                  'to-ship',
                  { status: 'to-ship' },
                  columnsOf('Sale', 'Status', 'Total'),
                )}
                {await queue(
                  'Payment due',
                  'to-collect',
                  { status: 'to-collect' },
                  withAmount('Outstanding', outstandingOf),
                )}
                <BestSellersList sold={await sales.bestSellers?.(DAYS, ROWS)} />
              </>
            )}
            {staff.can('stock.view') && (
              <section>
                <h2>
                  <a href="/admin/stock?level=low">{t('Low stock')}</a>
                </h2>
                <Grid
                  label="Low stock"
                  page={await lowStockRows(needs, ROWS, 0)}
                  columns={[
                    {
                      label: 'Product',
                      cell: (row) => <a href={`/admin/stock/${row.variantId}`}>{stockName(row)}</a>,
                    },
                    { label: 'Available', value: ({ available }) => available, numeric: true },
                  ]}
                />
              </section>
            )}
          </div>
          {await slot(slots.adminDashboard, { staff })}
        </>
      ),
    };
  };
}

function BestSellersList(
  { sold }: { readonly sold: BestSellers | undefined },
  { t }: View,
): VNode | null {
  if (!sold?.items.length) return null;
  return (
    <section>
      <h2>{t('Best sellers in {days} days', { days: DAYS })}</h2>
      <Grid
        label="Best sellers"
        page={{ items: sold.items, nextCursor: null }}
        columns={[
          {
            label: 'Product',
            value: ({ name, variantName }) => (variantName ? `${name} (${variantName})` : name),
          },
          { label: 'Units sold', value: ({ units }) => units, numeric: true },
          { label: 'Revenue', cell: ({ amount }, { money }) => money(amount), numeric: true },
        ]}
      />
      {sold.amongLatest && (
        <p class="muted">
          {t('Counted among the latest {count} sales.', { count: sold.amongLatest })}
        </p>
      )}
    </section>
  );
}
