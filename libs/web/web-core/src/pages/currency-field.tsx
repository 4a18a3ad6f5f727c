import type { VNode } from 'preact';
import { Select } from './controls.js';
import type { View } from './view.js';

interface CurrencyFieldProps {
  /** The shop's first. */
  readonly currencies: readonly string[];
  /** The record's own. It is offered even if nobody trades in it now, so that saving does not change it. */
  readonly value?: string | undefined;
  readonly hint?: string;
}

/** The field `currency`, for the amounts of a form. Where there is nothing to choose, it is left out. */
export function CurrencyField(
  { currencies, value, ...rest }: CurrencyFieldProps,
  { t }: View,
): VNode | null {
  const codes = [...new Set(value ? [...currencies, value] : currencies)];
  if (codes.length < 2) return null;
  const options = codes.map((code) => [code, code] as const);
  return <Select name="currency" label={t('Currency')} value={value} options={options} {...rest} />;
}
