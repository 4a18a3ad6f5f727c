import type { Facet } from '@mortise/product';
import { Pager, type Input, type View } from '@mortise/web-kit';
import type { ComponentChildren, VNode } from 'preact';
import type { Branch } from '../categories.js';
import type { Link } from '../paths.js';
import { CategoryTree } from './category-tree.js';
import { Filters, FiltersInUse, Sorting, filtersIn } from './filters.js';
import { Chips, Trail } from './parts.js';

/** A category, or the results of a search. */
export interface ProductListProps {
  readonly title: string;
  /** This page's address, with no query. */
  readonly path: string;
  readonly query: Input;
  readonly trail: readonly Link[];
  readonly categories: readonly Link[];
  /** All categories at the top, unfolded down to this one's children. */
  readonly tree?: readonly Branch[];
  readonly facets: readonly Facet[];
  /** Whether `stock=in` leaves out what is sold out. */
  readonly canFilterByStock?: boolean;
  /** How many products there are on all pages together, if the repository can count. */
  readonly count?: number | undefined;
  readonly cards: readonly ComponentChildren[];
  readonly nextCursor: string | null;
}

export function ProductList(props: ProductListProps, { t, locale, address }: View): VNode {
  const { title, path, trail, categories, tree = [], count, cards, nextCursor } = props;
  const isFiltered = filtersIn(address).length > 0;
  const canNarrow = cards.length > 0 || isFiltered;
  return (
    <>
      {path !== '/search' && <Trail links={trail} here={title} />}
      <h1>{title}</h1>
      <div class="listing">
        <Chips links={categories} />
        {(canNarrow || tree.length > 0) && (
          <div class="narrowing">
            {tree.length > 0 && (
              <nav class="shelves" aria-label={t('Categories')}>
                <CategoryTree
                  branches={[{ label: t('All products'), href: '/search', children: [] }, ...tree]}
                />
              </nav>
            )}
            {canNarrow && <Filters {...props} />}
          </div>
        )}
        <div class="results">
          {cards.length > 0 && (
            <div class="toolbar">
              <p class="muted">
                {count === 1
                  ? t('1 product')
                  : count !== undefined &&
                    t('{count} products', { count: count.toLocaleString(locale) })}
              </p>
              <Sorting {...props} />
            </div>
          )}
          <FiltersInUse {...props} />
          {cards.length === 0 && (
            <Nothing isFiltered={isFiltered} isSearch={props.query.text('q') !== ''} />
          )}
          <ul class="cards">
            {cards.map((card) => (
              <li>{card}</li>
            ))}
          </ul>
          <Pager nextCursor={nextCursor} />
        </div>
      </div>
    </>
  );
}

function Nothing(
  { isFiltered, isSearch }: { readonly isFiltered: boolean; readonly isSearch: boolean },
  { t, address }: View,
): VNode {
  const advice = isFiltered
    ? t('Take a filter off to see more.')
    : isSearch
      ? t('Check the spelling, or try fewer words.')
      : t('Please look in again soon.');
  return (
    <div class="empty">
      <h2>{isFiltered || isSearch ? t('Nothing matches') : t('Nothing is for sale here yet')}</h2>
      <p>{advice}</p>
      {address !== '/search' && (
        <a class="button quiet" href="/search">
          {t('See all products')}
        </a>
      )}
    </div>
  );
}
