import { owedOf, type SalePage, type Takings } from '@mortise/sale';
import { Grid, slots, type AdminVisit, type Handler, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { AdminNeeds } from '../needs.js';
import { DisputesList, disputedPurchases } from './disputes.js';
import { FailedEventsNotice } from './events.js';
import { salesColumns } from './sales.js';
import { lowStockRows, stockName } from './stock-rows.js';

const [DAYS, ROWS] = [30, 8];

export function dashboard(needs: AdminNeeds): Handler<AdminVisit> {
  const { sales, outbox } = needs;
  return async ({ staff, slot }) => ({
    title: 'Dashboard',
    body: (
      <>
        {await slot(slots.adminDashboardTop, { staff })}
        {staff.can('system.view') && <FailedEventsNotice count={(await outbox.backlog()).dead} />}
        {staff.can('sales.view') && <Chart takings={await sales.takings(DAYS)} />}
        {staff.can('sales.view') && (
          <DisputesList purchases={await disputedPurchases(needs, ROWS)} />
        )}
        {staff.can('sales.view') && (
          <MoneyOwedList
            page={await sales.list({ owesMoney: true, sort: 'oldest', limit: ROWS })}
          />
        )}
        <div class="halves">
          {staff.can('sales.view') && (
            <section>
              <h2>
                <a href="/admin/sales?status=to-ship">To ship</a>
              </h2>
              <Grid
                label="To ship"
                columns={salesColumns
                  .filter(({ label }) => ['Sale', 'Total', 'Payment'].includes(label))
                  .map((column) => ({ ...column, sorts: [] }))}
                page={await sales.list({ status: 'to-ship', sort: 'oldest', limit: ROWS })}
              />
            </section>
          )}
          {staff.can('stock.view') && (
            <section>
              <h2>
                <a href="/admin/stock?level=low">Low stock</a>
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
  });
}

function MoneyOwedList({ page }: { readonly page: SalePage }): VNode | null {
  if (page.items.length === 0) return null;
  return (
    <section>
      <h2>
        <a href="/admin/sales?status=to-refund">Money owed to shoppers</a>
      </h2>
      <Grid
        label="Money owed to shoppers"
        page={page}
        columns={[
          ...salesColumns.filter(({ label }) => ['Sale', 'Buyer'].includes(label)),
          { label: 'Owed', cell: (sale, { money }) => money(owedOf(sale)), numeric: true },
        ]}
      />
    </section>
  );
}

function Chart({ takings }: { readonly takings: readonly Takings[] }, { money, day }: View): VNode {
  const sum = (of: 'sales' | 'amount'): number =>
    takings.reduce((total, one) => total + one[of], 0);
  const highest = Math.max(0, ...takings.map(({ amount }) => amount));
  const figures = [
    [`Takings in ${DAYS} days`, money(sum('amount'))],
    ['Sales', sum('sales')],
    ['Today', money(takings.at(-1)?.amount ?? 0)],
    ['Best day', money(highest)],
  ];
  return (
    <section class="panel">
      <dl class="figures">
        {figures.map(([label, value]) => (
          <div>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <svg
        class="chart"
        viewBox={`0 0 ${takings.length * 10} 100`}
        preserveAspectRatio="none"
        role="img"
        aria-label={`Takings on each of the last ${DAYS} days`}
      >
        {takings.map((one, index) => {
          const height = Math.max(1, (one.amount / (highest || 1)) * 100);
          return (
            <rect x={index * 10 + 1} y={100 - height} width="8" height={height}>
              <title>{`${day(one.day)}: ${money(one.amount)} from ${one.sales}`}</title>
            </rect>
          );
        })}
      </svg>
      <p class="axis muted">
        {[takings[0], takings.at(-1)].map((one) => (
          <span>{one && day(one.day)}</span>
        ))}
      </p>
    </section>
  );
}
