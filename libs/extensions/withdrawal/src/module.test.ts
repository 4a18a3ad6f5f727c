import { basketModule } from '@mortise/basket';
import { catalogModule } from '@mortise/catalog';
import { checkoutModule } from '@mortise/checkout';
import { inventoryModule } from '@mortise/inventory';
import {
  asStaff,
  serveShop,
  slotAt,
  standIn,
  standInHosts,
  visitorAt,
} from '@mortise/module-testkit';
import { defineModule, wrap } from '@mortise/modules';
import { PersonalData } from '@mortise/personal-data';
import { Sales, saleModule } from '@mortise/sale';
import { buyer, databases } from '@mortise/testing';
import * as web from '@mortise/web-kit';
import { expect, it } from 'vitest';
import { withdrawalModule, withdrawalQueueModule } from './index.js';

const selling = [catalogModule, inventoryModule, basketModule, saleModule, checkoutModule];
const details = { name: 'Ann <Lee>', orderNumber: '#1001', email: buyer.email, goods: '' };

/** A shop with sale 1001. `posted()` takes the mail that has come since it was last called. */
async function open({ url, enabled = true, maxTries = 100, more = [] } = {}) {
  const mails = [];
  const mailer = { send: async (mail) => void mails.push(mail) };
  const shop = await serveShop(withdrawalQueueModule, {
    url,
    beside: [withdrawalModule, ...selling, web.webKitModule, standInHosts(web), ...more],
    standIns: [standIn(web.Mailer, { send: (mail) => mailer.send(mail) })],
    settings: { withdrawal: { enabled }, web: { maxTries, rateLimit: true } },
    wanted: { holders: PersonalData, parts: web.SaleMailPart },
  });
  const sale = await shop.sell([(await shop.product('mug', 1000))()], { customerId: 'ann' });
  const staff = visitorAt(shop.address, asStaff());
  return {
    ...{ ...shop, sale, staff, mailer },
    confirm: (more) =>
      visitorAt(shop.address).open('/withdrawal/confirm', {
        method: 'POST',
        body: new URLSearchParams({ ...details, ...more }),
      }),
    posted: () => shop.deliver().then(() => mails.splice(0)),
    queue: async (query = '') => (await staff.open(`/admin/withdrawals${query}`)).rows,
  };
}
const wordsOf = ({ blocks }) => blocks.map(({ text }) => text).join('\n');

it('has no form and no link until it is chosen', async () => {
  const { address, parts, confirm } = await open({ enabled: false });
  expect([
    (await confirm()).status,
    (await slotAt(address, web.slots.footerLinks)).text,
    parts,
  ]).toEqual([404, '', []]);
});

it('takes a declaration in two steps, confirms it by mail, and queues it', async () => {
  const { address, sale, staff, posted, queue, parts } = await open();
  const [link] = (await parts[0]({ occasion: 'confirmation', sale, t: String })).links;
  expect((await slotAt(address, web.slots.sale, { sale })).html).toContain(link.path);
  const german = { 'accept-language': 'de' };
  expect((await slotAt(address, web.slots.footerLinks, {}, german)).text).toBe(
    'Vertrag widerrufen',
  );
  const form = await visitorAt(address, german).open(link.path);
  const refused = await form.submit('/withdrawal', { email: 'ann', goods: 'One\nmug' });
  expect([refused.status, refused.fields]).toMatchObject([
    400,
    { orderNumber: '1001', email: 'ann' },
  ]);
  const review = await refused.submit('/withdrawal', {
    name: details.name,
    email: buyer.email.toUpperCase(),
  });
  expect(review.text).toMatch(/Ann <Lee>.*Widerruf bestätigen/);
  expect((await review.submit('/change')).fields.name).toBe(details.name);
  expect([await posted(), await queue()]).toEqual([[], []]);

  await review.submit('/confirm');
  const mails = await posted();
  expect(wordsOf(mails.find(({ to }) => to))).toMatch(
    /1\. Januar 2030 um 00:00:00 UTC.*Ann <Lee>\n1001\n.*One\nmug/s,
  );
  expect(mails.find(({ to }) => !to).subject).toBe('A shopper has withdrawn from an order');
  const slotText = async (slot, who = asStaff()) =>
    (await slotAt(address, slot, { sale }, who)).text;
  expect(await slotText(web.slots.adminSaleTop)).toContain('not been handled');
  expect(await slotText(web.slots.adminDashboardTop)).toBe('Withdrawals to handle: 1');
  expect(await slotText(web.slots.adminDashboardTop, asStaff('sales.view'))).toBe('');

  const one = await (await staff.open('/admin/withdrawals')).follow((await queue())[0][0]);
  expect(one.html).toMatch(new RegExp(`confirmed by mail.*/admin/sales/${sale.id}`));
  expect((await visitorAt(address, asStaff('sales.view')).open(one.path)).status).toBe(403);
  const reader = visitorAt(address, asStaff('withdrawals.view'));
  expect((await reader.send(`${one.path}/handled`, { method: 'POST' })).status).toBe(403);
  await one.submit('/handled');
  expect([(await queue()).length, (await queue('?status=handled')).length]).toEqual([0, 1]);
  await staff.submit(one.path, {}, '/reopen');
  expect(await queue()).toHaveLength(1);
});

