import { CustomerSignIn } from '@mortise/customer';
import { Fulfilment } from '@mortise/fulfilment';
import { expect, it } from 'vitest';
import { details, openStorefront } from '../storefront.fixture.js';

async function open() {
  const wanted = { fulfilment: Fulfilment, signIn: CustomerSignIn };
  const shop = await openStorefront({ wanted });
  const pageOf = ({ id }) => shop.shopper.open(`/sales/${id}`);
  return { ...shop, pageOf, mug: await shop.product('mug', 1000) };
}

it('shows each parcel with its tracking', async () => {
  const { sell, mug, fulfilment, pageOf } = await open();
  const sale = await sell([mug(3)]);
  const tracking = {
    carrier: 'Post',
    trackingNumber: 'Z-42',
    trackingUrl: 'https://post.example/z',
  };
  await fulfilment.ship({ saleId: sale.id, lines: [mug(2)], ...tracking });
  const { text, html } = await pageOf(sale);
  expect(text).toMatch(/^Thank you.*Sent on January 1, 2030: 2 × mugPost Z-42/);
  expect(html).toContain('href="https://post.example/z" rel="noreferrer"');
  await fulfilment.ship({ saleId: sale.id });
  expect((await pageOf(sale)).text).toMatch(/^Your order is on its way/);
  expect((await pageOf({ id: 'nothing' })).status).toBe(404);
});

it('shows the refunds that have been made or are on their way, and none that failed', async () => {
  const { sell, mug, checkout, card, pageOf } = await open();
  const sale = await sell([mug()]);
  const refund = (amount) => checkout.refund({ saleId: sale.id, amount });
  await refund(100);
  card.refund = async () => ({ status: 'pending', reference: 'r2' });
  await refund(200);
  card.refund = async () => ({ status: 'failed', reason: 'Card closed.' });
  await expect(refund(300)).rejects.toThrow('Card closed.');
  const { text } = await pageOf(sale);
  expect(text.match(/\$\d.00 [a-z ]+ refunded/g).sort()).toEqual([
    '$1.00 has been refunded',
    '$2.00 is being refunded',
  ]);
});

it('asks for no money once the merchant has cancelled an invoice', async () => {
  const { sell, mug, checkout, pageOf } = await open();
  const sale = await sell([mug()], { paymentMethod: 'invoice' });
  await checkout.cancel(sale.id);
  expect((await pageOf(sale)).text).toMatch(/^This order was cancelled.*There is nothing to pay\./);
});

it("says in a customer's account how each order stands", async () => {
  const { sell, mug, checkout, fulfilment, signIn, shopper } = await open();
  const registration = { email: details.email, name: details.name, password: 'correct horse' };
  const { token, customer } = await signIn.register(registration);
  const buy = async (paymentMethod = 'card') =>
    (await sell([mug()], { customerId: customer.customerId, paymentMethod })).id;
  await buy('invoice');
  await fulfilment.ship({ saleId: await buy() });
  await checkout.refund({ saleId: await buy(), amount: 1000 });
  await checkout.cancel(await buy());
  shopper.cookies.set('mortise_session', token);
  expect((await shopper.open('/account')).text).toMatch(
    /1004.*Cancelled.*1003.*Refunded.*1002.*Shipped.*1001.*Payment due/,
  );
});

it('sends a shopper back to a provider that asks for it, and later tells of a dispute', async () => {
  const { sell, mug, checkout, card, pageOf, address } = await open();
  const page = { status: 'redirect', reference: 'order', url: 'https://pay.example/again' };
  card.start = card.capture = async () => page;
  card.lookUp = async () => ({ status: 'approved', reference: 'order' });
  const sale = await sell([mug()]);
  const comeBack = async () =>
    (await fetch(`${address}/sales/${sale.id}/return`, { redirect: 'manual' })).headers.get(
      'location',
    );
  expect(await comeBack()).toBe(page.url);
  expect((await pageOf(sale)).text).toMatch(/did not go through.*Continue to payment/);

  card.capture = async ({ attemptId, amount }) => {
    const outcome = { status: 'paid', reference: 'capture', amount };
    const dispute = { status: 'lost', amount };
    card.readNotification = async () => ({ kind: 'news', attemptId, outcome, dispute });
    return outcome;
  };
  expect(await comeBack()).toBe(`/sales/${sale.id}`);
  await checkout.notify('card', {});
  expect((await pageOf(sale)).text).toMatch(/\$10\.00 paid\.This payment has been disputed/);
});
