import { visitorAt } from '@mortise/module-testkit';
import { describe, expect, it } from 'vitest';
import { details, openStorefront } from '../storefront.fixture.js';

async function withMugInBasket(options) {
  const shop = await openStorefront(options);
  const mug = await shop.product('mug', 1000);
  return { ...shop, mug, basket: await shop.shopper.submit('/products/mug') };
}

describe('the basket', () => {
  it('adds to a line, changes it and removes it, but takes no empty box for none', async () => {
    const { shopper, mug } = await withMugInBasket();
    const basket = await shopper.submit('/products/mug', { quantity: 2 });
    const box = `quantity.${mug.id}`;
    expect(basket.text).toContain('mug$10.00 each$30.00');
    expect(basket.html).toContain('<span class="count">3</span>');
    expect((await basket.submit('/basket', { [box]: '' })).status).toBe(400);
    expect((await basket.submit('/basket', { [box]: 101 })).status).toBe(409);
    expect((await basket.submit('/basket', { [box]: 4, more: mug.id })).text).toContain(
      'Total$50.00',
    );
    expect((await mug.stock()).ongoing).toBe(5);
    expect((await basket.submit('/basket', { remove: mug.id })).text).toContain(
      'Your basket is empty.',
    );
    expect((await shopper.open('/checkout')).path).toBe('/basket');
  });

  it('keeps a changed quantity on the way to checkout, and beside a coupon that is refused', async () => {
    const { basket, mug } = await withMugInBasket();
    const box = `quantity.${mug.id}`;
    const refused = await basket.submit('/coupon', { [box]: 2, code: 'NONE' });
    expect([refused.status, refused.fields[box], refused.fields.code]).toEqual([400, '2', 'NONE']);
    const checkout = await refused.submit('/basket', { [box]: 3, code: 'TEN', checkout: 'yes' });
    expect([checkout.path, checkout.text]).toEqual([
      '/checkout',
      expect.stringContaining('Total$27.00'),
    ]);
    // A page that is out of date sets nothing that its user left alone.
    expect((await basket.submit('/basket')).fields[box]).toBe('3');
  });

  it("takes the posts of a theme's form for one line", async () => {
    const { shopper, mug } = await withMugInBasket();
    const post = (fields) =>
      shopper.open('/basket', {
        method: 'POST',
        body: new URLSearchParams({ variantId: mug.id, ...fields }),
      });
    expect((await post({ quantity: '' })).status).toBe(400);
    expect((await post({ quantity: 2 })).text).toContain('Total$20.00');
    expect((await post({ quantity: 2, remove: 'yes' })).text).toContain('Your basket is empty.');
  });

  it('says for how long it is held', async () => {
    const { shopper, basket, clock } = await withMugInBasket({
      settings: { basket: { holdSeconds: 300 } },
    });
    expect(basket.text).toContain('Held for you for 5 minutes.');
    clock.advance(299);
    expect((await shopper.open('/basket')).text).toContain('Held for you for 1 minute.');
    clock.advance(1);
    expect((await shopper.open('/basket')).text).toContain('These items are not held for you.');
  });

  it('leads to no checkout while it has something that is no longer for sale', async () => {
    const { shopper, product, catalog, mug } = await withMugInBasket();
    await product('jug', 500);
    await shopper.submit('/products/jug');
    await catalog.save([{ handle: 'mug', archived: true, variants: [] }]);
    const basket = await shopper.open('/checkout');
    expect(basket.text).toMatch(/^Basket(?!.*Check out).*mug is no longer for sale\./);
    const mended = await basket.submit('/basket', { remove: mug.id });
    expect((await mended.submit('/basket', { checkout: 'yes' })).text).toContain('Total$5.00');
  });

  it('takes a coupon and gives it back, and limits guesses', async () => {
    const { basket } = await withMugInBasket({
      settings: { web: { rateLimit: true, maxTries: 2 } },
    });
    const cheaper = await basket.submit('/coupon', { code: ' ten ' });
    expect(cheaper.text).toMatch(/−\$1\.00.*Total\$9\.00/s);
    expect((await cheaper.submit('/coupon')).text).toContain('Total$10.00');
    const guess = async () => (await basket.submit('/coupon', { code: 'X' })).status;
    expect([await guess(), await guess(), await guess()]).toEqual([400, 400, 429]);
  });

  it('is empty for a cookie that names none', async () => {
    const { shopper } = await withMugInBasket();
    const checkout = await shopper.open('/checkout');
    shopper.cookies.set('mortise_basket', 'basket_pruned');
    expect((await checkout.submit('/checkout', details)).text).toContain('Your basket is empty.');
  });
});