it.each(databases)(
  'counts one sent twice as one, and loses no receipt, on $name',
  async ({ newUrl }) => {
    const { confirm, posted, queue, mailer, clock } = await open({ url: await newUrl() });
    await Promise.all([confirm(), confirm(), confirm({ orderNumber: '1001' })]);
    const { send } = mailer;
    mailer.send = () => Promise.reject(new Error('The server is down.'));
    await posted();
    mailer.send = send;
    clock.advance(600);
    const mails = await posted();
    expect([mails.length, (await queue()).length]).toEqual([2, 1]);
    expect(wordsOf(mails[0])).toContain('12:00:00');
  },
);

it("keeps one that matches no order, answers alike, and mails a stranger nobody's words", async () => {
  const { confirm, posted, queue, staff } = await open();
  const [real, wrong] = [await confirm(), await confirm({ orderNumber: '#1002' })];
  expect([wrong.status, wrong.html.replace('1002', '1001')]).toEqual([200, real.html]);
  const email = 'stranger@example.com';
  await confirm({ email, name: 'Visit pills.example', orderNumber: 'pills 1001', goods: 'Pills' });
  await confirm({ email, name: "Dr. Zoë O'Neil" });
  const words = (await posted())
    .filter(({ to }) => to === email)
    .map(wordsOf)
    .join();
  expect(words).not.toMatch(/pills/i);
  expect(words).toContain("Dr. Zoë O'Neil\n#1001");
  expect((await queue()).map((row) => row[2].includes('No match'))).toEqual([
    false,
    true,
    true,
    true,
  ]);
  expect(await staff.open('/admin/withdrawals/none')).toMatchObject({ status: 404 });
});

it('limits mail to a mailbox, to all strangers and by client, and still confirms to a buyer', async () => {
  const { confirm, posted, queue } = await open({ maxTries: 31 });
  const receipts = async () => (await posted()).filter(({ to }) => to).length;
  for (let n = 0; n < 5; n++) await confirm({ email: `Some.one+${n}@example.com` });
  expect(await receipts()).toBe(3);
  for (let n = 0; n < 20; n++) await confirm({ email: `other${n}@example.com` });
  expect(await receipts()).toBe(17);
  for (let n = 0; n < 5; n++) await confirm({ orderNumber: `${n}` });
  await confirm();
  expect([await receipts(), (await queue()).length]).toEqual([4, 31]);
  expect(await confirm({ goods: 'More' })).toMatchObject({
    status: 429,
    fields: { goods: 'More' },
  });
});

it("exports and erases a person's declarations, but not one that awaits the merchant", async () => {
  const { confirm, holders, staff, queue, posted } = await open();
  const data = holders.find(({ name }) => name === 'withdrawals');
  for (const more of [{}, { orderNumber: '7' }, { email: 'other@example.com' }])
    await confirm(more);
  expect(await data.exportFor({ customerId: 'ann' })).toMatchObject([details]);
  const person = { email: buyer.email };
  await expect(data.erase(person)).rejects.toMatchObject({ code: 'sale-unfinished' });
  const [id] = await data.referencesTo(person);
  await staff.submit(`/admin/withdrawals/${id}`, {}, '/handled');
  await data.erase(person);
  expect([await data.exportFor(person), (await queue()).length]).toEqual([[], 1]);
  expect((await posted()).map(wordsOf).join()).not.toContain(buyer.email);
});

it("sends the receipt in the name of the sale's market, and the alert in the shop's", async () => {
  const create = () => ({ get: { after: (sale) => ({ ...sale, market: 'jp' }) } });
  const inJapan = defineModule({ name: 'in-japan', wraps: [wrap(Sales, { order: 0, create })] });
  const { confirm, posted } = await open({ more: [inJapan] });
  await confirm();
  const scopes = (await posted()).map(({ to = 'merchant', scope }) => [to, scope]);
  expect(Object.fromEntries(scopes)).toStrictEqual({ [buyer.email]: 'jp', merchant: undefined });
});
