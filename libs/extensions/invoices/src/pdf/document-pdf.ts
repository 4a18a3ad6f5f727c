import { formatMoney, money } from '@mortise/money';
import type { TaxPart } from '@mortise/pricing';
import type { Translate } from '@mortise/web-kit';
import {
  dueOf,
  grossOf,
  taxesInUse,
  totalOf,
  type Document,
  type Invoice,
} from '../contents/document.js';
import { dayText, percentText, reasonOf, titleOf } from '../contents/wording.js';
import type { Fonts } from './fonts.js';
import {
  addressCell,
  aside,
  drawLetterhead,
  finishWithFooter,
  headingRow,
  wideRow,
  type Letterhead,
} from './letterhead.js';
import { createSheet, type Cell, type Row, type Sheet } from './sheet.js';

/** An invoice or a credit note as a PDF. */
export function documentPdf(document: Document, fonts: Fonts, t: Translate): Promise<Buffer> {
  const { locale, seller } = document;
  const title = titleOf(document, t);
  const sheet = createSheet({ title, locale, country: seller.address.country }, fonts);
  drawLetterhead(sheet, letterheadOf(document, t), t);
  drawLines(sheet, document, t);
  sheet.skip(8);
  const isDue = document.kind === 'invoice' && dueOf(document) > 0;
  // These stay together, so that no page has only a last note.
  sheet.add(
    ...totalsOf(document, t),
    { ...wideRow(), padding: 6 },
    wideRow(...notesOf(document, t)),
    ...(isDue ? howToPay(document, t) : []),
    ...(document.footer === '' ? [] : [{ ...wideRow(aside(document.footer)), padding: 10 }]),
  );
  return finishWithFooter(sheet, `${seller.address.name.slice(0, 80)}  ·  ${title}`, t);
}

function priceText({ currency, locale }: Document, amount: number): string {
  return formatMoney(money(amount, currency), locale);
}

/** A column wide enough that no amount wraps. */
function moneyWidth(document: Document, amounts: readonly number[]): number {
  return Math.max(62, ...amounts.map((amount) => priceText(document, amount).length * 5.6 + 14));
}

function letterheadOf(document: Document, t: Translate): Letterhead {
  const { locale, seller, buyer, deliverTo } = document;
  const [label, ...lines] = addressCell(t('Bill to'), buyer.address, locale);
  const taxId = buyer.taxId && t('Tax ID: {id}', { id: buyer.taxId });
  const isElsewhere = deliverTo && JSON.stringify(deliverTo) !== JSON.stringify(buyer.address);
  return {
    heading: document.kind === 'invoice' ? t('Invoice') : t('Credit note'),
    seller,
    locale,
    addresses: [
      [label, buyer.company, ...lines, taxId],
      isElsewhere ? addressCell(t('Deliver to'), deliverTo, locale) : [],
    ],
    facts: [
      [t('Number'), document.number],
      [t('Date of issue'), dayText(document.issuedOn, locale)],
      [t('Order number'), document.saleNumber],
      [t('Order date'), dayText(document.orderedOn, locale)],
    ],
  };
}

/** Where amounts are taxed in several ways, a mark such as `(1)` ties an untaxed one to its reason. */
function markOf(document: Document, part: TaxPart | undefined, t: Translate): string | undefined {
  const parts = taxesInUse(document);
  const place = parts.filter((one) => reasonOf(one, t)).findIndex((one) => one === part);
  return parts.length > 1 && place >= 0 ? `(${place + 1})` : undefined;
}

function spaced(...words: readonly (string | undefined)[]): string {
  return words.filter(Boolean).join(' ');
}

function drawLines(sheet: Sheet, document: Document, t: Translate): void {
  const { lines, taxes, locale } = document;
  const price = (amount: number): string => priceText(document, amount);
  const width = moneyWidth(
    document,
    lines.flatMap(({ amount, unitPrice }) => [amount, unitPrice]),
  );
  const ratesOf = (part?: TaxPart): Cell =>
    part?.rates.length
      ? part.rates.map(({ percent }) => percentText(percent, locale))
      : [markOf(document, part, t) ?? '–'];
  const figures = [46, width, 54, width].map((points) => ({ width: points, right: true }));
  const columns = [{}, ...figures];
  const labels = [t('Description'), t('Qty'), t('Unit price'), t('Tax rate'), t('Amount')];
  const rows = lines.map((line) => ({
    columns,
    padding: 5,
    ruleFrom: 0,
    cells: [
      [
        line.name,
        aside([line.sku, line.details].filter(Boolean).join('  ·  ')),
        line.discount > 0 &&
          aside(t('Less a discount of {amount}', { amount: price(line.discount) })),
      ],
      [line.quantity.toLocaleString(locale)],
      [price(line.unitPrice)],
      ratesOf(taxes[line.taxIndex]),
      [price(line.amount)],
    ],
  }));
  sheet.table(headingRow(columns, labels), rows);
}

