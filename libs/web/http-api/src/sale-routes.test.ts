import { codeOf, ok } from '@mortise/module-testkit';
import { buyer } from '@mortise/testing';
import { expect, it } from 'vitest';
import { openApi } from './api.fixture.js';

const redirect = { status: 'redirect', reference: 'r1', url: 'https://bank.example/pay' };

it('turns a basket into a sale, and answers a repeat with the same sale', async () => {
  const { api, mug, basket, pay } = await openApi();
  const opened = await basket([mug(2)]);
  const order = { paymentMethod: 'invoice', expectedTotal: 2000 };
  const { status, body: sale } = await pay(opened, order);
  expect(status).toBe(201);
  expect(sale).toMatchObject({
    ...{ ...buyer, number: '1001', placedAt: '2030-01-01T00:00:00.000Z', customerId: null },
    ...{ status: 'completed', paymentStatus: 'due', deliveryStatus: 'unshipped' },
    ...{ lines: [mug(2)], totals: { total: 2000 }, paid: 0, refunded: 0, refunds: [] },
    payment: { method: 'invoice', reference: 'INV-1001', dueAt: '2030-01-15T00:00:00.000Z' },
  });
  expect(sale).not.toHaveProperty('redirectUrl');
  expect(await pay(opened, order)).toMatchObject({ status: 200, body: sale });
  expect(await ok(api.get(`/api/sales/${sale.id}`))).toEqual(sale);
  expect(await mug.stock()).toMatchObject({ committed: 2, ongoing: 0, available: 98 });
});

it('offers a method that is for businesses only to the basket of one', async () => {
  const { api, mug, basket, pay, register } = await openApi({
    settings: { checkout: { offer: { invoice: 'group:business' } } },
  });
  const offered = async (query) => (await ok(api.get(`/api/payment-methods${query}`))).items;
  const [guests, persons, firms] = [
    await basket([mug()]),
    await basket([mug()], await register('p@example.com')),
    await basket([mug()], await register('f@example.com', { company: 'Firm' })),
  ];
  expect(await offered('')).toEqual([{ id: 'card', label: 'Card' }]);
  expect(await offered(`?basketId=${firms.id}`)).toMatchObject([{ id: 'card' }, { id: 'invoice' }]);
  const codes = [];
  for (const one of [guests, persons, firms])
    codes.push(await codeOf(pay(one, { paymentMethod: 'invoice' })));
  expect(codes).toEqual(['unknown-payment-method', 'unknown-payment-method', undefined]);
});

it('sends the shopper to a provider, and reopens the basket when they give up', async () => {
  const { api, mug, basket, pay, card } = await openApi({
    settings: { web: { publicUrl: 'https://shop.example' } },
  });
  const asked = [];
  card.start = async (request) => asked.push(request) && redirect;
  card.cancel = async () => ({ status: 'failed', cause: 'cancelled' });
  const opened = await basket([mug()]);
  const sale = await ok(pay(opened));
  expect(sale).toMatchObject({ status: 'awaiting-payment', redirectUrl: redirect.url });
  expect(asked).toMatchObject([{ returnUrl: `https://shop.example/sales/${sale.id}/return` }]);
  expect((await ok(api.post(`/api/sales/${sale.id}/abandon`))).status).toBe('cancelled');
  expect((await ok(api.get(`/api/baskets/${opened.id}`))).status).toBe('open');
});

it("hands a provider's notification to its method byte for byte, with its headers", async () => {
  const { api, mug, sell, card } = await openApi();
  const signed = '{ "paid" :true, not JSON';
  card.start = async ({ attemptId, amount }) => {
    const outcome = { status: 'paid', reference: 'r1', amount };
    card.readNotification = async ({ body, headers }) =>
      Buffer.from(body).toString() === signed && headers.signature === 'good'
        ? { kind: 'news', attemptId, outcome }
        : { kind: 'rejected', reason: 'Bad signature.' };
    return redirect;
  };
  const { id } = await sell([mug()]);
  const notify = (body, signature) =>
    api.post('/api/payments/card/notifications', body, { signature });
  expect((await notify(signed, 'bad')).status).toBe(400);
  expect((await notify(undefined, 'good')).status).toBe(400);
  expect(await ok(notify(signed, 'good'))).toEqual({ received: true });
  expect(await ok(api.get(`/api/sales/${id}`))).toMatchObject({ status: 'completed', paid: 1000 });
});
