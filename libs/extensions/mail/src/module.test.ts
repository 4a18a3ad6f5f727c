import { basketModule } from '@mortise/basket';
import { catalogModule } from '@mortise/catalog';
import { MoneyOwed, checkoutModule } from '@mortise/checkout';
import { CustomerSignIn, Privacy, customerModule, sqlAddresses } from '@mortise/customer';
import { Fulfilment, fulfilmentModule } from '@mortise/fulfilment';
import { inventoryModule } from '@mortise/inventory';
import { serveShop } from '@mortise/module-testkit';
import { saleModule } from '@mortise/sale';
import { buyer, receiveMail } from '@mortise/testing';
import { webKitModule } from '@mortise/web-kit';
import { describe, expect, it } from 'vitest';
import { mailModule } from './index.js';

const selling = [catalogModule, inventoryModule, basketModule, saleModule, checkoutModule];
const web = { publicUrl: 'https://shop.example' };

/** `posted()` delivers the events, and takes the mail that has come since it was last called. */
async function open(settings = { web }) {
  const smtp = await receiveMail();
  const shop = await serveShop(mailModule, {
    beside: [...selling, customerModule, fulfilmentModule, webKitModule],
    defaults: [sqlAddresses],
    settings: { ...settings, mail: { smtpUrl: smtp.url, ...settings.mail } },
    wanted: { signIn: CustomerSignIn, privacy: Privacy, fulfilment: Fulfilment, owed: MoneyOwed },
  });
  const mug = await shop.product(
    'mug',
    1000,
    { optionValues: ['Blue'] },
    { name: 'Mug', optionNames: ['Colour'] },
  );
  return { ...shop, mug, posted: () => shop.deliver().then(() => smtp.mails.splice(0)) };
}

