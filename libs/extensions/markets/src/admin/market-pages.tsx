import { money } from '@mortise/money';
import { DEFAULT_MARKET } from '@mortise/product';
import { Form, Grid, type Column, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { StoredMarket } from '../market/market-store.js';
import { converted } from '../prices/price-rule.js';
import { NEW_PATH, pathTo, pricesPathOf } from './paths.js';

const MOST_COUNTRIES_SHOWN = 8;
/** In minor units of the shop's currency. */
const SAMPLE_PRICES = [999, 2450, 10_000];

const columns: readonly Column<StoredMarket>[] = [
  { label: 'Market', cell: ({ id, name }) => <a href={pathTo(id)}>{name}</a> },
  { label: 'Currency', value: ({ currency }) => currency },
  {
    label: 'Delivers to',
    cell: ({ countries }, { t }) =>
      countries.length > MOST_COUNTRIES_SHOWN
        ? t('{count} countries', { count: countries.length })
        : countries.join(', ') || t('anywhere'),
  },
  {
    label: 'Prices',
    cell: ({ id, rule, currency }, { t }) =>
      id === DEFAULT_MARKET ? (
        t('From the catalogue')
      ) : (
        <a href={pricesPathOf(id)}>
          {rule ? `1 ${rule.from} = ${rule.rate} ${currency}` : t('Price list')}
        </a>
      ),
  },
  { label: 'Own host name', value: ({ host }) => host ?? null },
];

export function MarketList({ all }: { readonly all: readonly StoredMarket[] }, { t }: View): VNode {
  return (
    <>
      <a class="button new" href={NEW_PATH}>
        {t('New {thing}', { thing: t('market') })}
      </a>
      <p class="muted">
        {t(
          'A market has a currency, prices and countries of its own. The first is the shop as it stands.',
        )}
      </p>
      <Grid label="Markets" columns={columns} page={{ items: all, nextCursor: null }} />
    </>
  );
}

/** What the saved rule makes of a few prices. */
export function RuleExample(
  { market }: { readonly market: StoredMarket },
  view: View,
): VNode | null {
  const { rule, currency } = market;
  if (!rule) return null;
  const examples = SAMPLE_PRICES.map((amount) => {
    const before = money(amount, rule.from);
    const after = converted(before, rule, currency);
    return `${view.money(before)} → ${after ? view.money(after) : view.t('Not sold here')}`;
  });
  return <p>{view.t('The saved rule gives: {examples}', { examples: examples.join(' · ') })}</p>;
}

export function Removal({ id }: { readonly id: string }, { t }: View): VNode {
  return (
    <details class="panel">
      <summary>{t('Remove this {thing}', { thing: t('market') })}</summary>
      <Form action={`${pathTo(id)}/remove`}>
        <p>
          {t(
            'Its prices and settings are removed too. Its sales stay as they are. Shoppers must move their open baskets to another market.',
          )}{' '}
          {t('This cannot be undone.')}
        </p>
        <button class="danger">{t('Remove')}</button>
      </Form>
    </details>
  );
}
