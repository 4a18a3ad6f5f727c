import type { Purchase } from '@mortise/checkout';
import { add, money, toDecimal, type Money } from '@mortise/money';
import type { TaxPart } from '@mortise/pricing';
import { stringify } from 'csv-stringify/sync';
import type { Entry } from './entries.js';

export const columns = [
  ...['Date', 'Type', 'Sale', 'Sale Date', 'Country', 'Region', 'Buyer Tax ID'],
  ...['Tax Name', 'Rate', 'Exemption', 'Base', 'Net', 'Tax', 'Gross', 'Paid', 'Currency'],
  ...['Method', 'Reference', 'Refund', 'Refund State'],
] as const;

/** A text is a string. Only amounts may begin with a minus sign. */
export type Row = Partial<
  Record<(typeof columns)[number], string | number | Money | null | undefined>
>;

/** An entry's rows: one for each rate, or one for a movement of money. */
export function rowsOf(
  { sale, payment }: Purchase,
  entry: Entry,
  dayOf: (at: Date) => string,
): Row[] {
  const { type, refund } = entry;
  const sign = type === 'sale' || type === 'payment' ? 1 : -1;
  const signed = ({ amount, currency }: Money): Money => money(amount && sign * amount, currency);
  const common: Row = {
    ...{ Date: dayOf(entry.at), Type: type, Sale: sale.number, 'Sale Date': dayOf(sale.placedAt) },
    ...{ Country: sale.shippingAddress.country, Region: sale.shippingAddress.region },
    ...{ 'Buyer Tax ID': sale.buyerTaxId, Currency: sale.currency, Method: payment?.method },
    ...{
      Reference: (refund ?? payment)?.reference,
      Refund: refund?.id,
      'Refund State': refund?.state,
    },
  };
  const own =
    'parts' in entry
      ? entry.parts.flatMap((part) => byRate(part, signed))
      : [{ Paid: signed(entry.amount) }];
  return own.map((row) => ({ ...common, ...row }));
}

/** Two taxes share a base. Only the first row has it as `Net`, so that the column can be summed. */
function byRate({ net, tax, rates, exemption }: TaxPart, signed: (amount: Money) => Money): Row[] {
  const amounts = (counted: Money, charged: Money): Row => ({
    ...{ Base: signed(net), Net: signed(counted) },
    ...{ Tax: signed(charged), Gross: signed(add(counted, charged)) },
  });
  if (rates.length === 0)
    return [
      {
        Exemption: exemption,
        Rate: exemption && exemption !== 'no-rate' ? 0 : null,
        ...amounts(net, tax),
      },
    ];
  return rates.map(({ name, percent, amount }, index) => ({
    ...{ 'Tax Name': name, Rate: percent },
    ...amounts(index === 0 ? net : money(0, net.currency), amount),
  }));
}

/** Rows as CSV. Text that a spreadsheet would run as a formula gets an apostrophe. */
export function csvOf(rows: readonly Row[]): string {
  const textOf = (cell: Row[keyof Row]): string => {
    if (typeof cell === 'string') return cell.replace(/^(?=\s*[=+\-@])/, "'");
    return cell && typeof cell === 'object' ? toDecimal(cell) : String(cell ?? '');
  };
  return stringify(
    rows.map((row) => columns.map((column) => textOf(row[column]))),
    // A spreadsheet set to another language splits at these too.
    { quoted_match: /[;\t\r]/ },
  );
}
