import { standIn, testVoucher } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { PartPaymentMethod } from '@mortise/payment-method';
import { describe, expect, it } from 'vitest';
import { openAdmin } from '../admin.fixture.js';

/** Three mugs at 10.00, of which a voucher pays what it can. The card has a fee and asks for a bank and a PIN. */
async function sold(balance, paymentMethod, options) {
  const shop = await openAdmin({
    ...options,
    standIns: [standIn(PartPaymentMethod, testVoucher({ A: balance }))],
  });
  shop.card.feeFor = () => ({ amount: money(150, 'USD'), label: 'Handling' });
  shop.card.inputs = [
    { name: 'bank', label: 'Bank', maxLength: 20 },
    { name: 'pin', label: 'PIN', maxLength: 20, secret: true },
  ];
  const { id } = await shop.sell([shop.mug(3)], {
    paymentMethod,
    ...(paymentMethod === 'card' && { paymentInput: { bank: '<b>North', pin: 'hush-hush' } }),
    partPayments: [{ method: 'voucher', input: { code: 'A' } }],
  });
  const path = `/admin/sales/${id}`;
  return { ...shop, path, page: await shop.boss.open(path) };
}

describe('a sale with a part payment', () => {
  it('shows the fee and the input of the method for the rest, and no secret', async () => {
    const { page, card } = await sold(1000, 'card');
    expect(page.text).toMatch(
      /Handling\$1.50Total\$31.50Voucher A\$10.00The rest byCardPaid in all\$31.50.*Bank<b>North/,
    );
    expect(page.html).not.toMatch(/hush|<b>/);
    expect(page.text).toContain('Refund the fees too');
    expect((await page.submit('/refund', { shipping: 'on' })).text).toContain('refunded $1.50');
    expect([...card.refunds.values()]).toEqual([150]);
  });

  it('says where each share of a refund went', async () => {
    const { text } = await (await sold(1000, 'card')).page.submit('/refund', { amount: '31.50' });
    for (const words of ['refunded $31.50', '$10.00 to Voucher A.', '$21.50 by Card.'])
      expect(text).toContain(words);
  });

  it('is refunded although it has no other payment', async () => {
    const { page, mug, discrepancies } = await sold(5000, '');
    const { text } = await page.submit('/refund', { [`refund.${mug.id}`]: 1 });
    expect(text).toContain('Voucher A$30.00, of which $10.00 has gone back');
    expect(text).not.toMatch(/Send the money yourself|You owe/);
    expect(await discrepancies()).toEqual([]);
  });

  it('offers to pay a balance what it is owed after a cancellation', async () => {
    const { page } = await sold(5000, '', { optional: [] });
    const cancelled = await page.submit('/cancel');
    expect(cancelled.text).toMatch(/You owe the shopper \$30.00.*Refund it to what paid/);
    expect((await cancelled.submit('/owed/pay')).text).toContain('of which $30.00 has gone back');
  });

  it('does not say that a balance has what was sent by hand', async () => {
    const { page } = await sold(5000, '', { optional: [] });
    const { text } = await (await page.submit('/cancel')).submit('/owed/confirm');
    expect(text).toContain('Voucher A$30.00, of which $30.00 was sent by hand');
    expect(text).not.toContain('has gone back');
  });

  it("leaves only an invoice's share to be sent by hand", async () => {
    const paid = await (await sold(1000, 'invoice')).page.submit('/payment');
    expect(paid.text).toContain('Beyond $20.00, a refund goes back to the part payments.');
    const { text } = await paid.submit('/refund', { amount: '25' });
    expect(text).toContain('$20.00 by hand. $5.00 to Voucher A.');
  });

  it('has only the rest to collect on its invoice', async () => {
    const { page } = await sold(1000, 'invoice');
    expect(page.text).toContain('To collect$20.00');
    expect([page.fields.received, page.text.includes('Send the money')]).toEqual(['20.00', false]);
    expect((await page.submit('/payment')).text).toMatch(/Paid in all\$30.00Reference/);
  });
});
