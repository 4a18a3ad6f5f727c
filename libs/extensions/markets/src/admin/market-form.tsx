import { currencyCodes } from '@mortise/money';
import { DEFAULT_MARKET } from '@mortise/product';
import { Field, Select, type Input, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { currencyIn, type MarketInput } from '../market/market-input.js';
import type { StoredMarket } from '../market/market-store.js';
import type { OwnSettings, OwnSettingsInput } from '../market/own-settings.js';
import type { PriceRuleInput } from '../prices/price-rule.js';

/** Stands for the shop's theme in the form, because the empty id is the standard theme's. */
const INHERITED = '-';

interface FieldsProps {
  /** Left out for a new market. */
  readonly market?: (StoredMarket & OwnSettings) | undefined;
  readonly shopCurrency: string;
  /** The themes' labels by id, or `undefined` if nothing keeps a market's settings. */
  readonly themes: Readonly<Record<string, string>> | undefined;
}

export function MarketFields(props: FieldsProps, { t, locale }: View): VNode {
  const { market, shopCurrency, themes } = props;
  const isDefault = market?.id === DEFAULT_MARKET;
  const names = new Intl.DisplayNames(locale, { type: 'currency' });
  const currencies = isDefault ? [shopCurrency] : [...currencyCodes].sort();
  return (
    <>
      <div class="fields">
        <Field
          name="name"
          label={t('Name')}
          value={market?.name}
          hint={t('What shoppers see.')}
          required
        />
        {!market && (
          <Field
            name="id"
            label={t('Short name')}
            hint={t('Such as jp. It is part of addresses, and cannot be changed.')}
            required
          />
        )}
        <Select
          name="currency"
          label={t('Currency')}
          value={market?.currency ?? shopCurrency}
          options={currencies.map((code) => [code, `${code} · ${names.of(code)}`])}
        />
      </div>
      <div class="fields">
        <Field
          name="countries"
          label={t('Delivers to')}
          value={market?.countries.join(', ')}
          hint={t('Such as JP, KR or EU. Empty is anywhere.')}
        />
        <Field
          name="locale"
          label={t('Language')}
          value={market?.locale}
          hint={t('Such as ja or de-CH. Shoppers get it first.')}
        />
        {!isDefault && (
          <Field
            name="host"
            label={t('Own host name')}
            value={market?.host}
            hint={t('Such as shop.example.jp, if that leads to this server.')}
          />
        )}
      </div>
      {!isDefault && themes && <OwnSettingsFields own={market} themes={themes} />}
      {!isDefault && <RuleFields market={market} shopCurrency={shopCurrency} />}
    </>
  );
}

function OwnSettingsFields(
  {
    own,
    themes,
  }: { readonly own: OwnSettings | undefined; readonly themes: Readonly<Record<string, string>> },
  { t }: View,
): VNode {
  const asTheShop = t('As in the shop');
  return (
    <div class="fields">
      <Select
        name="pricesIncludeTax"
        label={t('Prices include tax')}
        value={String(own?.pricesIncludeTax ?? '')}
        options={[
          ['', asTheShop],
          ['true', t('Yes')],
          ['false', t('No')],
        ]}
      />
      <Field
        name="shopName"
        label={t('Name of the shop there')}
        value={own?.shopName}
        hint={t('Empty is as in the shop.')}
      />
      <Select
        name="theme"
        label={t('Theme')}
        value={own?.theme ?? INHERITED}
        options={[
          [INHERITED, asTheShop],
          ...Object.entries(themes).map(([id, label]) => [id, t(label)] as const),
        ]}
      />
    </div>
  );
}

function RuleFields(
  { market, shopCurrency }: Omit<FieldsProps, 'themes'>,
  { t, decimal }: View,
): VNode {
  const rule = market?.rule;
  const shown = (amount: number | undefined): string =>
    market && amount !== undefined ? decimal({ amount, currency: market.currency }) : '';
  return (
    <>
      <h2>{t('Prices by a rule')}</h2>
      <p class="muted">
        {t(
          'With a rate, prices follow the catalogue. With none, only variants with a stated price are sold.',
        )}
      </p>
      <div class="fields">
        <Field
          name="rate"
          type="decimal"
          label={t('Rate for 1 {currency}', { currency: shopCurrency })}
          value={rule?.rate}
          hint={t('In the currency of the market, such as 151.3.')}
        />
        <Select
          name="rounding"
          label={t('Rounding')}
          value={rule?.rounding}
          options={[
            ['nearest', t('To the nearest')],
            ['up', t('Upwards')],
            ['down', t('Downwards')],
          ]}
        />
        <Field
          name="step"
          type="decimal"
          label={t('In steps of')}
          value={shown(rule?.step)}
          hint={t('Such as 1.00, or 100 for yen.')}
        />
        <Field
          name="ending"
          type="decimal"
          label={t('Ending in')}
          value={shown(rule?.ending)}
          hint={t('Such as 0.99, or 80 for yen.')}
        />
      </div>
    </>
  );
}

/** What the form says. A field that it does not have is left out, and so stays. */
export function marketIn(form: Input): MarketInput & OwnSettingsInput {
  const optional = (name: string): string | null | undefined =>
    form.has(name) ? form.text(name) || null : undefined;
  const currency = currencyIn(form.text('currency'));
  const theme = form.has('theme') ? form.text('theme') : undefined;
  const gross = optional('pricesIncludeTax');
  return {
    name: form.text('name'),
    currency,
    countries: form
      .text('countries')
      .split(/[\s,;]+/)
      .filter(Boolean),
    locale: optional('locale'),
    host: optional('host'),
    pricesIncludeTax: typeof gross === 'string' ? gross === 'true' : gross,
    shopName: optional('shopName'),
    theme: theme === INHERITED ? null : theme,
    rule: form.text('rate') === '' ? null : ruleIn(form, currency),
  };
}

function ruleIn(form: Input, currency: string): PriceRuleInput {
  const typed = form.text('rate');
  return {
    // A comma is a decimal mark, but `1,350` could mark thousands, and is left to be refused.
    rate: /^[1-9]\d{0,2},\d{3}$/.test(typed) ? typed : typed.replace(',', '.'),
    rounding: form.text('rounding'),
    step: form.money('step', currency) ?? undefined,
    ending: form.money('ending', currency) ?? undefined,
  };
}
