import { labelledValuesOf } from '@mortise/fields';
import type { Allocation } from '@mortise/inventory';
import { lineOf, unshippedUnitsOf, type LineUnits, type Sale } from '@mortise/sale';
import type { Translate } from '@mortise/web-kit';
import { totalOf, type Party } from '../contents/document.js';
import { nameOf } from '../contents/invoice-amounts.js';
import { dayText } from '../contents/wording.js';
import type { Fonts } from './fonts.js';
import {
  addressCell,
  aside,
  drawLetterhead,
  finishWithFooter,
  headingRow,
  wideRow,
} from './letterhead.js';
import { createSheet } from './sheet.js';

interface PackingSlip {
  readonly sale: Sale;
  readonly seller: Party | undefined;
  readonly locale: string;
  readonly orderedOn: string;
  readonly allocations: readonly Allocation[];
}

function goodsText(quantity: number, name: string, sku: string | null): string {
  return `${quantity} × ${name}${sku ? ` (${sku})` : ''}`;
}

/** What to take from each place. Goods that are made of others are picked as their parts. */
function pickList({ sale, allocations }: PackingSlip): { place: string; goods: string[] }[] {
  const sent = sale.lines
    .filter(({ requiresShipping }) => requiresShipping)
    .flatMap<{ variantId: string; name: string; sku: string | null }>(
      (line) => line.parts ?? { variantId: line.variantId, name: nameOf(line), sku: line.sku },
    );
  const byPlace = new Map<string, { place: string; goods: string[] }>();
  for (const { variantId, quantity, place } of allocations) {
    const one = sent.find((goods) => goods.variantId === variantId);
    if (!one) continue;
    const entry = byPlace.get(place.id) ?? { place: place.name, goods: [] };
    entry.goods.push(goodsText(quantity, one.name, one.sku));
    byPlace.set(place.id, entry);
  }
  return [...byPlace.values()];
}

/** What goes into a sale's parcel, with no prices. */
export function packingSlipPdf(slip: PackingSlip, fonts: Fonts, t: Translate): Promise<Buffer> {
  const { sale, seller, locale } = slip;
  const title = t('Packing slip for order {number}', { number: sale.number });
  const { country } = seller?.address ?? sale.shippingAddress;
  const sheet = createSheet({ title, locale, country }, fonts);
  const addresses = [addressCell(t('Deliver to'), sale.shippingAddress, locale)];
  const facts = [
    [t('Order number'), sale.number],
    [t('Order date'), dayText(slip.orderedOn, locale)],
    [t('Delivery'), t(sale.shipping?.label ?? '–')],
  ] as const;
  drawLetterhead(sheet, { heading: t('Packing slip'), seller, locale, addresses, facts }, t);

  const columns = [{}, { width: 110 }, ...[56, 62, 66].map((width) => ({ width, right: true }))];
  const unshipped = unshippedUnitsOf(sale);
  const rows = sale.lines
    .filter(({ requiresShipping }) => requiresShipping)
    .map((line) => {
      const countIn = (units: readonly LineUnits[]): string =>
        String(totalOf(units, (one) => (lineOf(sale, one) === line ? one.quantity : 0)));
      const parts = (line.parts ?? []).map(({ quantity, name, sku }) =>
        goodsText(quantity, name, sku),
      );
      const about = [
        nameOf(line),
        ...labelledValuesOf(line).map(({ label, value }) => aside(`${t(label)}: ${value}`)),
        ...(parts.length > 0 ? [t('Each contains:'), ...parts] : []).map(aside),
      ];
      const counts = [[String(line.quantity)], [countIn(sale.shipped)]];
      const toPack = [{ text: countIn(unshipped), bold: true }];
      return { columns, cells: [about, [line.sku], ...counts, toPack], padding: 5, ruleFrom: 0 };
    });
  const labels = [
    t('Description'),
    t('SKU'),
    t('Ordered'),
    t('Already sent'),
    t('In this delivery'),
  ];
  sheet.table(headingRow(columns, labels), rows);

  sheet.skip(12);
  for (const { place, goods } of pickList(slip))
    sheet.add(wideRow({ ...aside(t('Pick from {place}', { place })), bold: true }, ...goods));
  for (const { label, value } of labelledValuesOf(sale))
    sheet.add(wideRow({ ...aside(t(label)), bold: true }, value));
  return finishWithFooter(sheet, title, t);
}