describe('the shopper', () => {
  it('gets a confirmation with the totals, how to pay, the address and a link', async () => {
    const { sell, mug, posted } = await open();
    const shippingAddress = { ...buyer.shippingAddress, line2: 'Flat 2', country: 'DE' };
    const order = { coupon: 'TEN', shippingMethod: 'express', paymentMethod: 'invoice' };
    const { id } = await sell([mug(2)], { ...order, shippingAddress });
    const paragraphs = [
      'Thank you for your order.',
      '2 x Mug (Blue): $20.00',
      'Discount: -$2.00\nExpress: $5.00\nTax: $4.60\nTotal: $27.60',
      'Pay by bank transfer.\nPayment reference: INV-1001\nDue by: January 15, 2030',
      'Delivery address:\nTest Shopper\n1 Example Street\nFlat 2\nExampleton 12345\nDE',
      `See your order: https://shop.example/sales/${id}\n`,
    ];
    expect(await posted()).toMatchObject([
      { recipients: [buyer.email], subject: 'Your order 1001', text: paragraphs.join('\n\n') },
    ]);
  });

  it("is written to in the shop's first language, with no link while it has no address", async () => {
    const { sell, mug, posted } = await open({ web: { locales: ['de-DE', 'en-US'] } });
    await sell([mug()]);
    const [{ subject, text }] = await posted();
    expect(subject).toBe('Ihre Bestellung 1001');
    expect(text).toMatch(/10,00\s\$\n\nDer Betrag ist bezahlt\./);
    expect(text).not.toMatch(/Rabatt|Steuer|\/sales\//);
  });

  it('hears of each parcel and each refund', async () => {
    const { sell, mug, posted, fulfilment, checkout } = await open();
    const { id: saleId } = await sell([mug(3)]);
    await posted();
    const tracking = {
      carrier: 'Post',
      trackingNumber: 'Z-42',
      trackingUrl: 'https://post.example/z',
    };
    await fulfilment.ship({ saleId, lines: [mug(2)], ...tracking });
    const parcel =
      'We have sent:\n2 x Mug (Blue)\n\nCarrier: Post\nTracking number: Z-42\nhttps://post.example/z\n';
    expect(await posted()).toMatchObject([
      { subject: 'Order 1001 is on its way', text: expect.stringContaining(parcel) },
    ]);
    await checkout.refund({ saleId, amount: 1500 });
    expect(await posted()).toMatchObject([
      {
        subject: 'Refund for order 1001',
        text: expect.stringMatching(/^We have refunded \$15.00 for order 1001/),
      },
    ]);
  });

  it('is told why a payment that came too late has gone back', async () => {
    const { sell, mug, posted, card, checkout } = await open();
    card.cancel = async () => ({ status: 'failed', cause: 'cancelled' });
    card.start = async ({ attemptId, amount }) => {
      const outcome = { status: 'paid', reference: 'r1', amount };
      card.readNotification = async () => ({ kind: 'news', attemptId, outcome });
      return { status: 'redirect', reference: 'r1', url: 'https://bank.example/pay' };
    };
    const sale = await sell([mug()]);
    await checkout.abandon(sale.id);
    await checkout.submit({
      ...buyer,
      basketId: sale.basketId,
      paymentMethod: 'invoice',
      returnUrls: () => ({ returnUrl: '/', cancelUrl: '/' }),
    });
    await posted();
    await checkout.notify('card', { body: Buffer.alloc(0), headers: {} });
    await checkout.reconcile();
    expect(await posted()).toMatchObject([
      {
        text: expect.stringMatching(/^Your payment reached us after.*\n\nWe have refunded \$10.00/),
      },
    ]);
  });

  it('gets nothing once they have been erased', async () => {
    const { sell, mug, posted, fulfilment, privacy, outbox } = await open();
    await fulfilment.ship({ saleId: (await sell([mug()])).id });
    await privacy.erase({ email: buyer.email });
    expect([await posted(), await outbox.backlog()]).toEqual([[], { pending: 0, dead: 0 }]);
  });

  it.each([
    ['a link', { web }, /open https:\/\/shop.example\/account\/reset\?token=(\w+)\n/],
    ['a code, while the shop has no address', {}, /page \/account\/reset:\n\n(\w+)\n/],
  ])('can choose a new password with %s', async (_, settings, pattern) => {
    const { signIn, posted } = await open(settings);
    await signIn.register({ email: buyer.email, name: 'Test Shopper', password: 'correct horse' });
    for (const email of [buyer.email, 'nobody@example.com']) await signIn.requestReset(email);
    const mails = await posted();
    expect(mails).toMatchObject([{ recipients: [buyer.email], subject: 'Choose a new password' }]);
    const { customer } = await signIn.resetPassword(
      pattern.exec(mails[0].text)[1],
      'another horse',
    );
    expect(customer.details.email).toBe(buyer.email);
  });
});

describe('the merchant', () => {
  async function failedRefund(mail) {
    const shop = await open({ web, mail });
    const { id } = await shop.sell([shop.mug(2)]);
    await shop.posted();
    shop.card.refund = async () => ({ status: 'failed', reason: 'Card closed.' });
    await expect(shop.checkout.refund({ saleId: id, lines: [shop.mug()] })).rejects.toThrow(
      'Card closed.',
    );
    return { ...shop, id };
  }

  it('hears of a refund that has failed, and the shopper does not', async () => {
    const { posted, id } = await failedRefund({ merchant: ' owner@example.com ' });
    expect(await posted()).toMatchObject([
      {
        recipients: ['owner@example.com'],
        subject: 'Money is owed on sale 1001',
        text: `A refund of $10.00 for sale 1001 has not reached the shopper: Card closed.\n\nThe sale's page: https://shop.example/admin/sales/${id}\n`,
      },
    ]);
  });

  it('hears nothing of a debt that they have already settled', async () => {
    const { posted, id, owed } = await failedRefund();
    await owed.waive(id);
    expect(await posted()).toEqual([]);
  });

  it("is asked at the sender's address for a transfer, of which the shopper hears once it is confirmed", async () => {
    const { sell, mug, posted, checkout, fulfilment, owed } = await open({
      mail: { from: 'The Kiln <kiln@example.com>' },
    });
    const { id } = await sell([mug()], { paymentMethod: 'invoice' });
    await checkout.recordPayment(id, 1000);
    await fulfilment.ship({ saleId: id });
    await posted();
    await fulfilment.receiveReturn({ saleId: id, lines: [mug()], restock: true, refund: true });
    expect(await posted()).toMatchObject([
      {
        recipients: ['kiln@example.com'],
        text: expect.stringMatching(/^Send \$10.00 back to the shopper/),
      },
    ]);
    await owed.confirm(id);
    expect(await posted()).toMatchObject([
      { recipients: [buyer.email], subject: 'Refund for order 1001' },
    ]);
  });
});

it.each([
  ['smtpUrl', 'https://mail.example'],
  ['from', 'The Kiln\r\nBcc: x <kiln@example.com>'],
  ['merchant', 'a@example.com,b@example.com'],
])('does not start with a bad mail.%s', async (key, value) => {
  await expect(open({ mail: { [key]: value } })).rejects.toThrow(`mail.${key}`);
});
