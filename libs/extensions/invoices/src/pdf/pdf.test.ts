import { fileURLToPath } from 'node:url';
import { StockPlaces, onePlace } from '@mortise/inventory';
import { standIn } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { MarketDirectory, MarketPrices } from '@mortise/product';
import { CheckoutFields } from '@mortise/sale';
import { buyer } from '@mortise/testing';
import PDFDocument from 'pdfkit';
import { expect, it, onTestFinished, vi } from 'vitest';
import { open, seller, to } from '../shop.fixture.js';
import { createFonts } from './fonts.js';
import { createTypesetter } from './typesetter.js';

const typeset = createTypesetter(createFonts([]), 'en');
const linesOf = (text, width) =>
  typeset(text, width, false).map((runs) => runs.map((run) => run.text).join('|'));

/** The text of each page, as it is drawn. It fails if any leaves the paper's margins. */
async function pagesOf(make) {
  const pages = new Map();
  const { text } = PDFDocument.prototype;
  const spy = vi.spyOn(PDFDocument.prototype, 'text').mockImplementation(function (...args) {
    const [shown, x, y] = args;
    if (x < 50 || x > this.page.width - 50 || y > this.page.height - 30)
      throw new Error(`"${shown}" is outside the margins.`);
    pages.set(this.page, `${pages.get(this.page) ?? ''} ${shown}`.replace(/\s/g, ' '));
    return text.apply(this, args);
  });
  onTestFinished(() => spy.mockRestore());
  const { content } = await make();
  spy.mockRestore();
  expect(content.subarray(0, 5).toString()).toBe('%PDF-');
  return [...pages.values()];
}

it('has a glyph for every character of each script', () => {
  const text = 'Łódź Việt Καλημέρα Привет 中文 働く 한국어 مرحبا שלום น้ำชา हिन्दी ₹€';
  const runs = typeset(text, 100, false).flat();
  expect(runs.flatMap((run) => [...run.text]).sort()).toEqual([...text].sort());
  const glyphs = runs.flatMap((run) => run.font.layout(run.text).glyphs);
  expect(glyphs.filter(({ id }) => id === 0)).toEqual([]);
});

it('orders right-to-left words, with their digits and brackets', () => {
  expect(linesOf('Mug אב (גד) 12', 100)).toEqual(['Mug |12| (|גד|) |אב']);
  // The shaper will reverse the Arabic digits, as it does the letters.
  expect(linesOf('كوب ١٢', 100)).toEqual(['٢١| |كوب']);
});

it('wraps between words, within a word that is too long, and within text that has no spaces', () => {
  expect(linesOf('one two three\nfour', 4)).toEqual(['one two', 'three', 'four']);
  expect(linesOf('0123456789', 3)).toEqual(['01234', '56789']);
  expect(linesOf('ภาษาไทยสวยงาม', 4.5)).toEqual(['ภาษาไทย', 'สวยงาม']);
});

it('shows what no font has as a replacement character, and drops control characters', () => {
  expect(linesOf('a\u0000b\u202e\u200bc ሀ', 100)).toEqual(['a bc \ufffd']);
});

it("prefers the merchant's fonts to those for other scripts, and names one that cannot be read", () => {
  const path = fileURLToPath(
    import.meta
      .resolve('@fontsource-variable/noto-sans-hebrew/files/noto-sans-hebrew-hebrew-wght-normal.woff2'),
  );
  expect(createFonts([path]).fontFor([0x5d0], true, 'en').postscriptName).toMatch(/hebrew.*Bold/);
  expect(() => createFonts(['/no/such.ttf']).fontFor([0x5d0], false, 'en')).toThrow(
    'The font /no/such.ttf cannot be read',
  );
});

it('prints an invoice in the language of the sale, and stores the file', async () => {
  const shop = await open({ given: { ...seller, footer: 'HRB 1234' } });
  const lines = [(await shop.product('mug', 1190))(2), (await shop.product('stamp', 100))()];
  const order = { ...to.home, locale: 'de-DE', paymentMethod: 'transfer', coupon: 'TEN' };
  const [invoice] = await shop.documentsOf(await shop.sell(lines, order));
  const [page, second] = await pagesOf(() => shop.files.of(invoice, 'pdf'));
  for (const text of [
    'Ada Byron Ring 1 10115 Berlin Deutschland',
    'mug Abzüglich 2,38 € Rabatt 2 11,90 € 19 % 21,42 €',
    'VAT 19 % auf 22,07 € 4,19 € Keine Steuer auf 0,90 € (1) 0,00 € VAT 7 % auf 1,56 € 0,11 € Summe 28,83 €',
    '1,00 € (1) 0,90 €',
    '(1) Es gilt der Nullsteuersatz.',
    'Bitte zahlen Sie 28,83 € bis zum 15. Januar 2030.',
    'IBAN DE02 1203 0000 0000 2020 51',
    'Verwendungszweck ORDER-1001',
    'HRB 1234',
  ])
    expect(page).toContain(text);
  expect(second).toBeUndefined();
  expect(await pagesOf(() => shop.files.of(invoice, 'pdf'))).toEqual([]);
});

