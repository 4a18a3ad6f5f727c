import { allocate, fractionOf, money, type Money } from '@mortise/money';
import { refundsByRate, sumOfTaxParts, type Priced, type TaxPart } from '@mortise/pricing';
import type { Translate } from '@mortise/web-kit';
import {
  grossOf,
  totalOf,
  type Amounts,
  type Credit,
  type CreditNoteContents,
  type DocumentLine,
} from './document.js';

type EarlierNote = Pick<CreditNoteContents, 'cause' | 'taxes'>;

/** What a credit note lists: the goods at their invoiced prices, and for each rate a line for any difference. */
export function creditAmounts(
  sale: Priced,
  invoice: Amounts,
  earlier: readonly EarlierNote[],
  credit: Credit,
  t: Translate,
): Amounts {
  const causes = earlier.map(({ cause }) => cause);
  const rest = uncreditedOf(invoice, earlier);
  const isLast = credit.amount.amount === grossOf({ taxes: rest });
  const split = refundsByRate(sale, [...causes, credit]).refunds.at(-1) ?? [];
  const taxes = isLast ? rest : sumOfTaxParts([...rest.map((part) => times(part, 0)), ...split]);

  const named = invoice.lines.flatMap((line) => partOfLine(line, causes, credit, sale.currency));
  const lines = taxes.flatMap((part, taxIndex): DocumentLine[] => {
    const own = named.filter((line) => line.taxIndex === taxIndex);
    const whole = part.net.amount + (sale.taxIncluded ? part.tax.amount : 0);
    const amount = whole - totalOf(own, (line) => line.amount);
    if (amount === 0 && (own.length > 0 || part.tax.amount === 0)) {
      const nets = allocate(
        part.net,
        own.map((line) => line.amount),
      );
      return own.map((line, index) => ({ ...line, net: nets[index]?.amount ?? 0 }));
    }
    const net = part.net.amount - totalOf(own, (line) => line.net);
    const isRounding = Math.abs(amount) <= named.length;
    const name =
      named.length === 0 ? t('Price reduction') : isRounding ? t('Rounding') : t('Adjustment');
    return [...own, { name, quantity: 1, unitPrice: amount, discount: 0, amount, net, taxIndex }];
  });
  return { lines, taxes };
}

/** What credit notes have left of an invoice, in each way of taxing. */
export function uncreditedOf(
  invoice: Pick<Amounts, 'taxes'>,
  notes: readonly Pick<Amounts, 'taxes'>[],
): TaxPart[] {
  const credited = notes.flatMap(({ taxes }) => taxes.map((part) => times(part, -1)));
  return sumOfTaxParts([...invoice.taxes, ...credited]);
}

function times(part: TaxPart, factor: number): TaxPart {
  // Adding zero turns minus zero into zero.
  const scaled = ({ amount, currency }: Money): Money => money(amount * factor + 0, currency);
  const rates = part.rates.map((rate) => ({ ...rate, amount: scaled(rate.amount) }));
  return { ...part, net: scaled(part.net), tax: scaled(part.tax), rates };
}

/** Running totals are rounded, as for the refund itself, so the parts of a line add up to it. */
function partOfLine(
  line: DocumentLine,
  earlier: readonly Credit[],
  credit: Credit,
  currency: string,
): DocumentLine[] {
  // Only goods have a `sku`, though it may be null.
  if (line.sku === undefined) return credit.shipping ? [line] : [];
  const unitsIn = ({ lines }: Credit): number =>
    totalOf(lines, (one) => ((one.lineId ?? one.variantId) === line.lineId ? one.quantity : 0));
  const [before, quantity] = [totalOf(earlier, unitsIn), unitsIn(credit)];
  if (quantity === 0) return [];
  const upTo = (whole: number, units: number): number =>
    fractionOf(money(whole, currency), units, line.quantity).amount;
  const share = (whole: number): number => upTo(whole, before + quantity) - upTo(whole, before);
  const discount = share(line.discount);
  const amount = quantity * line.unitPrice - discount;
  const net = line.net === line.amount ? amount : share(line.net);
  return [{ ...line, quantity, discount, amount, net }];
}
