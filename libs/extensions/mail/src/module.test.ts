import { readdirSync } from 'node:fs';
import { buyer, receiveMail, scratchFolder } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { createPostbox } from './postbox.js';
import { open, web } from './shop.fixture.js';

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
      'Delivery address:\n  Test Shopper\n  1 Example Street\n  Flat 2\n  12345 Exampleton\n  Germany',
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
    await posted();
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

it.each([
  ['a link', { web }, /open https:\/\/shop.example\/account\/verify\?token=(\w+)\n/],
  ['a code, while the shop has no address', {}, /page \/account\/verify:\n\n(\w+)\n/],
])('a new customer can confirm their address with %s', async (_, settings, pattern) => {
  const { signIn, verification, posted } = await open(settings);
  const account = { email: buyer.email, name: 'Buy pills', password: 'correct horse' };
  const { customer } = await signIn.register(account);
  const mails = await posted();
  expect(mails).toMatchObject([
    { recipients: [buyer.email], subject: 'Confirm your e-mail address' },
  ]);
  expect(mails[0].text).not.toContain(account.name);
  const verified = await verification.verify(customer.customerId, pattern.exec(mails[0].text)[1]);
  expect(verified.isEmailVerified).toBe(true);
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
        text: expect.stringContaining(
          `A refund of $10.00 for sale 1001 has not reached the shopper: Card closed.\n\nThe sale's page: https://shop.example/admin/sales/${id}\n\n2 x Mug (Blue): $20.00\n`,
        ),
      },
    ]);
  });

  it.each([
    ['won', 'You keep the money'],
    ['lost', '$10.00 of sale 1001 has been charged back'],
  ])('hears of a dispute that is opened and %s, and the shopper does not', async (status, news) => {
    const { sell, mug, posted, card, checkout } = await open({
      mail: { merchant: 'owner@example.com' },
    });
    const { sale, payment } = await checkout.get((await sell([mug()])).id);
    await posted();
    const [{ reference }, amount] = [payment, sale.paid];
    async function report(dispute) {
      card.readNotification = async () => ({
        ...{ kind: 'news', attemptId: reference, outcome: { status: 'paid', reference, amount } },
        dispute: { reference: 'dp_1', amount, ...dispute },
      });
      await checkout.notify('card', { body: Buffer.alloc(0), headers: {} });
      return (await posted()).map(({ recipients, text }) => `${recipients}: ${text}`);
    }
    expect(
      await report({ status: 'open', reason: 'fraudulent', respondBy: new Date('2030-01-20') }),
    ).toEqual([
      expect.stringMatching(
        /^owner@example.com: A dispute about \$10.00.*\(fraudulent\).*by January 20, 2030\./,
      ),
    ]);
    expect(await report({ status })).toEqual([expect.stringContaining(news)]);
  });

  it.each([
    ['won', /refunded in full/, /keep the money/],
    ['lost', /charged back/, /ship/],
    ['open', /has been opened/, /ship/],
  ])(
    'gets no idle advice when the dispute of a cancelled sale is %s',
    async (status, news, idle) => {
      const { sell, mug, posted, card, checkout, fulfilment } = await open();
      const { sale, payment } = await fulfilment.cancelRest((await sell([mug()])).id);
      await posted();
      const [{ reference }, amount] = [payment, sale.paid];
      card.readNotification = async () => ({
        ...{ kind: 'news', attemptId: reference, outcome: { status: 'paid', reference, amount } },
        dispute: { reference: 'dp_1', amount, status },
      });
      await checkout.notify('card', { body: Buffer.alloc(0), headers: {} });
      const [{ text }] = await posted();
      expect(text).toMatch(news);
      expect(text).not.toMatch(idle);
    },
  );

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

