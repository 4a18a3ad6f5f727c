import type { Priced, TaxExemption, TaxPart } from '@mortise/pricing';
import type { View } from '@mortise/web-core';

/** One line about tax among a sale's totals. An exemption has an amount of zero. */
export interface TaxLine {
  readonly label: string;
  readonly amount: TaxPart['tax'];
}

/** The exemptions that a buyer should be told of. */
const told: Partial<Record<TaxExemption, string>> = {
  export: 'Tax-free export',
  'intra-community': 'Tax-free intra-community supply',
  'reverse-charge': 'Reverse charge',
};

/** The tax of a basket or a sale in the reader's words: a line for each tax and rate, as far as they are recorded. */
export function taxLinesOf(priced: Priced, { t, locale }: Pick<View, 't' | 'locale'>): TaxLine[] {
  const lines = new Map<string, TaxLine['amount']>();
  const count = (label: string, amount: TaxLine['amount']): void => {
    lines.set(label, { ...amount, amount: amount.amount + (lines.get(label)?.amount ?? 0) });
  };
  const unnamed = priced.taxIncluded ? t('Included tax') : t('Tax');
  const { fees = [], shippingTaxParts = [], totals } = priced;
  const parts = [...priced.lines, ...fees].flatMap(({ taxParts = [] }) => taxParts);
  let unstated = totals.tax.amount;
  for (const { rates, tax, exemption } of [...parts, ...shippingTaxParts]) {
    const reason = exemption && told[exemption];
    if (reason) count(t(reason), tax);
    unstated -= tax.amount;
    for (const { name, percent, amount } of rates.filter((rate) => rate.amount.amount > 0)) {
      const named = priced.taxIncluded ? t('Included {name}', { name: t(name) }) : t(name);
      const rate = percent.toLocaleString(locale, { maximumFractionDigits: 4 });
      count(t('{tax} ({rate}%)', { tax: name === '' ? unnamed : named, rate }), amount);
    }
  }
  if (unstated > 0) count(unnamed, { ...totals.tax, amount: unstated });
  return [...lines].map(([label, amount]) => ({ label, amount }));
}
