import type { ComponentChildren, VNode } from 'preact';
import { withQuery } from '../pages/urls.js';
import { Pager } from '../pages/controls.js';
import type { Input } from '../pages/input.js';
import type { View } from '../pages/view.js';

const PAGE_SIZE = 50;
const naturally = new Intl.Collator('en', { numeric: true });

/** One column of a grid. */
export interface Column<Row> {
  readonly label: string;
  /** What it is searched and sorted by in memory, and shown unless there is a `cell`. */
  readonly value?: (row: Row) => string | number | null;
  readonly cell?: (row: Row, view: View) => ComponentChildren;
  /** The values of `?sort=` that its heading steps through. */
  readonly sorts?: readonly string[];
  readonly numeric?: boolean;
}

/** A choice that narrows a grid, under its name in the query. */
export interface GridFilter {
  readonly name: string;
  readonly label: string;
  /** Each a value and its label. The first is for all. */
  readonly options: readonly (readonly [string, string])[];
}

/** One page of a grid. */
export interface GridPage<Row> {
  readonly items: readonly Row[];
  readonly nextCursor: string | null;
}

interface GridProps<Row> {
  readonly label: string;
  readonly columns: readonly Column<Row>[];
  readonly page: GridPage<Row>;
  /** With the visit's query, the grid has a search box and its filters. */
  readonly query?: Input;
  readonly filters?: readonly GridFilter[] | undefined;
}

/** A table that pages, sorts and filters through its address. It translates its label, headings and filters. */
export function Grid<Row>(
  { label, columns, page, query, filters = [] }: GridProps<Row>,
  view: View,
): VNode {
  const { t } = view;
  const sort = query?.text('sort') ?? '';
  // Other languages may give their nouns capitals.
  const list = view.locale.startsWith('en') ? t(label).toLowerCase() : t(label);
  return (
    <>
      {query && (
        <form class="toolbar" role="search" aria-label={t(label)}>
          <input
            type="search"
            name="q"
            value={query.text('q')}
            aria-label={t('Search {list}', { list })}
            placeholder={t('Search')}
          />
          {filters.map(({ name, label: filter, options }) => (
            <select name={name} aria-label={t(filter)}>
              {options.map(([value, text]) => (
                <option value={value} selected={value === query.text(name)}>
                  {t(text)}
                </option>
              ))}
            </select>
          ))}
          {sort && <input type="hidden" name="sort" value={sort} />}
          <button class="quiet">{t('Filter')}</button>
        </form>
      )}
      {page.items.length === 0 ? (
        <p class="empty">{t('Nothing here.')}</p>
      ) : (
        <div
          class="scroll"
          role="region"
          aria-label={t('{list} table', { list: t(label) })}
          tabIndex={0}
        >
          <table>
            <thead>
              <tr>
                {columns.map(({ label: heading, sorts = [], numeric }) => (
                  <th
                    scope="col"
                    class={numeric ? 'numeric' : undefined}
                    aria-sort={sorts.includes(sort) ? directionOf(sort) : undefined}
                  >
                    {sorts.length > 0 ? (
                      <a
                        href={withQuery(view.address, {
                          sort: sorts[(sorts.indexOf(sort) + 1) % sorts.length],
                          cursor: null,
                        })}
                      >
                        {t(heading)}
                      </a>
                    ) : (
                      t(heading)
                    )}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {page.items.map((row) => (
                <tr>
                  {columns.map(({ cell, value, numeric }) => (
                    <td class={numeric ? 'numeric' : undefined}>
                      {cell ? cell(row, view) : value?.(row)}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      {query && <Pager nextCursor={page.nextCursor} />}
    </>
  );
}

/** Searches, sorts and pages a whole list by a visit's query. The result's columns have headings that sort. */
export function gridPageOf<Row>(
  rows: readonly Row[],
  given: readonly Column<Row>[],
  query: Input,
): { page: GridPage<Row>; columns: Column<Row>[] } {
  const columns = given.map((column) =>
    column.value ? { ...column, sorts: [column.label, `-${column.label}`] } : column,
  );
  const [search, sort] = [query.text('q').toLowerCase(), query.text('sort')];
  const found = rows.filter(
    (row) =>
      search === '' ||
      columns.some(({ value }) =>
        String(value?.(row) ?? '')
          .toLowerCase()
          .includes(search),
      ),
  );
  const value = columns.find(({ sorts }) => sorts?.includes(sort))?.value;
  if (value) {
    const compare = (a: string | number, b: string | number): number =>
      typeof a === 'number' && typeof b === 'number'
        ? a - b
        : naturally.compare(String(a), String(b));
    found.sort((a, b) => compare(value(a) ?? '', value(b) ?? '') * (sort.startsWith('-') ? -1 : 1));
  }
  const from = Math.max(0, parseInt(query.text('cursor'), 10) || 0);
  const end = from + PAGE_SIZE;
  return {
    columns,
    page: { items: found.slice(from, end), nextCursor: end < found.length ? String(end) : null },
  };
}

function directionOf(sort: string): 'ascending' | 'descending' {
  return sort.startsWith('-') || sort === 'newest' ? 'descending' : 'ascending';
}
