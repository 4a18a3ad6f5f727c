import type { TaxExemption, TaxPart } from '@mortise/pricing';
import type { Translate } from '@mortise/web-kit';
import type { Document } from './document.js';

/** Such as `Invoice 000017`. */
export function titleOf({ kind, number }: Pick<Document, 'kind' | 'number'>, t: Translate): string {
  return kind === 'invoice'
    ? t('Invoice {number}', { number })
    : t('Credit note {number}', { number });
}

/** Why an amount bears no tax, if it bears none. */
export function reasonOf({ exemption, tax, rates }: TaxPart, t: Translate): string | undefined {
  if (rates.length > 0 || tax.amount > 0) return undefined;
  const reasons: Record<TaxExemption, string> = {
    'reverse-charge': t('Reverse charge: the recipient is liable for the tax.'),
    'intra-community': t('Tax-exempt intra-Community supply.'),
    export: t('Tax-exempt export.'),
    'zero-rated': t('Taxed at a rate of zero.'),
    'exempt-customer': t('The buyer is exempt from tax.'),
    'not-taxable': t('Exempt from tax.'),
    'no-rate': t('No tax was charged.'),
  };
  return reasons[exemption ?? 'no-rate'];
}

/** Such as `19%` or `9,975 %`. */
export function percentText(percent: number, locale: string): string {
  return (percent / 100).toLocaleString(locale, { style: 'percent', maximumFractionDigits: 4 });
}

/** Writes out a stored day. */
export function dayText(day: string, locale: string): string {
  return new Date(day).toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' });
}
