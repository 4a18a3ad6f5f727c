import { asStaff, codeOf, ok } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { guest, open, usd } from '../balances.fixture.js';

const [ada, bob] = [{ customerId: 'cust_ada' }, { customerId: 'cust_bob' }];
const PATH = '/api/admin/customers/cust_ada/store-credit';

describe.each(databases)('on $name', ({ newUrl }) => {
  it('serves only the customer whose credit it is', async () => {
    const { credit, cards, grant, issue, pay } = await open(await newUrl());
    await grant('cust_ada', 500);
    const { account } = await credit.lookUp({}, ada);
    await expect(credit.lookUp({}, guest)).rejects.toMatchObject({
      code: 'store-credit-needs-sign-in',
    });
    await expect(credit.lookUp({}, bob)).rejects.toMatchObject({ code: 'no-store-credit' });
    for (const [method, payer] of [
      [credit, guest],
      [credit, bob],
      [cards, ada],
    ]) {
      expect(await method.balanceOf(account, payer)).toEqual(usd(0));
      expect((await pay(method, account, usd(100), payer)).amount).toBe(0);
    }
    expect((await pay(credit, (await issue(500)).id, usd(100), ada)).amount).toBe(0);
    expect((await pay(credit, account, money(100, 'EUR'), ada)).amount).toBe(0);

    const offers = () => Promise.all([ada, bob, guest].map((payer) => credit.isOffered(payer)));
    expect(await offers()).toEqual([true, false, false]);
    expect((await pay(credit, account, usd(900), ada)).amount).toBe(500);
    expect(await offers()).toEqual([false, false, false]);
  });

  it('opens one account for first grants that race, and none for a refused one', async () => {
    const { admin, grant, stored } = await open(await newUrl());
    expect(await codeOf(admin.post(PATH, { amount: -1 }))).toBe('balance-too-low');
    expect(await stored()).not.toContain('cust_ada');
    expect(await ok(admin.get(PATH))).toEqual({ ...ada, balance: 0, currency: 'USD', ledger: [] });
    // The first round opens the pool's connections, so that the second truly races.
    for (const id of ['cust_bob', 'cust_ada'])
      await Promise.all(Array.from({ length: 8 }, () => grant(id, 100)));
    expect((await stored()).match(/cust_\w+/g).sort()).toEqual(['cust_ada', 'cust_bob']);
    expect((await grant('cust_ada', -50)).balance).toBe(750);
  });

  it('exports it, and on erasure writes it off and keeps the entries without the person', async () => {
    const shop = await open(await newUrl());
    const { credit, grant, pay, personalData, database, staff } = shop;
    await grant('cust_ada', 500, 'Sorry about your teapot');
    await grant('cust_bob', 100, 'Referred by ADA@example.com');
    const prize = await shop.issue(900, { note: 'For ada@example.com' });
    const other = await shop.issue(900, { note: 'For nada@example.com' });
    const { account } = await credit.lookUp({}, ada);
    const part = await pay(credit, account, usd(200), ada);
    expect(await personalData.exportFor({ email: 'ada@example.com' })).toEqual([]);
    expect(await personalData.exportFor(ada)).toMatchObject([
      {
        balance: 300,
        currency: 'USD',
        ledger: [{ amount: 500, note: 'Sorry about your teapot' }, { amount: -200 }],
      },
    ]);

    await database.transaction(() => personalData.erase({ ...ada, email: 'ada@example.com' }));
    expect(await shop.stored()).not.toMatch(/cust_ada|teapot|\bada@/i);
    expect(await shop.card(prize.id)).toMatchObject({ balance: 900, note: '' });
    expect((await shop.card(other.id)).note).toBe('For nada@example.com');

    // A later refund stays on the books, where staff see it and no shopper can spend it.
    await part.giveBack(200, 'refund');
    for (const payer of [ada, guest])
      expect((await pay(credit, account, usd(1), payer)).amount).toBe(0);
    const page = await (await staff().open('/admin/store-credit')).follow('An erased customer');
    const { rows } = await page.submit(account, { amount: '-2', reason: 'Paid out' });
    expect(rows.map((row) => `${row[1]} ${row[4]}`)).toEqual([
      'Adjusted -$2.00',
      'Refunded $2.00',
      'Written off at erasure -$3.00',
      'Paid -$2.00',
      'Adjusted $5.00',
    ]);
    expect((await staff().open('/admin/store-credit')).rows).toEqual([['cust_bob', '$1.00']]);
    expect(await shop.discrepancies()).toEqual([]);
  });
});

it("is granted on the customer's page, and shown in their account", async () => {
  const { staff } = await open();
  const account = async (id) => (await staff().open(`/slots/account?of=${id}&locale=de`)).text;
  const page = await staff().open('/admin/customers/cust_ada');
  const refused = await page.submit('/cust_ada', { amount: 'ten' });
  expect([refused.status, refused.fields.amount]).toEqual([400, 'ten']);
  const granted = await refused.submit('/cust_ada', { amount: '10', reason: 'Late parcel' });
  expect([granted.path, granted.rows[0].slice(3)]).toEqual([page.path, ['Late parcel', '$10.00']]);
  expect(await account('cust_ada')).toMatch(/^Kundenguthaben.*10,00\s\$ einlösen/);
  expect(await account('cust_bob')).toBe('');
});

it.each(databases)(
  'is granted once for a form that is sent twice at once, on $name',
  async ({ newUrl }) => {
    const { staff, admin } = await open(await newUrl());
    const page = await staff().open('/admin/customers/cust_ada');
    const answers = await Promise.all([1, 2].map(() => page.submit('/cust_ada', { amount: '10' })));
    expect(answers.map(({ status }) => status).toSorted()).toEqual([200, 409]);
    expect((await ok(admin.get(PATH))).balance).toBe(1000);
  },
);

it('is listed with a link to its customer, for staff who may see customers', async () => {
  const { staff, grant } = await open();
  await grant('cust_ada', 500);
  const followed = async (link, ...more) =>
    (await (await staff('store-credit.view', ...more).open('/admin/store-credit')).follow(link))
      .path;
  expect(await followed('cust_ada', 'customers.view')).toBe('/admin/customers/cust_ada');
  for (const link of ['cust_ada', '$5.00'])
    expect(await followed(link)).toMatch(/^\/admin\/store-credit\/credit_/);
});

it('needs a permission to be seen, and another to be changed', async () => {
  const { staff, api, grant } = await open();
  await grant('cust_ada', 500);
  const panel = (...more) => staff('customers.view', ...more).open('/admin/customers/cust_ada');
  expect((await panel()).text).toBe('');
  expect(await panel('store-credit.view')).toMatchObject({
    text: expect.stringContaining('$5.00'),
    html: expect.not.stringContaining('<form'),
  });
  const answers = await Promise.all([
    api.get(PATH, undefined, asStaff('customers.view')),
    api.post(PATH, { amount: 1 }, asStaff('store-credit.view')),
    ...['customers/cust_ada', 'any'].map((end) =>
      staff('store-credit.view').send(`/admin/store-credit/${end}`, { method: 'POST' }),
    ),
  ]);
  expect(answers.map(({ status }) => status)).toEqual([403, 403, 403, 403]);
});

it('says so if there is no such customer', async () => {
  const { admin, stored } = await open();
  const path = '/api/admin/customers/nobody/store-credit';
  expect(await codeOf(admin.post(path, { amount: 500 }))).toBe('customer-not-found');
  expect(await codeOf(admin.get(path))).toBe('customer-not-found');
  expect(await stored()).not.toContain('nobody');
});
