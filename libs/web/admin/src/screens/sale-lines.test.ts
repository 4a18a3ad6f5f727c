import { BillOfMaterials } from '@mortise/inventory';
import { standIn } from '@mortise/module-testkit';
import { provide } from '@mortise/modules';
import { money } from '@mortise/money';
import { CheckoutFields, LineFields } from '@mortise/sale';
import { buyer } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { openAdmin } from '../admin.fixture.js';

const text = { name: 'text', label: 'Text', maxLength: 40, price: money(200, 'USD') };
const note = { name: 'note', label: 'Note', maxLength: 40 };

/** Two mugs for Ann at 12.00, a plain one at 10.00, and one for Bob. `ann` and so on are the lines' ids. */
async function sold(order) {
  const shop = await openAdmin({
    standIns: [
      standIn(LineFields, { fieldsOf: async () => new Map([['mug', [text]]]) }),
      provide(CheckoutFields, { create: () => [note] }),
    ],
  });
  const marked = (quantity, value) => ({ ...shop.mug(quantity), fields: { text: value } });
  const sale = await shop.sell([marked(2, 'Ann'), shop.mug(1), marked(1, '<b>Bob')], order);
  const [ann, plain, bob] = sale.lines.map(({ id, variantId }) => id ?? variantId);
  const page = await shop.boss.open(`/admin/sales/${sale.id}`);
  /** Posts only these fields, as a client of release 0.1.0 would. */
  const post = ({ fields: { version, formToken } }, action, fields) =>
    shop.boss.open(`/admin/sales/${sale.id}/${action}`, {
      method: 'POST',
      body: new URLSearchParams({ version, formToken, ...fields }),
    });
  return { ...shop, ann, plain, bob, page, post };
}

describe('a sale with fields', () => {
  it('shows them as text, with the billing address', async () => {
    const billingAddress = { ...buyer.shippingAddress, name: 'Firm & Co' };
    const { page } = await sold({ billingAddress, fields: { note: '<i>Ring twice' } });
    expect(page.text).toMatch(/2 × mugText: Ann\$24.001 × mug\$10.001 × mugText: <b>Bob\$12.00/);
    expect(page.text).toMatch(
      /Delivery addressTest Shopper.*Billing addressFirm & Co.*Note: <i>Ring twice/,
    );
    expect(page.text).toContain(
      'Line 1 · mug (of 2)Text: AnnLine 2 · mug (of 1)Line 3 · mug (of 1)Text: <b>Bob',
    );
    expect(page.html).not.toMatch(/<b>|<i>/);
  });

  it('is shipped, taken back and refunded by line, at the price of each', async () => {
    const { page, ann, plain, bob, card, discrepancies } = await sold();
    expect(page.text).toContain('Line 2 · mug (of 1)Sold at $10.00 each.');
    let now = await page.submit('/shipment', { [`ship.${ann}`]: 0, [`ship.${plain}`]: 0 });
    expect(now.fields).not.toHaveProperty([`ship.${bob}`]);
    now = await now.submit('/refund', { [`refund.${plain}`]: 1 });
    now = await now.submit('/return', { [`return.${bob}`]: 1 });
    expect([...card.refunds.values()]).toEqual([1000, 1200]);
    for (const words of [
      'To ship2 × mug “Ann”',
      'Withdrawn, restocked, refund made or due1 × mug',
      'Shipped 1 × mug “<b>Bob”',
      'Took back 1 × mug “<b>Bob”',
    ])
      expect(now.text).toContain(words);
    expect(await discrepancies()).toEqual([]);
  });

  it("takes a variant's lines in order for a form that names only the variant", async () => {
    const { page, post, mug, card } = await sold();
    expect((await post(page, 'shipment', { [`ship.${mug.id}`]: 5 })).status).toBe(409);
    const shipped = await post(page, 'shipment', { [`ship.${mug.id}`]: 3 });
    expect(shipped.text).toContain('Shipped 2 × mug “Ann”, 1 × mug.');
    const { text } = await post(shipped, 'refund', { [`refund.${mug.id}`]: 1, restock: 'on' });
    expect(text).toContain('Withdrawn, restocked, refund made or due1 × mug “<b>Bob”');
    expect([...card.refunds.values()]).toEqual([1200]);
  });
});

it('tells the packer what a line was made of when it was sold', async () => {
  const bill = new Map();
  const partsOf = async (ids) => new Map([...bill].filter(([id]) => ids.includes(id)));
  const { product, sell, staff, mug } = await openAdmin({
    standIns: [standIn(BillOfMaterials, { partsOf })],
  });
  const [set, tray] = [await product('set', 2500), await product('tray', 500, { sku: 'T-1' })];
  bill.set(set.id, [mug(3), tray(1)]);
  const { id } = await sell([set(2)]);
  bill.clear();
  const page = await staff('packer', ['sales.view', 'sales.ship']).open(`/admin/sales/${id}`);
  expect(page.text).toContain('set (of 2)Pack for each: 3 × mug, 1 × tray (T-1).');
  await page.submit('/shipment');
  expect(await mug.stock()).toMatchObject({ onHand: 94, committed: 0 });
});
