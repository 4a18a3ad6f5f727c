import { startFakePaypal, startFakeStripe } from '@mortise/fake-providers';
import { ok, visitorAt } from '@mortise/module-testkit';
import { buyer, closeAfter, databases, manualClock } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { runningShop } from './running-shop.fixture.js';

const onDelivery = { countries: 'US', fee: 450 };

/** A shop with mugs at 10.00 and tax of 10%, which is not due on shipping. */
async function shopWith(url, settings) {
  const shop = await runningShop(url, { settings: { tax: { shipping: 'none' }, ...settings } });
  await ok(shop.admin.post('/api/admin/tax-rates', { country: 'US', percent: 10 }));
  const mug = await shop.product('mug', 1000);
  const order = async (more, lines = [mug()]) =>
    shop.pay(await shop.basket(lines), { paymentMethod: 'on-delivery', ...more });
  return { ...shop, mug, order };
}

async function checkOutInGerman({ address }, paymentMethod) {
  const visitor = visitorAt(address, { 'accept-language': 'de-DE' });
  await visitor.submit('/products/mug');
  const form = { ...buyer.shippingAddress, email: buyer.email, paymentMethod };
  return { visitor, form, page: await visitor.submit('/checkout', form) };
}

describe('payment on delivery', () => {
  it.each(databases)(
    'sells for a taxed fee, and is collected like an invoice on $name',
    async ({ newUrl }) => {
      const { order, admin, discrepancies } = await shopWith(await newUrl(), { onDelivery });
      expect((await order({ expectedTotal: 1100 })).body.code).toBe('total-changed');
      const sale = await ok(order({ expectedTotal: 1595 }));
      expect(sale).toMatchObject({
        status: 'completed',
        paymentStatus: 'due',
        totals: { fees: 450, tax: 145, total: 1595 },
        payment: { instructions: 'Please have $15.95 ready when your order arrives.' },
      });
      const paid = await ok(admin.post(`/api/admin/sales/${sale.id}/payments`, { amount: 1595 }));
      expect([paid.paymentStatus, await discrepancies()]).toEqual(['paid', []]);
    },
  );

  it('refuses another country and a download', async () => {
    const { order, product } = await shopWith(await databases[0].newUrl(), { onDelivery });
    const abroad = {
      name: 'A',
      line1: 'Weg 1',
      city: 'Berlin',
      postalCode: '10115',
      country: 'DE',
    };
    const book = await product('book', 500, { requiresShipping: false });
    expect([
      (await order({ shippingAddress: abroad })).body,
      (await order({}, [book()])).body,
    ]).toMatchObject([
      { code: 'payment-method-ineligible', detail: expect.stringContaining('this country') },
      {
        code: 'payment-method-ineligible',
        detail: expect.stringContaining('Nothing in this order'),
      },
    ]);
  });

  it('is limited as invoices are', async () => {
    const limits = { web: { rateLimit: true }, unpaid: { maxPerClient: 1, bulkUnits: 10 } };
    const { order, mug } = await shopWith(await databases[0].newUrl(), { onDelivery, ...limits });
    expect((await order({}, [mug(60)])).body.code).toBe('too-many-unpaid-units');
    await ok(order());
    expect((await order()).body.code).toBe('too-many-unpaid-orders');
  });

  it('shows its fee before the order, and its instructions after, in German', async () => {
    const shop = await shopWith(await databases[0].newUrl(), { onDelivery });
    const { page, form } = await checkOutInGerman(shop, 'on-delivery');
    expect(page.text).toMatch(/Nachnahmegebühr\s*4,50/);
    expect((await ok(shop.admin.get('/api/admin/sales'))).items).toEqual([]);
    expect((await page.submit('/checkout', form)).text).toMatch(
      /bei der Lieferung 15,95\s\$ bereit/,
    );
  });
});

it.each([
  ['stripe', startFakeStripe, /Tax/],
  ['paypal', startFakePaypal, /"breakdown".*SET_PROVIDED_ADDRESS/],
])(
  'sends %s the lines of a sale that has a discount, tax and shipping',
  async (paymentMethod, startFake, sent) => {
    const provider = closeAfter(await startFake(manualClock()));
    const shop = await shopWith(await databases[0].newUrl(), {
      [paymentMethod]: provider.settings,
    });
    await ok(shop.admin.post('/api/admin/coupons', { code: 'ONE', amountOff: 100 }));
    await ok(shop.admin.post('/api/admin/shipping-rates', { label: 'Post', price: 500 }));
    const sale = await ok(shop.pay(await shop.basket([shop.mug(3)], 'ONE'), { paymentMethod }));
    expect([sale.totals.total, provider.payments[0].amount]).toEqual([3690, 3690]);
    expect(provider.exchanges.at(-1).body).toMatch(sent);
  },
);

it('tells a shopper that PayPal refuses their address, and keeps the basket', async () => {
  const provider = closeAfter(await startFakePaypal(manualClock()));
  const shop = await shopWith(await databases[0].newUrl(), { paypal: provider.settings });
  provider.arrange('refuse-address');
  const first = await checkOutInGerman(shop, 'paypal');
  // The first answer shows the total with the address's tax, to be confirmed.
  const refused = await first.page.submit('/checkout', first.form);
  expect(refused.alert).toContain('PayPal akzeptiert die Lieferadresse nicht');
  await refused.submit('/checkout', { ...first.form, paymentMethod: 'invoice' });
  expect((await ok(shop.admin.get('/api/admin/sales'))).items).toMatchObject([
    { status: 'completed' },
    { status: 'cancelled' },
  ]);
});
