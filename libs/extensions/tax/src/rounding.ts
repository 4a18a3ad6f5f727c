import {
  allocate,
  fractionOf,
  money,
  partsPerMillion,
  subtract,
  sum,
  type Money,
} from '@mortise/money';
import type { TaxPart } from '@mortise/pricing';
import type { Treatment } from './treatment.js';

export interface Taxable {
  readonly amount: Money;
  readonly treatment: Treatment;
}

/**
 * The one rounding rule: each tax is worked out on the sum of what is taxed alike, rounded half
 * up, and then shared among those amounts by largest remainder.
 */
export function taxOn(items: readonly Taxable[], included: boolean, currency: string): TaxPart[] {
  const alike = new Map<string, (Taxable & { index: number })[]>();
  items.forEach((item, index) => {
    const key = JSON.stringify(item.treatment);
    const group = alike.get(key) ?? [];
    group.push({ index, ...item });
    alike.set(key, group);
  });
  const parts: TaxPart[] = [];
  for (const group of alike.values()) {
    const treatment = group[0]?.treatment ?? { taxes: [] };
    const amounts = group.map(({ amount }) => amount);
    taxAlike(amounts, treatment, included, currency).forEach((part, place) => {
      parts[group[place]?.index ?? 0] = part;
    });
  }
  return parts;
}

function taxAlike(
  amounts: readonly Money[],
  { taxes, exemption }: Treatment,
  included: boolean,
  currency: string,
): TaxPart[] {
  const none = money(0, currency);
  const base = sum(amounts, currency);
  const contained = included
    ? taxes.reduce((all, { percent }) => all + partsPerMillion(percent), 0)
    : 0;
  let parts = amounts.map((net): TaxPart => ({
    net,
    tax: none,
    rates: [],
    ...(exemption && { exemption }),
  }));
  for (const { name, percent } of taxes) {
    const tax = fractionOf(base, partsPerMillion(percent), partsPerMillion(100) + contained);
    // A second contained tax is shared by what the first has left, so that no net amount falls below zero.
    const shares = allocate(
      tax,
      parts.map(({ net }) => net.amount),
    );
    parts = parts.map((part, index) => {
      const amount = shares[index] ?? none;
      return {
        net: included ? subtract(part.net, amount) : part.net,
        tax: sum([part.tax, amount], currency),
        rates: [...part.rates, { name, percent, amount }],
      };
    });
  }
  return parts;
}
