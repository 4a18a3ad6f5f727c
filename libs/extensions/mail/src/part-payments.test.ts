import { standIn, testVoucher } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { PartPaymentMethod } from '@mortise/payment-method';
import { describe, expect, it } from 'vitest';
import { open } from './shop.fixture.js';

/** Three mugs at 10.00, of which a voucher pays what it can. The card has a fee and asks for a bank. */
async function sold(balance, paymentMethod, settings = {}) {
  const shop = await open(settings, [standIn(PartPaymentMethod, testVoucher({ A: balance }))]);
  shop.card.feeFor = () => ({ amount: money(150, 'USD'), label: 'Handling' });
  shop.card.inputs = [{ name: 'bank', label: 'Bank', maxLength: 20 }];
  const { id } = await shop.sell([shop.mug(3)], {
    paymentMethod,
    ...(paymentMethod === 'card' && { paymentInput: { bank: 'North' } }),
    partPayments: [{ method: 'voucher', input: { code: 'A' } }],
  });
  const [{ text }] = await shop.posted();
  return { ...shop, id, text };
}

describe('the shopper who paid a part from a balance', () => {
  it('is told what is left to pay on the invoice', async () => {
    expect((await sold(1000, 'invoice')).text).toContain(
      'Total: $30.00\nPaid with Voucher A: $10.00\n\nStill to pay: $20.00\nPay by bank transfer.',
    );
  });

  it('is told that it has paid for all', async () => {
    expect((await sold(5000, '')).text).toContain(
      'Paid with Voucher A: $30.00\n\nThis has been paid.',
    );
  });

  it("sees the method's fee and input, and where a refund went", async () => {
    const { text, id, checkout, posted } = await sold(1000, 'card');
    expect(text).toMatch(/Handling: \$1.50\nTotal: \$31.50\nPaid with.*Bank:\n> North/s);
    await checkout.refund({ saleId: id, amount: 3150 });
    const letters = (await posted()).map((mail) => mail.text).join();
    expect(letters).toContain('Back to Voucher A: $10.00');
    expect(letters).toContain('Back to your other means of payment: $21.50');
  });

  it('is not told that a balance has money which the merchant sent by hand', async () => {
    const { id, checkout, owed, posted } = await sold(5000, '');
    await checkout.cancel(id);
    await owed.confirm(id);
    const letters = (await posted()).map((mail) => mail.text).join();
    expect(letters).toContain('Sent to you directly: $30.00');
    expect(letters).not.toContain('Back to');
  });

  it.each([
    ['is still owed', async () => {}, 'We will pay back $10.00.'],
    ['has gone back since', ({ owed, id }) => owed.pay(id), 'We have paid back $10.00.'],
  ])('reads in a cancellation that the part %s', async (_, next, words) => {
    const shop = await sold(1000, 'invoice');
    await shop.checkout.cancel(shop.id);
    await next(shop);
    const letters = await shop.posted();
    expect(letters.find(({ subject }) => subject.endsWith('is cancelled')).text).toContain(words);
  });

  it('reads it in German', async () => {
    const { text, id, checkout, posted } = await sold(5000, '', { web: { locales: ['de-DE'] } });
    expect(text).toContain('Bezahlt mit Voucher A: 30,00');
    await checkout.refund({ saleId: id, amount: 500 });
    expect((await posted())[0].text).toContain('Zurück an Voucher A: 5,00');
  });
});