describe("a change to a shopper's order", () => {
  const invoice = { paymentMethod: 'invoice' };
  const gist = ({ subject, text }) => `${subject}: ${text.replace(/\s+See your order.*/s, '')}`;
  const howToPay = 'Pay by bank transfer.\nPayment reference: INV-1001\nDue by: January 15, 2030';
  const cancelled = 'Order 1001 is cancelled: We have cancelled order 1001.';
  const reduced = (by) => `New amount for order 1001: We have reduced the amount due by ${by}.`;

  /** Three mugs at 20.00 on invoice. `news()` is the gist of the shopper's new mail. */
  async function ordered(how = invoice, settings = undefined) {
    const shop = await open(settings);
    const mug = await shop.product('big-mug', 2000);
    const { id: saleId } = await shop.sell([mug(3)], how);
    const news = async () =>
      (await shop.posted()).filter(({ recipients }) => recipients[0] === buyer.email).map(gist);
    return { ...shop, mug, saleId, news };
  }
  const nothing = async () => undefined;
  const shipOne = ({ fulfilment, saleId, mug }) => fulfilment.ship({ saleId, lines: [mug()] });
  const pay = (amount) => (shop) => shop.checkout.recordPayment(shop.saleId, amount);
  const cancel = ({ checkout, saleId }) => checkout.cancel(saleId);
  const cancelRest = ({ fulfilment, saleId }) => fulfilment.cancelRest(saleId);
  const takeOff = (count) => (shop) =>
    shop.checkout.refund({ saleId: shop.saleId, lines: [shop.mug(count)] });
  const takeBack = ({ fulfilment, saleId, mug }) =>
    fulfilment.receiveReturn({ saleId, lines: [mug()], restock: true, refund: true });

  it.each([
    ['cancelled', nothing, cancel, `${cancelled}\n\nThere is nothing to pay.`],
    ['cancelled with its rest', nothing, cancelRest, `${cancelled}\n\nThere is nothing to pay.`],
    [
      'cancelled after a part was paid',
      pay(500),
      cancel,
      `${cancelled}\n\nThere is nothing to pay.\n\nWe will pay back $5.00.`,
    ],
    ['reduced', nothing, takeOff(1), `${reduced('$20.00')}\n\nStill to pay: $40.00\n${howToPay}`],
    [
      'reduced after a part was paid',
      pay(500),
      takeOff(1),
      `${reduced('$20.00')}\n\nStill to pay: $35.00\n${howToPay}`,
    ],
    ['reduced to nothing', nothing, takeOff(3), `${reduced('$60.00')}\n\nThere is nothing to pay.`],
    [
      'reduced by a return',
      shipOne,
      takeBack,
      `${reduced('$20.00')}\n\nStill to pay: $40.00\n${howToPay}`,
    ],
  ])('is mailed once when an unpaid invoice is %s', async (_, before, change, expected) => {
    const shop = await ordered();
    await before(shop).then(shop.posted);
    await change(shop);
    expect(await shop.news()).toEqual([expected]);
  });

  const notSent = 'Part of order 1001 is cancelled: We will not send:\n2 x big-mug';

  it.each([
    ['cancel', cancel],
    ['cancel-rest', cancelRest],
  ])('asks only for what has shipped after %s', async (_, change) => {
    const shop = await ordered();
    await shipOne(shop).then(shop.posted);
    await change(shop);
    const due = `\n\nStill to pay: $20.00\n${howToPay}`;
    expect((await shop.news()).sort()).toEqual([reduced('$40.00') + due, notSent + due]);
  });

  it.each([
    ['succeeded', ''],
    ['pending', '\n\nWe will pay back $40.00.'],
    ['failed', '\n\nWe will pay back $40.00.'],
  ])('names the rest that will not be sent when its refund is %s', async (status, promise) => {
    const shop = await ordered({});
    await shipOne(shop).then(shop.posted);
    shop.card.refund = async () => ({ status, reference: 're', reason: 'Card closed.' });
    await Promise.allSettled([cancelRest(shop)]);
    expect(await shop.news()).toContain(notSent + promise);
  });

  it('is in German too', async () => {
    const shop = await ordered(invoice, { web: { locales: ['de-DE'] } });
    await shop.posted();
    await takeOff(1)(shop);
    expect(await shop.news()).toEqual([
      expect.stringMatching(/^Neuer Betrag.*Noch zu zahlen: 40/s),
    ]);
    await cancel(shop);
    expect(await shop.news()).toEqual([expect.stringMatching(/storniert.*nichts zu zahlen/s)]);
  });

  it.each([
    ['a reduction', takeOff(1), 'Total: $60.00\n\nStill to pay: $40.00\nPay by'],
    ['payment', pay(6000), 'Total: $60.00\n\nThis has been paid.\n\n'],
    [
      'a reduction and the cancellation',
      (shop) => takeOff(1)(shop).then(() => cancel(shop)),
      'Total: $60.00\n\nWe have cancelled order 1001.\nThere is nothing to pay.\n\n',
    ],
  ])('is in a confirmation that goes out after %s', async (_, change, expected) => {
    const shop = await ordered();
    await change(shop);
    const news = await shop.news();
    expect(news.find((one) => one.startsWith('Your order'))).toContain(expected);
    expect(news.filter((one) => one.includes('Pay by')).length > 0).toBe(/Pay by/.test(expected));
  });

  it('is not mailed as a second refund when one is reopened, and is mailed when one fails', async () => {
    const { card, checkout, saleId, news } = await ordered({});
    const { refund } = await checkout.refund({ saleId, amount: 500 });
    expect(await news()).toHaveLength(2);
    const { sale, payment } = await checkout.get(saleId);
    const { reference } = payment;
    const outcome = { status: 'paid', reference, amount: sale.paid };
    async function report(status) {
      const state = { status, reference: refund.id, reason: 'Card closed.' };
      card.refund = async () => state;
      card.readNotification = async () => ({
        ...{ kind: 'news', attemptId: reference, outcome },
        refund: { refundId: refund.id, amount: refund.amount, ...state },
      });
      await checkout.notify('card', { body: Buffer.alloc(0), headers: {} });
      expect((await checkout.get(saleId)).refunds).toMatchObject([{ state: status }]);
      return news();
    }

    expect([await report('pending'), await report('succeeded')]).toEqual([[], []]);
    expect(await report('failed')).toEqual([
      expect.stringContaining('The refund of $5.00 that we wrote about has not gone through.'),
    ]);
    card.refund = async () => ({ status: 'succeeded', reference: 'another' });
    await checkout.refund({ saleId, amount: 500 });
    expect(await news()).toEqual([expect.stringContaining('We have refunded $5.00')]);
  });
});

