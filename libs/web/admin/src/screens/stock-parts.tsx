import { Grid, type Translate } from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { AdminNeeds } from '../needs.js';
import { stockName, stockRows, type StockRow } from './stock-rows.js';

/** What stands in place of the count, for a variant whose availability follows its parts. */
export async function stockParts(
  needs: AdminNeeds,
  { parts = [] }: StockRow,
  t: Translate,
): Promise<VNode> {
  const rows = await stockRows(
    needs,
    parts.map(({ variantId }) => variantId),
  );
  const items = parts.map(({ variantId, quantity }) => ({
    quantity,
    row: rows.find((one) => one.variantId === variantId),
  }));
  return (
    <>
      <p>{t('Its availability follows its parts, so count those.')}</p>
      <Grid
        label="Parts"
        page={{ items, nextCursor: null }}
        columns={[
          {
            label: 'Part',
            cell: ({ row }) =>
              row ? <a href={`/admin/stock/${row.variantId}`}>{stockName(row)}</a> : t('Removed'),
          },
          { label: 'In each unit', value: ({ quantity }) => quantity, numeric: true },
          {
            label: 'Available',
            value: ({ row }) => (row ? (row.available ?? t('not tracked')) : ''),
            numeric: true,
          },
        ]}
      />
    </>
  );
}
