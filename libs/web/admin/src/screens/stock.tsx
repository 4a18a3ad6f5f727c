import { stockTakenBy } from '@mortise/basket';
import type { Movement } from '@mortise/inventory';
import {
  Check,
  Field,
  Grid,
  Pager,
  slots,
  type AdminArea,
  type AdminVisit,
  type Column,
  type Input,
} from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { AdminNeeds } from '../needs.js';
import { unitsIn } from '../products/fault.js';
import { stockParts } from './stock-parts.js';
import { lowStockRows, stockName, stockRows, type StockRow } from './stock-rows.js';

const PAGE = 50;

const figures: readonly Column<StockRow>[] = [
  {
    label: 'On hand',
    cell: ({ onHand, parts }, { t }) => (parts ? t('follows its parts') : onHand),
    numeric: true,
  },
  { label: 'Sold, not shipped', value: ({ committed }) => committed, numeric: true },
  { label: 'Held', value: ({ ongoing }) => ongoing, numeric: true },
  { label: 'Available', cell: (row, { t }) => row.available ?? t('not tracked'), numeric: true },
];

const signed = (change: number): string => (change > 0 ? `+${change}` : String(change || ''));
const ledger: readonly Column<Movement>[] = [
  { label: 'When', cell: ({ at }, { moment }) => moment(at) },
  { label: 'What', cell: ({ kind }, { t }) => t(kind) },
  { label: 'On hand', value: ({ onHandChange }) => signed(onHandChange), numeric: true },
  { label: 'Sold', value: ({ committedChange }) => signed(committedChange), numeric: true },
  { label: 'Reference', value: ({ reference }) => reference },
];

const offsetIn = (query: Input): number => Number(/^\d{1,9}$/.exec(query.text('cursor'))?.[0] ?? 0);

export function stockScreens(admin: AdminArea, needs: AdminNeeds): void {
  const { inventory, baskets, sales, catalog, products } = needs;

  async function more(
    row: StockRow,
    { query, staff, slot, view: { t } }: AdminVisit,
  ): Promise<VNode> {
    const { variantId } = row;
    const holds = [
      ...(await baskets.holdsOn(variantId)).map(({ quantity, until }) => ({
        by: t('A basket'),
        quantity,
        until,
      })),
      ...(await sales.list({ holding: variantId, limit: PAGE })).items.map(({ number, lines }) => ({
        by: t('Sale {number}', { number }),
        quantity: stockTakenBy(lines).find((units) => units.variantId === variantId)?.quantity ?? 0,
        until: undefined,
      })),
    ];
    const movements = await inventory.movementsOf(variantId, PAGE + 1, offsetIn(query));
    return (
      <>
        <Grid label="Figures" columns={figures} page={{ items: [row], nextCursor: null }} />
        {!row.parts && (await slot(slots.adminStock, { staff, variantId }))}
        <h2>{t('Live holds')}</h2>
        <Grid
          label="Live holds"
          page={{ items: holds, nextCursor: null }}
          columns={[
            { label: 'Held by', value: ({ by }) => by },
            {
              label: 'Until',
              cell: ({ until }, { moment }) => (until ? moment(until) : t('its payment ends')),
            },
            { label: 'Units', value: ({ quantity }) => quantity, numeric: true },
          ]}
        />
        <h2>{t('Ledger')}</h2>
        <Grid
          label="Ledger"
          columns={ledger}
          page={{ items: movements.slice(0, PAGE), nextCursor: null }}
        />
        <Pager nextCursor={movements.length > PAGE ? String(offsetIn(query) + PAGE) : null} />
      </>
    );
  }

  admin.records<StockRow>({
    path: '/admin/stock',
    title: 'Stock',
    singular: 'stock',
    permissions: { view: 'stock.view', edit: 'stock.edit' },
    canCreate: false,
    columns: [
      { label: 'Product', value: stockName, sorts: ['name'] },
      { label: 'SKU', value: ({ variant }) => variant.sku },
      ...figures,
    ],
    filters: [
      {
        name: 'level',
        label: 'Level',
        options: [
          ['', 'Any level'],
          ['low', 'Low, fewest first'],
        ],
      },
    ],
    async list({ query }) {
      if (query.text('level') === 'low') return lowStockRows(needs, PAGE, offsetIn(query));
      const wanted = {
        search: query.text('q').slice(0, 200),
        cursor: query.text('cursor'),
        limit: 25,
        ...(query.flag('sort') && { sort: 'name' as const }),
      };
      const { items, nextCursor } = await (catalog
        ? catalog.browse(wanted)
        : products.listProducts(wanted));
      return {
        items: await stockRows(
          needs,
          items.flatMap(({ variants }) => variants.map(({ id }) => id)),
        ),
        nextCursor,
      };
    },
    find: async (id) => (await stockRows(needs, [id]))[0],
    idOf: ({ variantId }) => variantId,
    nameOf: stockName,
    editable: ({ onHand, tracked, backorder }) => ({ onHand, tracked, backorder }),
    isReadOnly: ({ parts }) => parts !== undefined,
    fields: (row, { view: { t } }) =>
      row?.parts ? (
        stockParts(needs, row, t)
      ) : (
        <div class="narrow">
          <Field
            name="onHand"
            type="decimal"
            label={t('On hand')}
            value={row?.onHand}
            hint={t('All that is on the shelf, with what is sold and not yet shipped.')}
            required
          />
          <Check name="tracked" label={t('Track its stock')} checked={row?.tracked} />
          <Check
            name="backorder"
            label={t('Go on selling when it has run out')}
            checked={row?.backorder}
          />
        </div>
      ),
    more,
    async save(visit, seen) {
      const { form, params, staff } = visit;
      const variantId = params.raw('id');
      // This locks the variant, so that a parcel shipped since `seen` was read can be allowed for.
      await inventory.count(
        [{ variantId, tracked: form.flag('tracked'), backorder: form.flag('backorder') }],
        staff.email,
      );
      const [now] = await stockRows(needs, [variantId]);
      if (!seen || !now) throw new Error('A variant that was just read is missing.');
      await inventory.count(
        [{ variantId, onHand: (unitsIn(visit, 'onHand') ?? NaN) + now.onHand - seen.onHand }],
        staff.email,
      );
      return now;
    },
  });
}
