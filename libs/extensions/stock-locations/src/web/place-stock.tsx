import { Grid, type AdminVisit } from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { StockLocation } from '../location.js';
import { namesOf, type WebNeeds } from './needs.js';

const PAGE = 50;

/** What a place has, or with `?show=ledger` its ledger. */
export async function placeStock(
  needs: WebNeeds,
  { id }: StockLocation,
  { query, view: { t } }: AdminVisit,
): Promise<VNode> {
  const [isLedger, cursor] = [query.text('show') === 'ledger', query.text('cursor')];
  return (
    <>
      <h2>{isLedger ? t('Ledger') : t('Stock')}</h2>
      <p>
        <a href={`/admin/locations/${id}${isLedger ? '' : '?show=ledger'}`}>
          {isLedger ? t('Show its stock') : t('Show its ledger')}
        </a>
      </p>
      {await (isLedger ? ledger(needs, id, cursor) : levels(needs, id, cursor))}
    </>
  );
}

async function productColumn(needs: WebNeeds, rows: readonly { readonly variantId: string }[]) {
  const names = await namesOf(
    needs,
    rows.map(({ variantId }) => variantId),
  );
  return {
    label: 'Product',
    cell: ({ variantId }: { readonly variantId: string }) =>
      names.has(variantId) ? (
        <a href={`/admin/stock/${encodeURIComponent(variantId)}`}>{names.get(variantId)}</a>
      ) : (
        variantId
      ),
  };
}

async function levels(needs: WebNeeds, id: string, cursor: string): Promise<VNode> {
  const found = await needs.locations.stockIn(id, PAGE + 1, cursor);
  const items = found.slice(0, PAGE);
  return (
    <Grid
      label="Stock"
      page={{ items, nextCursor: found.length > PAGE ? (items.at(-1)?.variantId ?? null) : null }}
      columns={[
        await productColumn(needs, items),
        { label: 'On hand', value: ({ onHand }) => onHand, numeric: true },
        { label: 'Allocated', value: ({ allocated }) => allocated, numeric: true },
      ]}
    />
  );
}

async function ledger(needs: WebNeeds, id: string, cursor: string): Promise<VNode> {
  const offset = Number(/^\d{1,9}$/.exec(cursor)?.[0] ?? 0);
  const found = await needs.locations.movementsOf(id, { limit: PAGE + 1, offset });
  const items = found.slice(0, PAGE);
  return (
    <Grid
      label="Ledger"
      page={{ items, nextCursor: found.length > PAGE ? String(offset + PAGE) : null }}
      columns={[
        { label: 'When', cell: ({ at }, { moment }) => moment(at) },
        await productColumn(needs, items),
        { label: 'What', cell: ({ kind }, { t }) => t(kind) },
        {
          label: 'On hand',
          value: ({ change }) => (change > 0 ? `+${change}` : change),
          numeric: true,
        },
        { label: 'Reference', value: ({ reference }) => reference },
      ]}
    />
  );
}
