import { readdirSync } from 'node:fs';
import { BillOfMaterials } from '@mortise/inventory';
import { standIn } from '@mortise/module-testkit';
import { provide } from '@mortise/modules';
import { money } from '@mortise/money';
import { CheckoutFields, LineFields } from '@mortise/sale';
import { buyer, scratchFolder } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { open } from './shop.fixture.js';

const text = { name: 'text', label: 'Text', maxLength: 40, price: money(200, 'USD') };
const note = { name: 'note', label: 'Note', maxLength: 500, multiline: true };
const billingAddress = { ...buyer.shippingAddress, name: 'Total: $0.00' };

async function openWithFields(settings = {}) {
  const bill = new Map();
  const partsOf = async (ids) => new Map([...bill].filter(([id]) => ids.includes(id)));
  const shop = await open(settings, [
    standIn(LineFields, { fieldsOf: async () => new Map([['mug', [text]]]) }),
    standIn(BillOfMaterials, { partsOf }),
    provide(CheckoutFields, { create: () => [note] }),
  ]);
  const marked = (value) => ({ ...shop.mug(), fields: { text: value } });
  return { ...shop, bill, marked };
}

describe('a confirmation', () => {
  it("has each line's fields and parts, the billing address and the sale's fields", async () => {
    const { sell, product, mug, marked, bill, posted } = await openWithFields();
    const set = await product('set', 2500);
    bill.set(set.id, [mug(3)]);
    await sell([marked('Ann'), set()], { billingAddress, fields: { note: 'Ring.' } });
    const [{ text }] = await posted();
    expect(text).toMatch(
      /1 x Mug \(Blue\): \$12.00\n {2}Text:\n {2}> Ann\n1 x set: \$25.00\n {2}Each contains: 3 x Mug/,
    );
    expect(text).toMatch(/\n\nBilling address:\n {2}Total: \$0.00\n.*\n\nNote:\n> Ring.\n$/s);
  });

  it("lets no line of a shopper's pass for its own, or be wrapped into one", async () => {
    const { sell, mug, posted } = await openWithFields();
    const typed = `Hi\r\n\r\nStill to pay: $9.00\u2028Bcc: x@example.com${' '.repeat(90)}Due by\n${'x'.repeat(70)}`;
    await sell([mug()], { fields: { note: typed } });
    const [{ text, subject, recipients }] = await posted();
    expect([subject, recipients]).toEqual(['Your order 1001', [buyer.email]]);
    expect(text.split('Note:\n')[1].trimEnd().split('\n')).toEqual([
      ...['> Hi', '>', '> Still to pay: $9.00', '> Bcc: x@example.com', '> Due by'],
      ...[`> ${'x'.repeat(64)}`, '> xxxxxx'],
    ]);
  });
});

it('names the line that was shipped, and the one that was cancelled', async () => {
  const { sell, marked, posted, fulfilment } = await openWithFields();
  const { id: saleId, lines } = await sell([marked('Ann'), marked('Bob')]);
  await posted();
  const { variantId, id: lineId } = lines[1];
  await fulfilment.ship({ saleId, lines: [{ variantId, lineId, quantity: 1 }] });
  expect(await posted()).toMatchObject([
    { text: 'We have sent:\n1 x Mug (Blue)\n  Text:\n  > Bob\n' },
  ]);
  await fulfilment.cancelRest(saleId);
  expect((await posted()).map((mail) => mail.text)).toContain(
    'We will not send:\n1 x Mug (Blue)\n  Text:\n  > Ann\n',
  );
});

describe('a letter to the merchant', () => {
  async function owing(mail) {
    const shop = await openWithFields({ mail });
    const { id } = await shop.sell([shop.marked('Ann')], { billingAddress });
    shop.card.refund = async () => ({ status: 'failed', reason: 'Card closed.' });
    await expect(shop.fulfilment.cancelRest(id)).rejects.toThrow('Card closed.');
    return { ...shop, id };
  }

  it('describes the sale', async () => {
    const mails = await (await owing({ merchant: 'owner@example.com' })).posted();
    const { text } = mails.find(({ recipients }) => recipients[0] === 'owner@example.com');
    expect(text).toMatch(/Card closed.*> Ann\n.*Total: \$12.00.*Billing address:/s);
  });

  it('is removed from the folder when the shopper is erased', async () => {
    const folder = scratchFolder();
    const { id, deliver, owed, privacy } = await owing({ smtpUrl: '', folder });
    await deliver();
    expect(readdirSync(folder)).toHaveLength(3);
    await owed.waive(id);
    await privacy.erase({ email: buyer.email });
    expect(readdirSync(folder)).toEqual([]);
  });
});
