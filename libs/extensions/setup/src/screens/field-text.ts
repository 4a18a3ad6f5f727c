import { countryCodes } from '@mortise/address';
import { currencyCodes, money, toDecimal } from '@mortise/money';
import type { View } from '@mortise/web-core';
import type { EditableSetting } from '../sections.js';

export type Option = readonly [value: string, label: string];

/** Whether it is asked for with a box to tick for each value. */
export function isMultiple({ editable: { input, choices } }: EditableSetting): boolean {
  return input === 'countries' || (input === 'list' && choices !== undefined);
}

/** A setting's value as text, the same for every reader. */
export function textOf(setting: EditableSetting, currency: string): string {
  const { value, editable } = setting;
  if (typeof value === 'boolean' && !editable.choices) return value ? 'on' : '';
  if (editable.input === 'amount') return toDecimal(money(Number(value), currency));
  if (!Array.isArray(value)) return String(value);
  return isMultiple(setting) ? value.toSorted().join() : value.join(editable.choices ? ',' : ', ');
}

/** What its field shows this reader: an amount with their decimal mark, and a default text in their language. */
export function shownOf(setting: EditableSetting, currency: string, view: View): string {
  const { value, editable, isStored } = setting;
  if (editable.input === 'amount') return view.decimal(money(Number(value), currency));
  const isProse = !editable.choices && ['text', 'lines'].includes(editable.input ?? 'text');
  return typeof value === 'string' && isProse && !isStored
    ? view.t(value)
    : textOf(setting, currency);
}

/** What there is to choose from, in the reader's language, or `undefined` for a value that is typed. */
export function optionsOf(
  { editable }: EditableSetting,
  { locale, t }: View,
): Option[] | undefined {
  const { input, choices } = editable;
  const sorted = (options: Option[]): Option[] =>
    options.sort(([, a], [, b]) => a.localeCompare(b, locale));
  if (choices) return Object.entries(choices).map(([value, label]) => [value, t(label)]);
  if (input === 'country' || input === 'countries') {
    const names = new Intl.DisplayNames(locale, { type: 'region' });
    return sorted(countryCodes.map((code) => [code, names.of(code) ?? code]));
  }
  if (input === 'currency') {
    const names = new Intl.DisplayNames(locale, { type: 'currency' });
    return sorted(currencyCodes.map((code) => [code, `${names.of(code)} (${code})`]));
  }
  if (input !== 'time-zone') return undefined;
  const zones = new Set(['UTC', ...Intl.supportedValuesOf('timeZone')]);
  return [...zones].map((zone) => [zone, zone.replaceAll('_', ' ')]);
}

/** A setting's value for people to read. */
export function wordsOf(setting: EditableSetting, currency: string, view: View): string {
  const { value, editable } = setting;
  if (typeof value === 'boolean' && !editable.choices) return value ? view.t('On') : view.t('Off');
  if (editable.input === 'amount') return view.money(money(Number(value), currency));
  const labels = new Map(optionsOf(setting, view));
  const text = textOf(setting, currency);
  const parts = isMultiple(setting) ? text.split(',') : [text];
  return parts.map((part) => labels.get(part) ?? part).join(', ') || view.t('Not set');
}
