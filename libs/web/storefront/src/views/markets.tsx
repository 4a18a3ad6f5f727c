import type { Market } from '@mortise/product';
import { Form, withQuery, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { SWITCH_PATH } from '../paths.js';

interface SwitcherProps {
  readonly markets: readonly Market[];
  readonly chosen: Market;
  /** The page to come back to. */
  readonly next: string;
  /** The ids of the markets that have that page, if not all do. */
  readonly only: readonly string[] | undefined;
}

/** It posts, because it takes the basket along. */
export function MarketSwitcher({ markets, chosen, next, only }: SwitcherProps, view: View): VNode {
  const { t } = view;
  const options = markets.map((one) => [one.id, labelOf(one, view)] as const);
  const hidden = { next, ...(only && { only: only.join() }) };
  return (
    <Form class="market-switcher" action={SWITCH_PATH} hidden={hidden}>
      <label>
        <span class="unseen">{t('Region and currency')}</span>
        <select name="market" autocomplete="off">
          {options.map(([id, label]) => (
            <option value={id} selected={id === chosen.id}>
              {label}
            </option>
          ))}
        </select>
      </label>
      <button class="quiet">{t('Switch')}</button>
    </Form>
  );
}

/** What a move to another market changed. The first sentence says where to. */
export function MoveNews({ news }: { readonly news: readonly string[] }): VNode | null {
  const [headline, ...changes] = news;
  return headline === undefined ? null : (
    <div class="notice moving" role="status">
      <p>{headline}</p>
      {changes.length > 0 && (
        <ul>
          {changes.map((change) => (
            <li>{change}</li>
          ))}
        </ul>
      )}
    </div>
  );
}

/** Says why the basket might be moved, with a button for each market that it could go to. */
export function MoveOffer(
  { reason, markets }: { readonly reason: string; readonly markets: readonly Market[] },
  view: View,
): VNode {
  return (
    <Form class="notice moving" action={SWITCH_PATH} hidden={{ next: '/basket' }}>
      <p>{reason}</p>
      {markets.length > 0 && (
        <p class="actions">
          {markets.map((one) => (
            <button class="quiet" name="market" value={one.id}>
              {view.t('Move the basket to {market}', { market: labelOf(one, view) })}
            </button>
          ))}
        </p>
      )}
    </Form>
  );
}

/** The way from the checkout's list of countries to the markets that have others. Its buttons send the checkout's form. */
export function OtherCountries(
  { markets }: { readonly markets: readonly Market[] },
  view: View,
): VNode | null {
  const { t, locale } = view;
  if (markets.length === 0) return null;
  const names = new Intl.DisplayNames(locale, { type: 'region' });
  return (
    <details class="other-countries">
      <summary>{t('Is your country not listed?')}</summary>
      <p class="muted">
        {t('Other countries have their own prices. We will show you what changes.')}
      </p>
      {markets.map((one) => (
        <p>
          <button class="quiet" name="market" value={one.id} formNoValidate>
            {t('Move the basket to {market}', { market: labelOf(one, view) })}
          </button>{' '}
          <span class="muted">{one.countries.map((code) => names.of(code)).join(', ')}</span>
        </p>
      ))}
    </details>
  );
}

interface ElsewhereProps {
  readonly title: string;
  /** The product's. */
  readonly path: string;
  readonly markets: readonly Market[];
}

/** Stands in for the page of a product that only other markets sell. */
export function SoldElsewhere({ title, path, markets }: ElsewhereProps, view: View): VNode {
  return (
    <div class="narrow">
      <h1>{title}</h1>
      {markets.map((one) => (
        <p>
          <a href={withQuery(path, { market: one.id })} rel="nofollow">
            {view.t('See it for {market}', { market: labelOf(one, view) })}
          </a>
        </p>
      ))}
      <p>
        <a class="button" href="/search">
          {view.t('Browse the shop')}
        </a>
      </p>
    </div>
  );
}

function labelOf({ name, currency }: Market, { t }: View): string {
  return `${t(name)} (${currency})`;
}
