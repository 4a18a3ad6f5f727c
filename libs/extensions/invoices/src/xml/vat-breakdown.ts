import { countryCodes } from '@mortise/address';
import { exponentOf, partsPerMillion } from '@mortise/money';
import type { TaxExemption, TaxPart } from '@mortise/pricing';
import { dueOf, taxesInUse, totalOf, type Document, type Party } from '../contents/document.js';

/** A VAT category of EN 16931, with its rate. */
export interface Category {
  readonly code: string;
  readonly percent: number;
}

/** What a document has in one category at one rate. */
export interface VatGroup extends Category {
  readonly parts: readonly TaxPart[];
  readonly net: number;
  readonly tax: number;
}

const codes: Record<TaxExemption, string> = {
  'reverse-charge': 'AE',
  'intra-community': 'K',
  export: 'G',
  'zero-rated': 'Z',
  'exempt-customer': 'E',
  'not-taxable': 'E',
  'no-rate': 'E',
};

/** The standard allows a line one rate, so two taxes on the same amount are stated as their sum. */
export function categoryOf({ rates, exemption }: TaxPart): Category {
  const percent = totalOf(rates, (rate) => partsPerMillion(rate.percent)) / 10_000;
  if (rates.length === 0) return { code: codes[exemption ?? 'no-rate'], percent };
  return { code: percent > 0 ? 'S' : 'Z', percent };
}

/** A document's amounts by category and rate. */
export function vatBreakdownOf(document: Document): VatGroup[] {
  const groups = new Map<string, VatGroup>();
  for (const part of taxesInUse(document)) {
    const category = categoryOf(part);
    const key = `${category.code} ${category.percent}`;
    const { parts = [], net = 0, tax = 0 } = groups.get(key) ?? {};
    const sums = { net: net + part.net.amount, tax: tax + part.tax.amount };
    groups.set(key, { ...category, ...sums, parts: [...parts, part] });
  }
  return [...groups.values()];
}

/** A party's tax id without spaces, if it is a VAT ID: one that starts with its country. */
export function vatIdOf({ taxId = '' }: Party): string | undefined {
  const id = taxId.replace(/[\s.]/g, '').toUpperCase();
  // Greece and Northern Ireland have prefixes of their own.
  const hasCountry = ['EL', 'XI', ...countryCodes].includes(id.slice(0, 2));
  return hasCountry && /\d/.test(id) ? id : undefined;
}

/** Why a document cannot be valid under EN 16931, if so. */
export function objectionToXml(document: Document): string | undefined {
  const { currency, seller, buyer } = document;
  if (taxesInUse(document).some(({ rates, tax }) => rates.length === 0 && tax.amount > 0))
    return 'its sale did not record the rates of its tax';

  const groups = vatBreakdownOf(document);
  const unit = 10 ** exponentOf(currency);
  const amounts = [
    ...document.lines.map(({ net }) => net),
    ...groups.map(({ tax }) => tax),
    document.kind === 'invoice' ? dueOf(document) : 0,
  ];
  if (amounts.some((amount) => (amount * 100) % unit !== 0))
    return `the standard allows two decimals, and its amounts in ${currency} need three`;
  // The rules round to hundredths before they compare.
  const errorOf = ({ net, tax, percent }: VatGroup): number =>
    Math.abs((tax * 100) / unit - Math.round((net * percent) / unit));
  if (groups.some((group) => errorOf(group) >= 100))
    return `its tax was rounded line by line, and is 1 ${currency} or more from the rate times the total`;

  const has = (...wanted: string[]): boolean => groups.some(({ code }) => wanted.includes(code));
  if (has('K', 'G') && !vatIdOf(seller))
    return "a tax-exempt export or intra-Community supply needs the seller's VAT ID, with its country's prefix";
  if (has('K', 'AE') && !vatIdOf(buyer))
    return "a reverse charge or an intra-Community supply needs the buyer's VAT ID, with its country's prefix";
  return undefined;
}