it('gives a refused mail up at once, and names its sale', async () => {
  const smtp = await receiveMail({ refuse: true });
  const { sell, mug, deliver, outbox, discrepancies } = await open({ mail: { smtpUrl: smtp.url } });
  await sell([mug()]).then(deliver);
  expect(await outbox.backlog()).toEqual({ pending: 0, dead: 1 });
  expect(await discrepancies()).toEqual([
    expect.stringMatching(/Your order 1001.*550 Mailbox full/),
  ]);
});

describe('an erasure', () => {
  const [ann, bob] = ['ann@bücher.example', 'joann@bücher.example'];

  /** Ann has an account and sale 1001. Sale 1002 was made as a guest with her address, and 1003 is Bob's. */
  async function withMailFiles() {
    const mail = { smtpUrl: '', from: 'shop@example.com', folder: scratchFolder() };
    const shop = await open({ mail });
    const { signIn, sell, mug, fulfilment } = shop;
    const { customer } = await signIn.register({
      email: ann,
      name: 'Ann',
      password: 'correct horse',
    });
    const { customerId } = customer;
    await signIn.requestReset(ann);
    const sales = [];
    for (const who of [{ customerId, email: 'work@example.com' }, { email: ann }, { email: bob }])
      sales.push(await sell([mug()], who));
    await shop.deliver();
    // Release 0.1.0 wrote these, with no tag in their names.
    for (const [id, to, subject] of [
      ['evt_reset', ann, 'Neues Passwort wählen'],
      ['evt_1001', 'work@example.com', `Erstattung für ${'ü'.repeat(30)} Bestellung 1001`],
      ['evt_1002', 'ANN@bücher.example', 'Your order 1002'],
      ['evt_1003', bob, 'Your order 1003'],
    ])
      await createPostbox(mail)(id, { to, subject, text: `To: ${ann}` });

    const files = () => readdirSync(mail.folder).map((name) => name.replace(/^\w+\.\w+\./, 'new '));
    const finish = () => Promise.all(sales.map(({ id }) => fulfilment.ship({ saleId: id })));
    return { ...shop, customerId, sold: sales, finish, files: () => files().sort() };
  }

  it('by address removes all mail files of that person, but none while it is refused', async () => {
    const { privacy, files, finish } = await withMailFiles();
    const before = files();
    await expect(privacy.erase({ email: ann })).rejects.toMatchObject({ code: 'sale-unfinished' });
    expect(files()).toEqual(before);
    await finish();
    await privacy.erase({ email: ann });
    expect(files()).toEqual(['evt_1003.eml', 'new eml']);
  });

  it("of an account leaves the mail about a guest's sale to its unproven address", async () => {
    const { privacy, files, finish, customerId } = await withMailFiles();
    await finish();
    await privacy.erase({ customerId });
    expect(files()).toEqual(['evt_1002.eml', 'evt_1003.eml', 'new eml', 'new eml']);
  });

  it('by the ids of sales alone removes their files, tagged or not', async () => {
    const { holders, files, sold } = await withMailFiles();
    const references = [sold[0].id, sold[0].basketId];
    await holders.find(({ name }) => name === 'mail').erase({ references });
    expect(files()).not.toContain('evt_1001.eml');
    expect(files()).toEqual(expect.arrayContaining(['evt_1002.eml', 'evt_1003.eml']));
  });
});
