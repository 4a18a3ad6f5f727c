import { readdirSync } from 'node:fs';
import { asStaff, standIn, visitorAt } from '@mortise/module-testkit';
import { provide } from '@mortise/modules';
import { buyer, databases, receiveMail, scratchFolder } from '@mortise/testing';
import { Brand, SaleMailPart } from '@mortise/web-kit';
import { describe, expect, it } from 'vitest';
import { htmlOf } from './html.js';
import { open, web } from './shop.fixture.js';

const brand = standIn(Brand, { name: 'Pots & <Pans>' });
const invoice = { paymentMethod: 'invoice' };

it('keeps all text as text in HTML, with its line breaks, and links only to the web', () => {
  const typed = '<img src=x>"\nnext';
  const line = [
    typed,
    { kind: 'row', label: typed, value: typed, notes: [typed] },
    { kind: 'quote', label: typed, text: typed },
    { kind: 'address', label: typed, lines: [typed] },
    { kind: 'link', label: typed, url: 'javascript:alert(1)' },
    { kind: 'link', label: typed, url: 'https://a.example/"><img src=x>' },
  ];
  const html = htmlOf({ locale: 'en', subject: typed, paragraphs: [line] }, typed);
  expect(html).not.toContain('<img');
  expect(html).toContain('&lt;img src=x>&quot;<br/>next');
  expect(html.match(/href="[^"]*"/g)).toEqual(['href="https://a.example/&quot;>&lt;img src=x>"']);
});

it("writes to the shopper in the sale's language and to the merchant in the shop's", async () => {
  const mail = { from: 'shop@example.com', merchant: 'owner@example.com', orders: true };
  const { sell, mug, posted } = await open({ web, mail }, [brand]);
  const { id } = await sell([mug()], { ...invoice, locale: 'de-DE' });
  const mails = await posted();
  const [hers, ours] = [buyer.email, mail.merchant].map((to) =>
    mails.find(({ recipients }) => recipients[0] === to),
  );
  expect(hers).toMatchObject({ subject: 'Ihre Bestellung 1001', from: { name: 'Pots & <Pans>' } });
  expect(hers.html).toMatch(/lang="de-DE".*Pots &amp; &lt;Pans>.*10,00.*Bestellung ansehen/s);
  expect(hers.text).toMatch(/\n-- \nPots & <Pans>\n$/);
  expect(ours.subject).toBe('New order 1001: $10.00');
  expect(ours.text).toMatch(new RegExp(`not paid yet.*/admin/sales/${id}.*${buyer.email}`, 's'));
  expect(hers.messageId).not.toBe(ours.messageId);
});

it('sends the merchant no order while the shop has no address of theirs', async () => {
  const { sell, mug, posted } = await open({ mail: { orders: true } });
  await sell([mug()]);
  expect(await posted()).toMatchObject([{ recipients: [buyer.email] }]);
});

describe('a payment that arrives', () => {
  it.each(databases)('is mailed with what is left, on $name', async ({ newUrl }) => {
    const { sell, mug, posted, checkout } = await open({}, [], { url: await newUrl() });
    const { id } = await sell([mug()], invoice);
    await posted();
    await checkout.recordPayment(id, 400);
    expect(await posted()).toMatchObject([
      { text: expect.stringMatching(/received \$4.00.*Still to pay: \$6.00/s) },
    ]);
    await checkout.recordPayment(id, 600);
    expect(await posted()).toMatchObject([
      {
        subject: 'Payment received for order 1001',
        text: expect.stringMatching(/\$6.00.*Nothing is left/s),
      },
    ]);
  });

  it('is not mailed again when the confirmation has counted it', async () => {
    const { sell, mug, posted, checkout } = await open();
    await checkout.recordPayment((await sell([mug()], invoice)).id, 1000);
    expect(await posted()).toMatchObject([
      { text: expect.stringContaining('This has been paid.') },
    ]);
  });

  it('is mailed for a sale from before confirmations were recorded', async () => {
    const { sell, mug, posted, checkout, database, clock } = await open();
    const { id } = await sell([mug()], invoice);
    await posted();
    await database.tables().deleteFrom('mail_told_payments').execute();
    clock.advance(7200);
    await checkout.recordPayment(id, 1000);
    expect(await posted()).toMatchObject([{ subject: 'Payment received for order 1001' }]);
  });
});

it("carries other modules' additions, and waits for one that fails", async () => {
  const asked = [];
  const part = async ({ occasion, refundId }) => {
    if (asked.push([occasion, refundId]) === 1) throw new Error('Not yet.');
    const file = {
      filename: 'ä.pdf',
      contentType: 'application/pdf',
      content: Uint8Array.of(0, 255),
    };
    return {
      paragraphs: ['See the file.'],
      links: [{ label: 'Help', path: '/help' }],
      attachments: [file],
    };
  };
  const { sell, mug, posted, clock, checkout } = await open({ web }, [
    provide(SaleMailPart, { create: () => part }),
  ]);
  const { id } = await sell([mug()]);
  expect(await posted()).toEqual([]);
  clock.advance(600);
  const [{ text, html, attachments }] = await posted();
  expect(text).toMatch(/See the file\..*\nHelp: https:\/\/shop.example\/help\n/s);
  expect(html).toContain('href="https://shop.example/help"');
  expect(
    attachments.map(({ filename, content }) => [filename, ...new Uint8Array(content)]),
  ).toEqual([['ä.pdf', 0, 255]]);
  const { refund } = await checkout.refund({ saleId: id, amount: 100 });
  await posted();
  expect(asked.slice(1)).toEqual([
    ['confirmation', undefined],
    ['refund', refund.id],
  ]);
});

it("keeps another module's mail in the folder until its topic is erased", async () => {
  const folder = scratchFolder();
  const { mailer, holders } = await open({ mail: { smtpUrl: '', folder } });
  const topic = { id: 'note_1', isErased: async () => false };
  const mail = {
    locale: 'en',
    subject: 'Hi',
    blocks: [{ kind: 'quote', label: 'A', text: 'B' }],
    topic,
  };
  await expect(mailer.send({ ...mail, id: '../x' })).rejects.toThrow('only letters');
  await mailer.send({ ...mail, id: 'note_1' });
  expect(readdirSync(folder)).toHaveLength(1);
  await holders.find(({ name }) => name === 'mail').erase({ references: ['note_1'] });
  expect(readdirSync(folder)).toEqual([]);
});

describe('the test mail', () => {
  it('goes to the merchant, for staff who may send it', async () => {
    const { address, posted, steps } = await open(
      { mail: { from: 'Kiln <kiln@example.com>' } },
      [],
      { hasScreens: true },
    );
    expect((await visitorAt(address, asStaff('sales.view')).open('/admin/mail')).status).toBe(403);
    const page = await visitorAt(address, asStaff('mail.test')).submit('/admin/mail');
    expect(page.text).toContain('accepted a test mail for kiln@example.com');
    expect(await posted()).toMatchObject([{ recipients: ['kiln@example.com'] }]);
    expect(steps[0].isDone()).toBe(true);
  });

  it("fails with the server's reason, and without its password", async () => {
    const smtpUrl = (await receiveMail()).url.replace('//', '//shop:sesame@');
    const { address, steps } = await open({ mail: { smtpUrl } }, [], { hasScreens: true });
    const page = await visitorAt(address, asStaff()).submit('/admin/mail');
    expect([page.status, page.html.includes('sesame'), steps[0].isDone()]).toEqual([
      503,
      false,
      false,
    ]);
  });
});