function totalsOf(document: Document, t: Translate): Row[] {
  const { locale } = document;
  const price = (amount: number): string => priceText(document, amount);
  const gross = grossOf(document);
  const width = moneyWidth(document, [-gross]) * 1.2;
  const columns = [{}, { width: 220 }, { width, right: true }];
  const row = (text: string, amount: number, bold = false): Row => {
    const style = { bold, size: bold ? 10.5 : 9 };
    const cells = [[], [{ text, ...style }], [{ text: price(amount), ...style }]];
    return { columns, cells, padding: bold ? 5 : 2.5 };
  };

  const parts = taxesInUse(document);
  const taxRows = parts.flatMap((part) => {
    const { net, tax, rates } = part;
    const base = price(net.amount);
    if (tax.amount > 0 && rates.length === 0)
      return [row(t('Tax on {base}', { base }), tax.amount)];
    if (rates.length === 0)
      return [row(spaced(t('No tax on {base}', { base }), markOf(document, part, t)), 0)];
    return rates.map(({ name, percent, amount }) => {
      const rate = `${name || t('Tax')} ${percentText(percent, locale)}`;
      return row(t('{rate} on {base}', { rate, base }), amount.amount);
    });
  });
  const net = totalOf(parts, (part) => part.net.amount);
  const sums = [row(t('Total without tax'), net), ...taxRows];
  const ruled = sums.map((one, index) =>
    index === sums.length - 1 ? { ...one, ruleFrom: 1 } : one,
  );
  if (document.kind === 'credit-note') return [...ruled, row(t('Total credited'), gross, true)];
  const { paid } = document.payment;
  return [
    ...ruled,
    row(t('Total'), gross, true),
    ...paid.map(({ label, amount }) => row(t('Paid: {method}', { method: label }), -amount)),
    ...(paid.length > 0 ? [row(t('Amount due'), dueOf(document), true)] : []),
  ];
}

function notesOf(document: Document, t: Translate): Cell {
  const parts = taxesInUse(document);
  const hasTax = parts.some(({ tax }) => tax.amount > 0);
  const notes = [
    ...parts.map((part) => spaced(markOf(document, part, t), reasonOf(part, t))),
    hasTax &&
      (document.taxIncluded ? t('The prices include tax.') : t('The prices do not include tax.')),
    parts.some(({ rates, tax }) => rates.length === 0 && tax.amount > 0) &&
      t('The rate of tax was not recorded for this order.'),
  ];
  if (document.kind === 'invoice') {
    const names = document.discounts.join(', ');
    return [...notes, names && t('Discounts: {names}', { names })];
  }
  const { number, issuedOn } = document.corrects;
  const values = { number, day: dayText(issuedOn, document.locale) };
  return [
    { text: t('This corrects invoice {number} of {day}.', values), bold: true },
    t('This amount is refunded, or taken off what is still to pay.'),
    ...notes,
  ];
}

function howToPay(invoice: Invoice, t: Translate): Row[] {
  const { method, dueOn, reference, instructions, payee } = invoice.payment;
  const amount = priceText(invoice, dueOf(invoice));
  const text = dueOn
    ? t('Please pay {amount} by {day}.', { amount, day: dayText(dueOn, invoice.locale) })
    : t('Please pay {amount}.', { amount });
  const facts = [
    [t('Account holder'), payee?.accountHolder],
    [t('Bank'), payee?.bank],
    ['IBAN', payee?.iban.replace(/.{4}(?=.)/g, '$& ')],
    ['BIC', payee?.bic],
    [t('Payment reference'), reference],
  ].filter(([, value]) => value);
  const columns = [{ width: 124 }, {}];
  const repeatsAccount = payee && instructions?.replaceAll(' ', '').includes(payee.iban);
  return [
    wideRow({ text, bold: true }, !repeatsAccount && (instructions ?? method)),
    ...facts.map(([label = '', value]) => ({
      columns,
      cells: [[{ text: label, muted: true }], [value]],
    })),
  ];
}
