import type { Facet } from '@mortise/product';
import { Field, Select, withQuery, type Input, type Translate, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { Icon } from './icon.js';

const UNFOLDED_FACETS = 3;

interface FilterProps {
  readonly path: string;
  readonly query: Input;
  readonly facets: readonly Facet[];
  readonly canFilterByStock?: boolean;
}

/** Folded away on a phone. The style sheet unfolds it beside a wide list. */
export function Filters({ query, path, facets, canFilterByStock }: FilterProps, view: View): VNode {
  const { t } = view;
  const chosenOf = ({ name }: Facet): readonly string[] => query.all(`f.${name}`);
  const inUse = filtersIn(view.address).length;
  return (
    <details class="filters">
      <summary>
        <Icon name="filter" />
        {t('Filters')} {inUse > 0 && <span class="count">{inUse}</span>}
      </summary>
      <form action={path}>
        <Kept which={(name) => /^(q|sort|min\..+|max\..+)$/.test(name)} />
        {canFilterByStock && (
          <label class="check facet">
            <input type="checkbox" name="stock" value="in" checked={query.text('stock') === 'in'} />
            <span>{t('In stock only')}</span>
          </label>
        )}
        <div class="facet range">
          <Field name="from" type="decimal" label={t('Price from')} value={query.text('from')} />
          <Field name="to" type="decimal" label={t('Price up to')} value={query.text('to')} />
        </div>
        {facets
          .filter((facet) => facet.values.length > 1 || chosenOf(facet).length > 0)
          .map((facet, index) => (
            <details class="facet" open={index < UNFOLDED_FACETS || chosenOf(facet).length > 0}>
              <summary>{t(facet.label)}</summary>
              <div class="values" role="group" aria-label={t(facet.label)}>
                {facet.values.map(({ value, count }) => (
                  <label class="check">
                    <input
                      type="checkbox"
                      name={`f.${facet.name}`}
                      value={value}
                      checked={chosenOf(facet).includes(value)}
                    />
                    <span>
                      {valueText(value, facet, t)} <span class="muted">({count})</span>
                    </span>
                  </label>
                ))}
              </div>
            </details>
          ))}
        <div class="applying">
          <button>{t('Apply')}</button>
        </div>
      </form>
    </details>
  );
}

/** Each filter in use, as a link that takes it off. */
export function FiltersInUse(
  { path, query, facets }: FilterProps,
  { t, address }: View,
): VNode | null {
  const inUse = filtersIn(address);
  function labelOf(name: string, value: string): string {
    if (name === 'stock') return t('In stock only');
    if (name === 'from') return `${t('Price from')} ${value}`;
    if (name === 'to') return `${t('Price up to')} ${value}`;
    const key = name.replace(/^\w+\./, '');
    const facet = facets.find((one) => one.name === key);
    const sign = name.startsWith('f.') ? ':' : name.startsWith('min.') ? ' ≥' : ' ≤';
    return `${t(facet?.label ?? key)}${sign} ${valueText(value, facet, t)}`;
  }
  function without(name: string, value: string): string {
    const rest = pairsIn(address).filter((pair) => pair[0] !== name || pair[1] !== value);
    return withQuery(`${path}?${new URLSearchParams(rest).toString()}`, {});
  }
  return inUse.length === 0 ? null : (
    <ul class="in-use">
      {inUse.map(([name, value]) => (
        <li>
          <a
            class="with-icon"
            rel="nofollow"
            href={without(name, value)}
            aria-label={t('Remove the filter {filter}', { filter: labelOf(name, value) })}
          >
            {labelOf(name, value)}
            <Icon name="close" />
          </a>
        </li>
      ))}
      <li>
        <a href={withQuery(path, { q: query.text('q'), sort: query.text('sort') })}>
          {t('Clear filters')}
        </a>
      </li>
    </ul>
  );
}

export function Sorting({ path, query }: FilterProps, { t }: View): VNode {
  const sorts = [
    ['', t('Best match')],
    ['newest', t('Newest')],
    ['name', t('Name')],
    ['price', t('Lowest price')],
    ['-price', t('Highest price')],
  ] as const;
  return (
    <form class="sorting" action={path} data-sorting>
      <Kept which={(name) => name !== 'sort'} />
      <Select name="sort" label={t('Sort by')} value={query.text('sort')} options={sorts} />
      <button class="quiet">{t('Sort')}</button>
    </form>
  );
}

/** The names and values in an address that narrow its list. */
export function filtersIn(address: string): [string, string][] {
  return pairsIn(address).filter(([name, value]) =>
    name === 'stock' ? value === 'in' : /^(from|to|(f|min|max)\..+)$/s.test(name),
  );
}

/** Carries through a form the parts of the address that it has no control for. */
function Kept({ which }: { readonly which: (name: string) => boolean }, { address }: View): VNode {
  return (
    <>
      {pairsIn(address)
        .filter(([name]) => which(name))
        .map(([name, value]) => (
          <input type="hidden" name={name} value={value} />
        ))}
    </>
  );
}

/** The cursor is left out, because any change of a list begins at its first page. */
function pairsIn(address: string): [string, string][] {
  const query = new URLSearchParams(address.replace(/^[^?]*/, ''));
  return [...query].filter(([name, value]) => value !== '' && name !== 'cursor');
}

function valueText(value: string, facet: Facet | undefined, t: Translate): string {
  if (value === 'true' || value === 'false') return value === 'true' ? t('Yes') : t('No');
  const label = facet?.values.find((one) => one.value === value)?.label ?? value;
  return facet?.unit ? `${label} ${facet.unit}` : label;
}
