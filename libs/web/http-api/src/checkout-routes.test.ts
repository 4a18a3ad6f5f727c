import { checkoutModule } from '@mortise/checkout';
import { codeOf, ok, standIn } from '@mortise/module-testkit';
import { MortiseError } from '@mortise/modules';
import { money } from '@mortise/money';
import { PartPaymentMethod, PaymentMethod } from '@mortise/payment-method';
import { buyer, databases } from '@mortise/testing';
import { sql } from 'kysely';
import { expect, it } from 'vitest';
import { openApi } from './api.fixture.js';

const code = { name: 'code', label: 'Code', maxLength: 8, required: true, secret: true };
const desk = { name: 'desk', label: 'Desk', maxLength: 8 };
const voucher = (given) => ({ method: 'voucher', input: { code: given } });

/** Vouchers by code, and the method `counter`, which costs 2.00 and serves only the US. */
async function withMethods(options) {
  const codes = ['SESAME', 'XYZZY'];
  // The balances are in the database, so that a refused checkout takes nothing.
  const run = (statement) => statement.execute(shop.database.tables());
  const balanceOf = async (account) =>
    (await run(sql`select amount from http_api_vouchers where id = ${account}`)).rows[0].amount;
  const move = (account, by) =>
    run(sql`update http_api_vouchers set amount = amount + ${by} where id = ${account}`);
  const vouchers = {
    ...{ id: 'voucher', label: 'Voucher', inputs: [code] },
    async lookUp(input) {
      const account = codes.indexOf(input.code);
      if (account < 0) throw new MortiseError('invalid', 'invalid-coupon', 'No such voucher.');
      return { account: String(account), label: `Voucher ${account}` };
    },
    balanceOf: async (account) => money(await balanceOf(account), 'USD'),
    async take({ account }, most) {
      const amount = Math.min(most.amount, await balanceOf(account));
      await move(account, -amount);
      return money(amount, 'USD');
    },
    giveBack: async ({ account }, { amount }) => void (await move(account, amount)),
  };
  const points = {
    ...{ ...vouchers, id: 'points', label: 'Points', inputs: undefined },
    isOffered: async ({ customerId }) => customerId !== null,
  };
  const asked = [];
  const counter = {
    ...{ id: 'counter', label: 'Counter', inputs: [desk, { ...code, required: false }] },
    feeFor: () => ({ amount: money(200, 'USD') }),
    objectionTo: ({ order }) => ((order.country ?? 'US') === 'US' ? undefined : 'Not there.'),
    start: async (request) =>
      asked.push(request) && { status: 'paid', reference: 'r', amount: request.amount },
  };
  const standIns = [
    standIn(PaymentMethod, counter),
    standIn(PartPaymentMethod, vouchers),
    standIn(PartPaymentMethod, points),
  ];
  const shop = await openApi({ ...options, standIns });
  await run(sql`create table http_api_vouchers (id text, amount integer)`);
  await run(sql`insert into http_api_vouchers values ('0', 400), ('1', 5000)`);
  return { ...shop, balanceOf, asked };
}

it('lists methods with their inputs, and for a basket those that can pay it with their fees', async () => {
  const { api, mug, basket, register } = await withMethods();
  const listed = async (query = '', client = api) =>
    (await ok(client.get(`/api/payment-methods${query}`))).items;
  const ids = async (...given) => (await listed(...given)).map(({ id }) => id);
  expect(await listed()).toEqual([
    { id: 'card', label: 'Card' },
    { id: 'invoice', label: 'Invoice' },
    { id: 'counter', label: 'Counter', inputs: [desk, { ...code, required: false }] },
    { id: 'voucher', label: 'Voucher', inputs: [code], isPart: true },
  ]);
  expect(await ids('', await register())).toContain('points');
  const query = `?basketId=${(await basket([mug()])).id}`;
  expect((await listed(query)).map(({ fee }) => fee)).toEqual([
    undefined,
    undefined,
    200,
    undefined,
  ]);
  expect(await ids(`${query}&country=de`)).toEqual(['card', 'invoice', 'voucher']);
});

