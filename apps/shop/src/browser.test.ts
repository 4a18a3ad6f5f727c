import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startFakeStripe } from '@mortise/fake-providers';
import { closeAfter, samples } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { chromiumPath, fillCheckout, openBrowser, press, textOf } from './browser.fixture.js';
import { checkOut, installation, settingsFor } from './shop.fixture.js';

describe.runIf(chromiumPath)('in Chromium', () => {
  it('a shopper with scripts off buys by invoice while another sees the stock fall', async () => {
    const newShopper = await openBrowser((await installation().serve(['--demo'])).url);
    const [first, second] = [await newShopper({ javaScriptEnabled: false }), await newShopper()];
    await second.goto('/products/marking-gauge');
    expect(await textOf(second)).toContain('3 available');

    await first.goto('/');
    await press(first, 'Marking Gauge');
    await press(first, 'Add to basket');
    await first.getByLabel('Quantity of').fill('4');
    await press(first, 'Update');
    expect(await first.getByRole('alert').innerText()).toBe('Only 3 of Marking Gauge available.');
    await first.getByLabel('Quantity of').fill('2');
    await press(first, 'Update');
    expect(await textOf(first)).toContain('Held for you for 15 minutes.');
    await second.reload();
    expect(await textOf(second)).toContain('1 available');

    await press(first, 'Check out');
    await fillCheckout(first, { postalCode: '', name: '<b>Test</b> Shopper' });
    await press(first, 'Place order');
    expect(await textOf(first)).toContain('Enter a postal code.');
    await first.getByLabel('Postal code').fill('12345');
    await press(first, 'Place order');
    expect(await textOf(first)).toMatch(
      /Thank you.*\$72\.00.*RF401001.*<b>Test<\/b> Shopper.*United States/s,
    );

    await first.goto('/basket');
    expect(await textOf(first)).toContain('Your basket is empty.');
  });

  it("a shopper is declined, turns back, and then pays through a provider's page", async () => {
    const stripe = closeAfter(await startFakeStripe());
    const page = await (
      await openBrowser((await installation(settingsFor('stripe', stripe)).serve(['--demo'])).url)
    )();
    async function payBy(method, button) {
      await page.goto('/checkout');
      await fillCheckout(page);
      await page.getByLabel(method).check();
      await press(page, 'Place order');
      await press(page, button);
      return textOf(page);
    }
    async function fillBasket() {
      await page.goto('/products/beech-mallet');
      await press(page, 'Add to basket');
    }

    await fillBasket();
    expect(await payBy('Test payment', 'Decline')).toMatch(/not completed.*Your basket is kept/s);
    expect(await payBy('Card', 'Back')).toContain('Your basket is kept');
    expect(await payBy('Card', 'Pay')).toMatch(/Thank you.*\$28\.00 paid/s);
    expect(stripe.payments.map(({ state }) => state)).toEqual(['expired', 'succeeded']);
    await fillBasket();
    expect(await payBy('Test payment', 'Approve')).toContain('Thank you');
  });

  it('a price that changes under a shopper is shown before it is charged', async () => {
    const shop = installation();
    const priced = (price) => {
      writeFileSync(join(shop.cwd, 'x.csv'), `Handle,Title,Variant Price\nx,<b>x</b>,${price}`);
      return shop.mortise(['import', 'x.csv']);
    };
    await priced('10.00');
    const page = await (await openBrowser((await shop.serve()).url))();
    await page.goto('/products/x');
    expect(await page.getByRole('heading').innerText()).toBe('<b>x</b>');
    await press(page, 'Add to basket');
    await press(page, 'Check out');
    await fillCheckout(page);
    await priced('12.00');
    await press(page, 'Place order');
    expect(await page.getByRole('alert').innerText()).toContain('The total is now $12.00.');
    await press(page, 'Place order');
    expect(await textOf(page)).toMatch(/Thank you.*\$12\.00/s);
  });

  it.runIf(samples)(
    "a product of Shopify's fashion sample sells, and the sales outlive kill -9",
    async () => {
      const shop = installation();
      const imported = await shop.mortise([
        'import',
        join(samples, 'catalogues/shopify-fashion.csv'),
        '--json',
      ]);
      expect(JSON.parse(imported.stdout)).toMatchObject({
        products: 997,
        variants: 3684,
        errors: [],
      });
      const server = await shop.serve();
      const { items } = (await server.api.get('/api/products?limit=100')).body;
      const { handle, variants } = items.find((product) => product.variants[0].available >= 2);
      const [{ id: variantId, available }] = variants;
      const availableNow = async (api) =>
        (await api.get(`/api/products/${handle}`)).body.variants[0].available;

      const page = await (await openBrowser(server.url))();
      await page.goto(`/products/${handle}`);
      await press(page, 'Add to basket');
      expect(await availableNow(server.api)).toBe(available - 1);
      await press(page, 'Check out');
      await fillCheckout(page);
      await press(page, 'Place order');
      const basket = await server.api.post('/api/baskets', { lines: [{ variantId, quantity: 1 }] });
      const overHttp = await checkOut(server.api, basket.body);

      await server.stop('SIGKILL');
      const { api } = await shop.serve();
      for (const id of [page.url().split('/').at(-1), overHttp.body.id]) {
        expect((await api.get(`/api/sales/${id}`)).body).toMatchObject({
          status: 'completed',
          lines: [{ variantId }],
        });
      }
      expect(await availableNow(api)).toBe(available - 2);
    },
  );
});

it('the pages refuse a form from another site, and have a page for a wrong address', async () => {
  const { url } = await installation().serve();
  const post = async (headers) =>
    (await fetch(`${url}/basket`, { method: 'POST', headers, redirect: 'manual' })).status;
  expect(await post({ origin: 'https://other.example' })).toBe(403);
  expect(await post({ 'sec-fetch-site': 'cross-site' })).toBe(403);
  expect(await post({ origin: url })).toBe(303);

  const missing = await fetch(`${url}/products/nothing`, {
    headers: { cookie: 'mortise_basket=%00' },
  });
  expect([missing.status, missing.headers.get('content-type')]).toEqual([
    404,
    'text/html; charset=utf-8',
  ]);
});