it('repeats the headings on each page, cuts a row that is taller than one, and invents no rate', async () => {
  const shop = await open();
  const sale = await shop.sell([(await shop.product('mug', 1190))()], to.unrecorded);
  await shop.refund(sale, { amount: 1190 });
  const [, note] = await shop.documentsOf(sale);
  const lines = Array.from({ length: 30 }, () => note.lines[0]);
  const long = { ...note, lines: [...lines, { ...lines[0], name: 'tall\n'.repeat(70) }] };
  const pages = await pagesOf(() => shop.files.of(long, 'pdf'));
  expect(pages).toHaveLength(3);
  pages.forEach((page, index) => {
    expect(page).toContain('Description Qty Unit price Tax rate Amount');
    expect(page).toContain(`Page ${index + 1} of 3`);
  });
  const whole = pages.join();
  expect([whole.match(/tall/g).length, whole.includes('%')]).toEqual([70, false]);
  expect(whole).toMatch(/Tax on €10.00 €1.90.*corrects invoice 000001.*was not recorded/);
});

it('prints a packing slip with fields and parts, no prices and no seller', async () => {
  const standIns = [standIn(CheckoutFields, [{ name: 'note', label: 'Note', maxLength: 50 }])];
  const shop = await open({ given: {}, standIns });
  const mug = await shop.product('mug', 1190, { sku: 'M-1' });
  const { id } = await shop.sell([mug(3)], { fields: { note: 'Ring twice' } });
  const sale = await shop.sales.ship(id, [mug()]);
  const parts = [{ quantity: 2, name: 'Lid', sku: 'L' }];
  const filled = { fields: { text: 'For Ada' }, fieldLabels: { text: 'Inscription' } };
  const lines = [{ ...sale.lines[0], parts, ...filled }];
  const [page] = await pagesOf(() => shop.files.packingSlipOf({ ...sale, lines }));
  expect(page).toContain(
    'mug Inscription: For Ada Each contains: 2 × Lid (L) M-1 3 1 2 Note Ring twice',
  );
  expect(page).not.toMatch(/€|11\.90/);
});

it('says on a packing slip where to pick the goods that are sent', async () => {
  const allocations = [];
  const allocationsOf = async (reference) => (reference === 'sale 1001' ? allocations : []);
  const shop = await open({ standIns: [standIn(StockPlaces, { ...onePlace, allocationsOf })] });
  const mug = await shop.product('mug', 1190, { sku: 'M-1' });
  const ticket = await shop.product('ticket', 500, { requiresShipping: false });
  const sale = await shop.sales.get((await shop.sell([mug(3), ticket(1)])).id);
  const [east, west] = ['East', 'West'].map((name) => ({ id: name, name }));
  allocations.push(
    { ...mug(1), place: east },
    { ...ticket(1), place: east },
    { ...mug(2), place: west },
  );
  const [page] = await pagesOf(() => shop.files.packingSlipOf(sale));
  expect(page).toContain('Pick from East 1 × mug (M-1) Pick from West 2 × mug (M-1)');
});

it("writes a market's invoice and credit note in yen, though the shop is in euros", async () => {
  const japan = { id: 'jp', currency: 'JPY', countries: [], locale: 'ja' };
  const inYen = (one) => [one.id, { ...one, price: money(1785, 'JPY') }];
  const shop = await open({
    standIns: [
      standIn(MarketDirectory, { list: async () => [japan], find: async () => japan }),
      standIn(MarketPrices, { pricesIn: async (_, variants) => new Map(variants.map(inYen)) }),
    ],
  });
  const cup = await shop.product('cup', 1190, {}, { name: '湯呑み' });
  const { id: basketId } = await shop.shopping.openBasket([cup(2)], { market: 'jp', locale: 'ja' });
  const returnUrls = () => ({ returnUrl: '/', cancelUrl: '/' });
  const { sale } = await shop.till.submit({
    ...buyer,
    basketId,
    paymentMethod: 'card',
    returnUrls,
  });
  await shop.refund(sale, { amount: 500 });

  const [invoice, note] = await shop.documentsOf(sale);
  const [page] = await pagesOf(() => shop.files.of(invoice, 'pdf'));
  expect(page.replaceAll(' ', '')).toMatch(/湯呑み.*[¥￥]1,785.*Total[¥￥]3,570/);
  expect(page).not.toMatch(/€|\uFFFD/);
  expect(await shop.xmlOf(note)).toMatch(/InvoiceCurrencyCode>JPY<.*GrandTotalAmount>500</s);
});
