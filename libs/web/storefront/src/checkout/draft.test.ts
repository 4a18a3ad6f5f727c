import { Baskets } from '@mortise/basket';
import { catalogModule } from '@mortise/catalog';
import { standIn, visitorAt } from '@mortise/module-testkit';
import { defineModule, provide } from '@mortise/modules';
import { PaymentMethod } from '@mortise/payment-method';
import { ShippingMethod } from '@mortise/pricing';
import { CheckoutFields } from '@mortise/sale';
import { expect, it } from 'vitest';
import { details, openStorefront } from '../storefront.fixture.js';
import { atCheckout, marked, usd } from './paying.fixture.js';

it('keeps the form, but no secret, through the basket and a coupon', async () => {
  const inputs = [
    { name: 'holder', label: 'Holder', maxLength: 9 },
    { name: 'pin', label: 'PIN', maxLength: 9, secret: true },
  ];
  const { page, shopper, baskets } = await atCheckout({
    wanted: { baskets: Baskets },
    standIns: [
      standIn(PaymentMethod, { id: 'debit', label: 'Debit', inputs }),
      standIn(CheckoutFields, [{ name: 'note', label: 'Note', maxLength: 50, multiline: true }]),
    ],
  });
  const typed = {
    ...details,
    country: 'DE',
    shippingMethod: 'express',
    paymentMethod: 'debit',
    'billingAddress.country': 'CA',
    'fields.note': 'Ring\ntwice',
    'input.debit.holder': 'Ada',
  };
  const basket = await page.submit('/checkout', {
    ...typed,
    'input.debit.pin': 'SECRET',
    leave: 'basket',
  });
  const back = await basket.submit('/basket', { checkout: 'yes' });
  expect(back.fields).toMatchObject(typed);
  expect(JSON.stringify(await baskets.get(shopper.cookies.get('mortise_basket')))).not.toContain(
    'SECRET',
  );

  expect(marked(await back.submit('/checkout', { coupon: 'NONE' }))).toEqual(['coupon']);
  const cheaper = await back.submit('/checkout', { coupon: 'TEN' });
  expect(cheaper.text).toContain('With your coupon, the total is $16.80.');
  expect(cheaper.fields).toMatchObject(typed);
});

it("keeps what the page's script sends, and neither applies a code nor orders for it", async () => {
  const { page, shopper } = await atCheckout();
  const sent = { ...details, coupon: 'TEN', 'input.voucher.code': 'SECRET-A' };
  const quoted = await page.submit('/checkout', { ...sent, country: 'DE', live: 'quote' });
  expect(quoted.fields).toMatchObject({ expectedTotal: '1200', expectedRest: '1200' });
  expect((await page.submit('/checkout', { ...sent, live: 'keep' })).status).toBe(204);
  expect((await shopper.open('/checkout')).fields).toMatchObject({
    ...details,
    expectedRest: '1000',
  });
});

it('offers the countries that are served, and asks for a review when another has other delivery', async () => {
  const carrier = {
    countries: async () => ['AT', 'DE'],
    optionsFor: async ({ destination }) => [
      { id: destination?.country ?? 'any', label: 'Post', price: usd(0) },
    ],
  };
  const provides = [provide(ShippingMethod, { create: () => carrier })];
  const { product, address } = await openStorefront({
    optional: [catalogModule, defineModule({ name: 'carrier', provides })],
  });
  await product('mug', 1000);
  await product('song', 100, { requiresShipping: false });
  async function checkoutWith(handle, language) {
    const shopper = visitorAt(address, { 'accept-language': language });
    await shopper.submit(`/products/${handle}`);
    return shopper.open('/checkout');
  }
  const page = await checkoutWith('mug', 'en-US');
  expect([page.fields.country, page.text]).toEqual([
    'AT',
    expect.stringContaining('CountryAustriaGermanyFull name'),
  ]);
  expect((await checkoutWith('mug', 'de')).fields.country).toBe('DE');
  expect((await checkoutWith('mug', 'de-AT')).fields.country).toBe('AT');
  expect((await checkoutWith('song', 'en-US')).text).toContain('Japan');
  expect((await page.submit('/checkout', { billing: 'show' })).text).toContain('Japan');

  const review = await page.submit('/checkout', { ...details, country: 'DE' });
  expect([review.status, review.fields.shippingMethod]).toEqual([200, 'DE']);
  expect(review.text).toMatch(/Postal codeTown or city.*One last look/);
});