describe('checkout', () => {
  it('quotes delivery and tax for the address, and charges no total that was not shown', async () => {
    const { shopper, basket } = await withMugInBasket();
    await basket.submit('/coupon', { code: 'TEN' });
    const typed = { ...details, country: 'DE', paymentMethod: 'invoice' };
    const quoted = await shopper.submit('/checkout', { ...typed, quote: 'yes' });
    expect(quoted.text).toMatch(/Standard: FreeExpress: \$5.00.*Total\$10.80/);
    const review = await quoted.submit('/checkout', { shippingMethod: 'express' });
    expect([review.status, review.alert]).toEqual([200, undefined]);
    expect(review.text).toMatch(/One last look.*Germany.*the total is \$16\.80\./);
    expect((await review.submit('/checkout')).text).toMatch(
      /^Thank you\. \$16\.80 is still to pay.*Amount due\$16\.80Due byJanuary 15, 2030Payment referenceINV-1001Pay by bank transfer.*Germany/s,
    );
  });

  it('keeps the form after a decline, and shows every faulty field at once', async () => {
    const { shopper, card } = await withMugInBasket();
    const faulty = await shopper.submit('/checkout', { ...details, email: 'nobody', city: '' });
    expect(faulty.text).toMatch(
      /^Check the marked fields.*Enter an e-mail address.*Enter a town or city/s,
    );
    card.declines = true;
    const declined = await faulty.submit('/checkout', { email: details.email, city: 'Testville' });
    expect(declined.status).toBe(402);
    expect((await declined.submit('/checkout', { paymentMethod: 'invoice' })).text).toMatch(
      /Thank you.*Testville/s,
    );
  });

  it('makes one sale of a form that is sent twice, and then starts a new basket', async () => {
    const { shopper, mug } = await withMugInBasket();
    const form = await shopper.open('/checkout');
    const [first, second] = [
      await form.submit('/checkout', details),
      await form.submit('/checkout', details),
    ];
    expect([second.path, (await shopper.open('/checkout')).path]).toEqual([first.path, first.path]);
    expect(first.text).toContain('$10.00 paid.');
    expect((await shopper.submit('/products/mug')).text).toContain('Total$10.00');
    expect(await mug.stock()).toMatchObject({ committed: 1, ongoing: 1 });
  });
});

describe("a payment on a provider's page", () => {
  async function sentAway() {
    const shop = await withMugInBasket();
    const { card, shopper } = shop;
    const asked = {};
    const outcome = { status: 'redirect', reference: 'r1', url: 'https://bank.example/pay' };
    card.start = async (request) => Object.assign(asked, request) && outcome;
    card.lookUp = async () => outcome;
    card.cancel = async () => ({ status: 'failed', cause: 'cancelled' });
    const { headers } = await shopper.submit('/checkout', details);
    expect(headers.get('location')).toBe(outcome.url);
    const [back, away] = [asked.returnUrl, asked.cancelUrl].map((url) => new URL(url).pathname);
    return { ...shop, back, away, paid: { status: 'paid', reference: 'r1', amount: asked.amount } };
  }

  it('is waited for, and confirmed by asking the provider when the shopper returns', async () => {
    const { shopper, card, back, paid } = await sentAway();
    const waiting = await shopper.open('/basket');
    expect(waiting.text).toMatch(/^Waiting for your payment/);
    expect(waiting.html).toContain('href="https://bank.example/pay">Continue to payment');
    card.lookUp = async () => ({ status: 'pending', reference: 'r1' });
    expect((await shopper.open(back)).text).toContain('Your payment is being processed.');
    card.lookUp = async () => paid;
    expect((await shopper.open(back)).text).toMatch(/^Thank you for your order/);
  });

  it('is given up by the shopper, who keeps the basket, but not by a link checker', async () => {
    const { shopper, address, away } = await sentAway();
    await visitorAt(address).send(away, { method: 'HEAD' });
    const page = await (await shopper.open('/basket')).submit('/give-up');
    expect(page.text).toMatch(/^The payment was not completed.*Your basket is kept\./);
    const again = await page.follow('Try again or pay another way');
    expect([again.text, again.fields]).toMatchObject([
      expect.stringContaining('Total$10.00'),
      details,
    ]);
  });
});
