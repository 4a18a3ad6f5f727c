import { Catalog } from '@mortise/catalog';
import { provideListener } from '@mortise/events';
import { defineModule } from '@mortise/modules';
import { SaleCompleted } from '@mortise/sale';
import { databases } from '@mortise/testing';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { ok, runningShop } from './running-shop.fixture.js';
import { password, staffOf, staffing, visitorAt } from './visitor.fixture.js';

describe.each(databases)('the admin on $name', ({ newUrl }) => {
  async function setUp(options) {
    const shop = await runningShop(await newUrl(), {
      ...options,
      wanted: { ...staffing, catalog: Catalog },
    });
    return { ...shop, boss: await staffOf(shop), other: () => staffOf(shop, 'other') };
  }

  it('makes a product with a picture, keeps it whole when saved untouched, and renames it', async () => {
    const { boss, api, catalog } = await setUp();
    const png = await sharp({
      create: { width: 2000, height: 1000, channels: 3, background: 'red' },
    })
      .png()
      .toBuffer();
    const typed = {
      name: 'Blue Mug',
      optionNames: 'Size',
      categories: 'Kitchen > Cups',
      'new.options': 'Large',
      'new.price': '12,50',
      'new.stock': '7',
      'new.special': '10% min 6',
    };

    const refused = await boss.submit('/admin/products/-/new', {
      ...typed,
      pictures: new File(['<svg onload="x"/>'], 'x.png'),
    });
    expect([refused.status, refused.alert]).toEqual([
      400,
      'This file is not a JPEG, PNG, GIF or WebP picture.',
    ]);
    const saved = await refused.submit('/new', { pictures: new File([png], 'mug.png') });
    const [stored] = await catalog.findProducts(['blue-mug']);
    expect(await ok(api.get('/api/products/blue-mug'))).toMatchObject({
      variants: [{ price: 1250, available: 7 }],
    });
    const small = await boss.send(stored.images[0].url.replace('.webp', '-small.webp'));
    expect(await sharp(await small.arrayBuffer()).metadata()).toMatchObject({
      format: 'webp',
      width: 480,
    });

    const again = await saved.submit('/blue-mug');
    expect([again.alert, await catalog.findProducts(['blue-mug'])]).toEqual([undefined, [stored]]);
    await again.submit('/blue-mug', { handle: 'new' });
    expect((await boss.open('/admin/products/new')).text).toContain('Blue Mug');
    expect((await boss.send('/products/blue-mug')).status).toBe(301);
    expect(
      (await boss.submit('/admin/products/-/new', { ...typed, handle: 'new' })).alert,
    ).toContain('Another product');
  });

  it("tells the second of two editors what changed, and keeps the first one's work and the second one's words", async () => {
    const { boss, other, product, catalog } = await setUp();
    await product('mug', 1000);
    const [mine, theirs] = [
      await boss.open('/admin/products/mug'),
      await (await other()).open('/admin/products/mug'),
    ];
    const answers = await Promise.all([
      mine.submit('/mug', { vendor: 'Mine' }),
      theirs.submit('/mug', { vendor: 'Theirs' }),
    ]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
    const refused = answers.find(({ status }) => status === 409);
    const [kept, lost] = refused === answers[0] ? ['Theirs', 'Mine'] : ['Mine', 'Theirs'];
    const vendor = async () => (await catalog.findProducts(['mug']))[0].vendor;
    expect([refused.alert, await vendor()]).toEqual([
      expect.stringContaining('since you opened it (vendor)'),
      kept,
    ]);
    await refused.submit('/mug');
    expect(await vendor()).toBe(lost);
  });

  it('still notices the conflict when the form was first refused for something else', async () => {
    const { boss, product } = await setUp();
    await product('mug', 1000);
    const stale = await boss.open('/admin/products/mug');
    await boss.submit('/admin/products/mug', { vendor: 'First' });
    expect(
      (await (await stale.submit('/mug', { pictures: new File(['x'], 'x.png') })).submit('/mug'))
        .status,
    ).toBe(409);
  });

  it('collects, ships, takes back and cancels a sale, and logs who did', async () => {
    const { boss, product, basket, pay, discrepancies } = await setUp();
    const mug = await product('mug', 1000);
    const { id, number } = await ok(pay(await basket([mug(3)]), { paymentMethod: 'invoice' }));
    const { variantId } = mug();
    let page = await boss.submit(`/admin/sales/${id}`, {}, '/payment');
    page = await page.submit('/shipment', { [`ship.${variantId}`]: 2, carrier: 'Post' });
    page = await page.submit('/return', { [`return.${variantId}`]: 1 });
    page = await page.submit('/cancel');
    expect(page.text).toMatch(
      /Refunded\$20\.00.*Placed.*\$30\.00 received.*Shipped 2 × mug\. Post.*Took back 1 × mug/s,
    );
    expect(await mug.stock()).toMatchObject({ onHand: 99, committed: 0 });
    expect((await boss.open('/admin/log?q=shipped')).text).toContain(
      `admin@example.comSale ${number}: shipped a parcel.`,
    );
    expect((await boss.open('/admin')).text).toContain('Takings in 30 days$10.00');
    expect(await discrepancies()).toEqual([]);
  });

  it('refunds once when one form is sent twice at once', async () => {
    const { boss, product, basket, pay, card } = await setUp();
    const { id } = await ok(pay(await basket([(await product('mug', 1000))(3)])));
    const page = await boss.open(`/admin/sales/${id}`);
    const answers = await Promise.all([1, 2].map(() => page.submit('/refund', { amount: '5' })));
    expect([answers.map(({ status }) => status).sort(), [...card.refunds.values()]]).toEqual([
      [200, 409],
      [500],
    ]);
  });

  it('counts stock beside its holds and ledger, and lists what is low', async () => {
    const { boss, product, basket } = await setUp();
    const mug = await product('mug', 1000);
    await product('plate', 1000);
    await basket([mug(2)]);
    const page = await boss.submit(`/admin/stock/${mug().variantId}`, { onHand: 4 });
    expect(page.text).toMatch(/A basket.*2.*count-96admin@example\.com/s);
    const { text } = await boss.open('/admin/stock?level=low');
    expect([text.includes('mug'), text.includes('plate')]).toEqual([true, false]);
  });

  it('previews an import, asks how to read a number, and then imports and exports', async () => {
    const { boss, api } = await setUp();
    const asking = await boss.submit('/admin/import', {
      file: new File(['Name;Price\nVase;1,800\n'], 'preise.csv'),
    });
    expect(asking.alert).toContain('--decimal-mark');
    const preview = await boss.open(`${asking.path}?decimalMark=point`);
    expect([
      preview.text.includes('1 new, 0 changed'),
      (await api.get('/api/products/vase')).status,
    ]).toEqual([true, 404]);
    await preview.submit(asking.path);
    expect((await ok(api.get('/api/products/vase'))).variants[0].price).toBe(180_000);
    expect(await (await boss.send('/admin/export/products.csv')).text()).toContain('1800.00');
  });

  it('edits coupons, tax and shipping, in grids that search and sort', async () => {
    const { boss, product, basket, pay } = await setUp();
    await boss.submit('/admin/coupons/-/new', { code: 'ten', percentOff: '10' });
    await boss.submit('/admin/shipping/-/new', { label: 'Post', price: '4.50' });
    for (const [country, percent] of [
      ['US', 10],
      ['DE', 19],
      ['CH', 8.1],
    ])
      await boss.submit('/admin/tax/-/new', { country, percent });
    expect(
      (await ok(pay(await basket([(await product('mug', 1000))(1)], 'TEN')))).totals,
    ).toMatchObject({ discount: 100, shipping: 450, tax: 135 });
    expect((await boss.open('/admin/tax?sort=-Percent')).text).toMatch(/DE.*US.*CH/s);
    expect((await boss.open('/admin/tax?q=de')).text).not.toContain('US');
    expect(
      (
        await (
          await boss.submit('/admin/tax/-/new', { country: 'FR', percent: 20 })
        ).submit('/remove')
      ).text,
    ).toMatch(/Removed the tax rate(?!.*FRstandard)/s);
  });

  it('replays a failed event', async () => {
    const heard = [];
    const create = () => async () => {
      if (heard.push(1) === 1) throw new Error('Out of paper.');
    };
    const printer = defineModule({
      name: 'printer',
      provides: provideListener({ name: 'printer', events: [SaleCompleted], uses: {}, create }),
    });
    const { boss, product, basket, pay, outbox } = await setUp({
      modules: [printer],
      settings: { events: { maxAttempts: 1 } },
    });
    const deliver = () => outbox.dispatch().then(() => outbox.idle());
    await ok(pay(await basket([(await product('mug', 1000))(1)])));
    await deliver();
    const page = await boss.open('/admin/events');
    expect(page.text).toContain('Out of paper.');
    await page.submit('/admin/events');
    await deliver();
    expect(heard).toHaveLength(2);
  });

  it('manages roles, users, keys and customers', async () => {
    const { boss, address, api } = await setUp();
    await boss.submit('/admin/roles/-/new', { name: 'packer', 'sales.view': 'on' });
    await boss.submit('/admin/users/-/new', {
      email: 'packer@example.com',
      role: 'packer',
      password,
    });
    const packer = visitorAt(address);
    const { html } = await packer.submit('/admin/sign-in', {
      email: 'packer@example.com',
      password,
    });
    expect([html.includes('"/admin/sales"'), html.includes('"/admin/users"')]).toEqual([
      true,
      false,
    ]);
    expect(
      (await packer.submit('/admin/password', { current: password, password: 'another horse' }))
        .text,
    ).toContain('Changed the password.');

    const keys = await boss.submit('/admin/keys', { name: 'Till', role: 'packer' });
    const authorization = `Bearer ${/<code>(.*?)</.exec(keys.html)[1]}`;
    const statusOf = async (path) =>
      (await packer.send(path, { headers: { authorization } })).status;
    expect([await statusOf('/api/admin/sales'), await statusOf('/api/admin/customers')]).toEqual([
      200, 403,
    ]);
    await boss.submit('/admin/keys?q=Till', {}, '/revoke');
    expect(await statusOf('/api/admin/sales')).toBe(401);

    const { customer } = await ok(
      api.post('/api/customers', { email: 'c@example.com', name: 'Test Shopper', password }),
    );
    const edited = await boss.submit(`/admin/customers/${customer.id}`, { group: 'trade' });
    expect((await boss.open('/admin/customers')).text).toContain('trade');
    expect((await edited.submit('/remove')).text).not.toContain('c@example.com');
  });
});

it('draws the running modules, with defaults in force and no secret', async () => {
  const settings = { stripe: { secretKey: 'sk_test_hush', webhookSecret: 'whsec_hush' } };
  const shop = await runningShop(await databases[0].newUrl(), {
    settings,
    without: ['tax'],
    wanted: staffing,
  });
  const boss = await staffOf(shop);
  const { html, text } = await boss.open('/admin/modules');
  expect(text).toMatch(/TaxCalculator\s*default in force no tax/);
  expect([
    text.includes('stripe.secretKey'),
    html.includes('hush'),
    html.includes('module=news'),
    html.includes('module=tax'),
  ]).toEqual([true, false, true, false]);
  expect((await boss.open('/admin/modules?module=checkout')).html).toContain(
    'module=payment-invoice',
  );
});
