import { labelledValuesOf } from '@mortise/fields';
import {
  sumOfTaxParts,
  taxByRate,
  taxPartsOf,
  type Priced,
  type PricedLine,
  type TaxPart,
} from '@mortise/pricing';
import type { Translate } from '@mortise/web-kit';
import type { Amounts, DocumentLine } from './document.js';

/** A sale's goods, shipping and fees as lines. A charge that is split among rates has a line for each. */
export function invoiceAmounts(sale: Priced, t: Translate): Amounts {
  const taxes = taxByRate(sale);
  const parts = taxPartsOf(sale);

  function charge(name: string, part: TaxPart): DocumentLine {
    const net = part.net.amount;
    const amount = sale.taxIncluded ? net + part.tax.amount : net;
    const taxIndex = taxes.findIndex((one) => sumOfTaxParts([one, part]).length === 1);
    return { name, quantity: 1, unitPrice: amount, discount: 0, amount, net, taxIndex };
  }

  function goods(line: PricedLine, own: readonly TaxPart[]): DocumentLine[] {
    const { id, variantId, sku, quantity, unitPrice, discount } = line;
    // What was typed into a field can be erased from a sale, so a document keeps only the label.
    const details = labelledValuesOf(line).map(({ label }) => t(label));
    const each = { quantity, unitPrice: unitPrice.amount, discount: discount.amount };
    return own.map((part) => ({
      ...charge(nameOf(line), part),
      ...(own.length === 1 ? each : { name: `${quantity} × ${nameOf(line)}` }),
      ...(own.length === 1 && { lineId: id ?? variantId }),
      ...(details.length > 0 && { details: details.join(', ') }),
      sku,
    }));
  }

  const shipping = t('Delivery: {method}', { method: t(sale.shipping?.label ?? '') });
  const lines = [
    ...sale.lines.flatMap((line, index) => goods(line, parts.lines[index] ?? [])),
    ...parts.shipping.map((part) => charge(shipping, part)),
    ...(sale.fees ?? []).flatMap(({ label }, index) =>
      (parts.fees[index] ?? []).map((part) => charge(t(label), part)),
    ),
  ];
  return { lines, taxes };
}

/** A product's name with its variant's. */
export function nameOf({ name, variantName }: Pick<PricedLine, 'name' | 'variantName'>): string {
  return variantName === '' ? name : `${name} (${variantName})`;
}