it("quotes a method's fee, and charges the total that it quoted", async () => {
  const { api, mug, basket, pay } = await withMethods();
  const opened = await basket([mug()]);
  const quote = (method) => api.get(`/api/baskets/${opened.id}?paymentMethod=${method}`);
  for (const method of ['', 'card', 'voucher'])
    expect(await ok(quote(method))).toMatchObject({ fees: [], totals: { fees: 0, total: 1000 } });
  expect((await quote('barter')).body).toMatchObject({
    code: 'unknown-payment-method',
    detail: expect.stringContaining('"barter"'),
  });
  const { totals, fees } = await ok(quote('counter'));
  expect([totals, ...fees]).toMatchObject([
    { fees: 200, total: 1200 },
    { amount: 200, tax: 0 },
  ]);
  const order = (expectedTotal) => pay(opened, { paymentMethod: 'counter', expectedTotal });
  expect(await codeOf(order(1000))).toBe('total-changed');
  expect(await ok(order(1200))).toMatchObject({ totals, fees, paid: 1200 });
});

it.each(databases)(
  'takes parts first, and shows where a refund went, on $name',
  async ({ newUrl }) => {
    const { admin, mug, basket, pay, balanceOf } = await withMethods({ url: await newUrl() });
    const opened = await basket([mug()]);
    const partPayments = [voucher('SESAME')];
    expect(await codeOf(pay(opened, { partPayments, expectedRest: 1 }))).toBe('total-changed');
    const sale = await ok(pay(opened, { partPayments, expectedRest: 600 }));
    expect(sale).toMatchObject({ paid: 1000, paymentStatus: 'paid', payment: { method: 'card' } });
    const part = { method: 'voucher', label: 'Voucher 0', amount: 400 };
    expect(sale.partPayments).toEqual([{ ...part, returned: 0, sentByHand: 0 }]);

    const after = await ok(admin.post(`/api/admin/sales/${sale.id}/refunds`, { amount: 1000 }));
    expect(after.partPayments).toEqual([{ ...part, returned: 400, sentByHand: 0 }]);
    expect(after.refunds[0].to.toSorted((a, b) => a.amount - b.amount)).toEqual([
      { ...part, byHand: false },
      { method: 'card', amount: 600, byHand: false },
    ]);
    expect(await balanceOf('0')).toBe(400);
  },
);

it('does not count as returned what the merchant sent by hand', async () => {
  const { admin, mug, basket, pay } = await withMethods();
  const { id } = await ok(pay(await basket([mug()]), { partPayments: [voucher('XYZZY')] }));
  await ok(admin.post(`/api/admin/sales/${id}/cancel`));
  expect(await ok(admin.post(`/api/admin/sales/${id}/owed/confirm`, {}))).toMatchObject({
    partPayments: [{ returned: 0, sentByHand: 1000 }],
    refunds: [{ to: [{ method: 'voucher', byHand: true }] }],
  });
});

it('gives a repeated key its first sale, whatever its code and however that sale has ended', async () => {
  const { api, card, mug, basket, pay, balanceOf } = await withMethods();
  card.start = async () => ({ status: 'redirect', reference: 'r', url: 'https://bank.example/' });
  card.cancel = async () => ({ status: 'failed', cause: 'cancelled' });
  const opened = await basket([mug()]);
  const order = (given) =>
    pay(opened, { partPayments: [voucher(given)] }, { 'idempotency-key': 'one' });
  const first = await ok(order('SESAME'));
  expect(await order('XYZZY')).toMatchObject({ status: 200, body: first });
  await ok(api.post(`/api/sales/${first.id}/abandon`));
  expect(await order('SESAME')).toMatchObject({
    status: 200,
    body: { id: first.id, status: 'cancelled' },
  });
  expect([await balanceOf('0'), await balanceOf('1')]).toEqual([400, 5000]);
});

it('needs no method if the parts pay it all', async () => {
  const { mug, basket, pay } = await withMethods();
  const opened = await basket([mug()]);
  const order = (...codes) =>
    pay(opened, { paymentMethod: undefined, partPayments: codes.map(voucher) });
  expect((await order()).body.detail).toBe(
    'body.paymentMethod: Give a paymentMethod, or partPayments.',
  );
  expect((await order('SESAME')).body).toMatchObject({ code: 'payment-incomplete', rest: 600 });
  expect(await ok(order('SESAME', 'XYZZY'))).toMatchObject({
    ...{ status: 'completed', paid: 1000, payment: null },
    partPayments: [{ amount: 400 }, { amount: 600 }],
  });
});

