import {
  outstandingOf,
  owedOf,
  type BestSellers,
  type Sale,
  type SaleFilter,
  type Takings,
} from '@mortise/sale';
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
import { amountOf } from './sale-amount.js';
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
  { label, cell: (sale, { money }) => money(amountOf(sale, of(sale))), numeric: true },
];

/** What was sold in one currency. */
interface Figures {
  readonly currency: string;
  /** Tells its headings from those of the other currencies, if there are any. */
  readonly suffix: string;
  readonly takings: readonly Takings[];
  readonly sold: BestSellers | undefined;
}

async function figuresOf({ sales, money }: AdminNeeds): Promise<Figures[]> {
  const all =
    (await sales.takingsByCurrency?.(DAYS)) ??
    new Map([[money.currency, await sales.takings(DAYS)]]);
  return Promise.all(
    [...all].map(async ([currency, takings]) => ({
      currency,
      suffix: all.size > 1 ? ` (${currency})` : '',
      takings,
      sold: await sales.bestSellers?.(DAYS, ROWS, currency),
    })),
  );
}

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
    const figures = seesSales ? await figuresOf(needs) : [];
    return {
      title: t('Dashboard'),
      body: (
        <>
          {await slot(slots.adminDashboardTop, { staff })}
          {staff.can('system.view') && <FailedEventsNotice count={(await outbox.backlog()).dead} />}
          {seesSales && (
            <>
              {figures.map((one) => (
                <TakingsChart {...one} />
              ))}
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
                {figures.map((one) => (
                  <BestSellersList {...one} />
                ))}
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

function BestSellersList({ sold, currency, suffix }: Figures, { t }: View): VNode | null {
  if (!sold?.items.length) return null;
  return (
    <section>
      <h2>
        {t('Best sellers in {days} days', { days: DAYS })}
        {suffix}
      </h2>
      <Grid
        label="Best sellers"
        page={{ items: sold.items, nextCursor: null }}
        columns={[
          {
            label: 'Product',
            value: ({ name, variantName }) => (variantName ? `${name} (${variantName})` : name),
          },
          { label: 'Units sold', value: ({ units }) => units, numeric: true },
          {
            label: 'Revenue',
            cell: ({ amount }, { money }) => money({ amount, currency }),
            numeric: true,
          },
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
