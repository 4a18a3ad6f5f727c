import type { Facet } from '@mortise/product';
import { Field, Pager, Select, withQuery, type Input, type View } from '@mortise/web-kit';
import type { ComponentChildren, VNode } from 'preact';
import type { Link } from '../paths.js';
import { Chips, Trail } from './parts.js';

/** A category, or the results of a search. */
export interface ProductListProps {
  readonly title: string;
  /** This page's address, with no query. */
  readonly path: string;
  readonly query: Input;
  readonly trail: readonly Link[];
  readonly categories: readonly Link[];
  readonly facets: readonly Facet[];
  readonly cards: readonly ComponentChildren[];
  readonly nextCursor: string | null;
}

export function ProductList(props: ProductListProps, { t }: View): VNode {
  const { title, trail, categories, cards, nextCursor } = props;
  return (
    <>
      <Trail links={trail} />
      <h1>{title}</h1>
      <Chips links={categories} />
      <Filters {...props} />
      {cards.length === 0 && (
        <p class="empty">{t('Nothing matches. Try fewer words or filters.')}</p>
      )}
      <ul class="cards">
        {cards.map((card) => (
          <li>{card}</li>
        ))}
      </ul>
      <Pager nextCursor={nextCursor} />
    </>
  );
}

function Filters({ path, query, facets }: ProductListProps, { t }: View): VNode {
  const chosenOf = ({ name }: Facet): readonly string[] => query.all(`f.${name}`);
  const inUse =
    facets.flatMap(chosenOf).length + ['from', 'to'].filter((name) => query.flag(name)).length;
  const answers = new Map([
    ['true', t('Yes')],
    ['false', t('No')],
  ]);
  const sorts = [
    ['', t('Best match')],
    ['newest', t('Newest')],
    ['name', t('Name')],
    ['price', t('Lowest price')],
    ['-price', t('Highest price')],
  ] as const;
  return (
    <details class="filters">
      <summary>
        {t('Filter and sort')} {inUse > 0 && <span class="count">{inUse}</span>}{' '}
        <span class="muted">{facets.flatMap(chosenOf).join(', ')}</span>
      </summary>
      <form action={path}>
        {query.flag('q') && <input type="hidden" name="q" value={query.text('q')} />}
        <div class="facets">
          <Select name="sort" label={t('Sort by')} value={query.text('sort')} options={sorts} />
          <Field name="from" type="decimal" label={t('Price from')} value={query.text('from')} />
          <Field name="to" type="decimal" label={t('Price up to')} value={query.text('to')} />
        </div>
        <div class="facets">
          {facets
            .filter((facet) => facet.values.length > 1 || chosenOf(facet).length > 0)
            .map((facet) => (
              <fieldset>
                <legend>{t(facet.label)}</legend>
                <div class="values">
                  {facet.values.map(({ value, count }) => (
                    <label class="check">
                      <input
                        type="checkbox"
                        name={`f.${facet.name}`}
                        value={value}
                        checked={chosenOf(facet).includes(value)}
                      />
                      <span>
                        {answers.get(value) ?? value} {facet.unit}{' '}
                        <span class="muted">({count})</span>
                      </span>
                    </label>
                  ))}
                </div>
              </fieldset>
            ))}
        </div>
        <div class="actions">
          <button>{t('Apply')}</button>
          {inUse > 0 && <a href={withQuery(path, { q: query.text('q') })}>{t('Clear filters')}</a>}
        </div>
      </form>
    </details>
  );
}