it("tells a method the customer of this request's token, and never the basket's or the body's", async () => {
  const { api, mug, basket, register, asked } = await withMethods({
    settings: { web: { locales: ['en-US', 'de-DE'] } },
  });
  const own = await register();
  const body = { ...buyer, paymentMethod: 'counter', customerId: own.id, locale: 'fr' };
  for (const [client, headers] of [
    [own, { 'accept-language': 'fr, de;q=0.5' }],
    [api, {}],
  ])
    await ok(
      client.post(`/api/baskets/${(await basket([mug()], own)).id}/checkout`, body, headers),
    );
  expect(asked.map(({ order }) => [order.customerId, order.locale])).toEqual([
    [own.id, 'de-DE'],
    [null, undefined],
  ]);
});

it('refuses input that no method declared, and documents what they did', async () => {
  const { api, mug, basket, pay } = await withMethods();
  const opened = await basket([mug()]);
  const faults = async (more) => Object.keys((await pay(opened, more)).body.fields);
  expect(await faults({ paymentInput: { desk: '1' } })).toEqual(['paymentInput.desk']);
  expect(await faults({ partPayments: [{ method: 'voucher' }] })).toEqual([
    'partPayments.0.input.code',
  ]);
  const { paths } = await ok(api.get('/api/openapi.json'));
  const { content } = paths['/api/baskets/{id}/checkout'].post.requestBody;
  const { paymentInput, partPayments } = content['application/json'].schema.properties;
  const ofVoucher = { description: 'For voucher: Code', maxLength: 8, writeOnly: true };
  expect(partPayments.items.properties.input.properties).toMatchObject({ code: ofVoucher });
  expect(paymentInput.properties).toMatchObject({
    desk: { description: 'For counter: Desk' },
    code: { anyOf: [{ description: 'For counter: Code' }, ofVoucher] },
  });
});

it('leaves no trace of a secret input in an answer, the log or the stored keys', async () => {
  const { api, mug, basket, pay, logger, database, asked } = await withMethods();
  const answers = [await pay(await basket([mug()]), { partPayments: [voucher('PLUGH')] })];
  for (const [part, secret] of [
    ['SESAME', 'FROTZ'],
    ['XYZZY', 'REZROV'],
  ]) {
    const paymentInput = { desk: '7', code: secret };
    const order = { paymentMethod: 'counter', paymentInput, partPayments: [voucher(part)] };
    answers.push(await pay(await basket([mug(6)]), order, { 'idempotency-key': 'one' }));
  }
  answers.push(await api.post('/api/baskets/x/checkout', '{"paymentInput":{"code":PLUGH}}'));
  expect(answers.map(({ status }) => status)).toEqual([400, 201, 201, 400]);
  expect(asked[0].input).toEqual({ desk: '7', code: 'FROTZ' });
  expect(answers[1].body.payment.input).toEqual([{ name: 'desk', label: 'Desk', value: '7' }]);

  const stored = await database.tables().selectFrom('http_api_answers').selectAll().execute();
  expect(stored[1].fingerprint).toBe(stored[0].fingerprint);
  expect(logger.entries.filter(({ route }) => route?.endsWith('/checkout'))).toHaveLength(4);
  expect(JSON.stringify([answers, stored, logger.entries])).not.toMatch(
    /PLUGH|SESAME|XYZZY|FROTZ|REZROV/,
  );
});

it('lists and checks methods beside a checkout that has no PaymentChoices', async () => {
  const provides = checkoutModule.provides.filter(
    ({ service }) => service.name !== 'PaymentChoices',
  );
  const { api, mug, basket } = await openApi({ checkout: { ...checkoutModule, provides } });
  const { id } = await basket([mug()]);
  expect((await ok(api.get(`/api/payment-methods?basketId=${id}`))).items).toHaveLength(2);
  expect((await ok(api.get(`/api/baskets/${id}?paymentMethod=card`))).totals.fees).toBe(0);
  expect(await codeOf(api.get(`/api/baskets/${id}?paymentMethod=x`))).toBe(
    'unknown-payment-method',
  );
});
