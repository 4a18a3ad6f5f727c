import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { buyer, databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { codeOf, ok, runningShop } from './running-shop.fixture.js';

const password = 'a long password';

describe.each(databases)('customers on $name', ({ newUrl }) => {
  async function open(settings) {
    const shop = await runningShop(await newUrl(), { settings });
    async function register(email, more) {
      const session = await ok(
        shop.api.post('/api/customers', { email, password, name: 'Test Shopper', ...more }),
      );
      return { ...shop.as(session), id: session.customer.id };
    }
    return { ...shop, register, mug: await shop.product('mug', 1190) };
  }

  it("shows a customer their own sales and addresses, and nobody else's", async () => {
    const { register, basket, pay, mug, api, admin } = await open();
    const [own, other] = [await register(buyer.email), await register('other@example.com')];
    await ok(pay(await basket([mug()])));
    const later = await basket([mug()]);
    await ok(own.put(`/api/baskets/${later.id}/customer`));
    const sale = await ok(pay(later));
    const { id } = await ok(own.post('/api/account/addresses', buyer.shippingAddress));

    expect((await ok(own.get('/api/account/sales'))).items.map((one) => one.id)).toEqual([sale.id]);
    for (const list of ['sales', `sales?customerId=${own.id}`, 'addresses'])
      expect((await ok(other.get(`/api/account/${list}`))).items).toEqual([]);
    expect(await codeOf(other.put(`/api/account/addresses/${id}`, buyer.shippingAddress))).toBe(
      'address-not-found',
    );
    await other.delete(`/api/account/addresses/${id}`);
    expect((await ok(own.get('/api/account/addresses'))).items).toHaveLength(1);
    for (const client of [api, admin])
      expect(await codeOf(client.get('/api/account'))).toBe('unauthenticated');
    expect(await codeOf(own.get('/api/admin/customers'))).toBe('unauthenticated');
    expect(await codeOf(own.put('/api/account', { group: 'trade' }))).toBe('invalid-request');
  });

  it('offers invoice to businesses only, and exempts one that the merchant has approved', async () => {
    const { register, basket, pay, mug, admin } = await open({
      checkout: { offer: { invoice: 'group:business' } },
      tax: { pricesIncludeTax: true },
    });
    await ok(admin.post('/api/admin/tax-rates', { country: 'US', percent: 19 }));
    const [person, firm] = [
      await register('p@example.com'),
      await register('f@example.com', { company: 'Firm', taxId: 'X1', taxExempt: true }),
    ];
    const invoice = async (client) =>
      (await pay(await basket([mug()], '', client), { paymentMethod: 'invoice' })).body;
    for (const client of [undefined, person])
      expect((await invoice(client)).code).toBe('unknown-payment-method');
    expect((await invoice(firm)).totals).toMatchObject({ total: 1190, tax: 190 });
    await ok(admin.put(`/api/admin/customers/${firm.id}`, { taxExempt: true }));
    await ok(firm.put('/api/account', { name: 'Another Buyer' }));
    expect((await invoice(firm)).totals).toMatchObject({ total: 1000, tax: 0 });
    expect((await ok(firm.put('/api/account', { taxId: 'X2' }))).taxExempt).toBe(false);
  });

  it('resets a password by mail', async () => {
    const { register, api, outbox, folder } = await open();
    const own = await register(buyer.email);
    for (const email of [buyer.email, 'nobody@example.com'])
      expect((await api.post('/api/password-resets', { email })).status).toBe(202);
    await outbox.dispatch();
    await outbox.idle();
    const mails = readdirSync(folder).map((name) =>
      readFileSync(join(folder, name), 'utf8').replaceAll('=\r\n', '').replaceAll('=\n', ''),
    );
    expect(mails).toHaveLength(1);
    await ok(
      api.put('/api/password-resets', {
        token: /reset_\w+/.exec(mails[0])[0],
        password: 'a new password',
      }),
    );
    expect(await codeOf(own.get('/api/products'))).toBe('unauthenticated');
    await ok(api.post('/api/sessions', { email: buyer.email, password: 'a new password' }));
  });

  it('exports and erases a person, once their sales are finished, and keeps the books', async () => {
    const { register, basket, pay, mug, api, admin, discrepancies } = await open();
    const own = await register(buyer.email);
    await ok(own.post('/api/account/addresses', buyer.shippingAddress));
    const sales = [
      await ok(pay(await basket([mug()], '', own))),
      await ok(pay(await basket([mug()]))),
    ];
    expect(await ok(own.get('/api/account/export'))).toMatchObject({
      account: { email: buyer.email },
      addresses: [buyer.shippingAddress],
      purchases: [{ sale: { id: sales[0].id } }],
    });
    expect(
      (await ok(admin.get('/api/admin/personal-data?email=SHOPPER@example.com'))).purchases,
    ).toHaveLength(2);

    expect(await codeOf(own.post('/api/account/erase', { password }))).toBe('sale-unfinished');
    for (const { id } of sales) await ok(admin.post(`/api/admin/sales/${id}/shipments`, {}));
    expect(await codeOf(own.post('/api/account/erase', { password: 'not the password' }))).toBe(
      'wrong-credentials',
    );
    await ok(own.post('/api/account/erase', { password }));
    expect((await ok(api.get(`/api/sales/${sales[1].id}`))).email).toBe(buyer.email);
    await ok(admin.post('/api/admin/personal-data/erase', { email: buyer.email }));

    const { items } = await ok(admin.get('/api/admin/sales'));
    expect(JSON.stringify(items)).not.toMatch(/shopper|Example/i);
    expect(items).toMatchObject([
      { paid: 1190 },
      { paid: 1190, shippingAddress: { country: 'US' } },
    ]);
    expect([
      await codeOf(own.get('/api/account')),
      (await ok(admin.get('/api/admin/customers'))).items,
      await discrepancies(),
    ]).toEqual(['unauthenticated', [], []]);
  });

  it('limits guesses at passwords and coupons', async () => {
    const { api, basket, mug } = await open({ web: { rateLimit: true, maxTries: 2 } });
    const { id } = await basket([mug()]);
    for (const guess of [
      () => api.post('/api/sessions', { email: buyer.email, password }),
      () => api.put(`/api/baskets/${id}/coupon`, { code: 'X' }),
    ]) {
      const answers = [await guess(), await guess(), await guess()];
      expect(
        answers.map(({ status, headers }) => status === 429 && headers.get('retry-after')),
      ).toEqual([false, false, '900']);
    }
  });
});
