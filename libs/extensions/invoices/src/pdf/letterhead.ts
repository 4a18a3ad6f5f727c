import { addressLines, type Address } from '@mortise/address';
import type { Translate } from '@mortise/web-kit';
import type { Party } from '../contents/document.js';
import type { Cell, Column, Row, Sheet, Text } from './sheet.js';

/** What invoices, credit notes and packing slips have in common. */
export interface Letterhead {
  /** Such as `Invoice`. */
  readonly heading: string;
  readonly seller: Party | undefined;
  readonly locale: string;
  readonly addresses: readonly Cell[];
  readonly facts: readonly (readonly [label: string, value: string])[];
}

/** Small grey text. */
export function aside(text: string | null | undefined): Text {
  return { text: text ?? '', size: 8, muted: true };
}

/** An address under a label, in its country's order. */
export function addressCell(label: string, address: Address, locale: string): Cell {
  return [{ ...aside(label), bold: true }, ...addressLines(address, locale)];
}

/** The shaded first row of a table. */
export function headingRow(columns: readonly Column[], labels: readonly string[]): Row {
  const cells = labels.map((text) => [{ text, size: 8, bold: true }]);
  return { columns, cells, padding: 5, shaded: true };
}

/** A row that is as wide as the page. */
export function wideRow(...cell: Cell): Row {
  return { columns: [{}], cells: [cell], padding: 4 };
}

/** Draws the top of the first page. */
export function drawLetterhead(sheet: Sheet, head: Letterhead, t: Translate): void {
  const { heading, seller, locale, addresses, facts } = head;
  const street = seller ? addressLines({ ...seller.address, name: '' }, locale) : [];
  const from = [
    { text: seller?.address.name ?? '', size: 13, bold: true },
    ...street.map(aside),
    aside([seller?.email, seller?.phone].filter(Boolean).join('  ·  ')),
    aside(seller?.taxId && t('Tax ID: {id}', { id: seller.taxId })),
  ];
  const title = [{ text: heading, size: 20, bold: true }];
  sheet.add({ columns: [{}, { width: 230, right: true }], cells: [from, title] });
  sheet.skip(26);
  sheet.add({ columns: [{}, {}], cells: addresses });
  sheet.skip(20);
  const cells = facts.map(([label, value]) => [{ ...aside(label), bold: true }, value]);
  sheet.add({ columns: [{}, {}, {}, {}], cells });
  sheet.skip(18);
}

/** Numbers the pages, and gives the file. */
export function finishWithFooter(sheet: Sheet, title: string, t: Translate): Promise<Buffer> {
  return sheet.finish((page, pages) => ({
    columns: [{}, { width: 120, right: true }],
    cells: [[aside(title)], [aside(t('Page {page} of {pages}', { page, pages }))]],
  }));
}
