import { defineModule, provide } from '@mortise/modules';
import { buyer, databases } from '@mortise/testing';
import { Permission, Routes } from '@mortise/web-kit';
import { expect, it } from 'vitest';
import { ok, runningShop } from './running-shop.fixture.js';
import { password, staffOf, staffing, visitorAt } from './visitor.fixture.js';

const open = async (options, url) =>
  runningShop(url ?? (await databases[0].newUrl()), {
    ...options,
    wanted: { ...staffing, permissions: Permission },
  });

async function customerOf({ address }, name) {
  const visitor = visitorAt(address);
  await visitor.submit('/account/register', { name, email: `${name}@example.com`, password });
  return visitor;
}

it(
  'denies every admin route to strangers and customers, and to each role what it was not given',
  { timeout: 180_000 },
  async () => {
    const shop = await open();
    const forAllStaff = ['/admin', '/admin/', '/admin/password', '/admin/sign-out'];
    const routes = shop.server.routes.filter(
      ({ url }) => /^(\/api)?\/admin(\/|$)/.test(url) && url !== '/admin/sign-in',
    );
    expect(routes.length).toBeGreaterThan(100);
    expect(
      routes.filter(({ url, permission }) => !permission && !forAllStaff.includes(url)),
    ).toEqual([]);

    async function reachedBy(visitor, key) {
      const reached = [];
      for (const { method, url } of routes) {
        const response = await visitor.send(url.replace(/:\w+|\*/g, 'x'), {
          method,
          headers: key && { authorization: `Bearer ${key}` },
        });
        const body = await response.text();
        // A form with no token is refused too, but only after the guard has let it by.
        const isDenied =
          response.status === 401 ||
          (response.status === 403 && !body.includes('foreign-form')) ||
          response.headers.get('location')?.startsWith('/admin/sign-in');
        if (!isDenied) reached.push(`${method} ${url}`);
        expect(response.status, `${method} ${url}`).toBeLessThan(500);
      }
      return reached;
    }
    const named = (allowed) => routes.filter(allowed).map(({ method, url }) => `${method} ${url}`);

    expect(await reachedBy(visitorAt(shop.address))).toEqual([]);
    const customer = await customerOf(shop, 'shopper');
    const session = customer.cookies.get('mortise_session');
    customer.cookies.set('mortise_staff', session);
    expect(await reachedBy(customer, session)).toEqual([]);
    expect(await reachedBy(await staffOf(shop), shop.key)).toEqual(named(() => true));
    const staff = await staffOf(shop, 'narrow', []);
    const key = await shop.keys.create('narrow');
    for (const { id } of shop.permissions) {
      await shop.roles.save({ name: 'narrow', permissions: [id] });
      expect(await reachedBy(staff, key), id).toEqual(
        named(({ url, permission }) => permission === id || forAllStaff.includes(url)),
      );
    }
  },
);

it('does not start with an admin route that no guard covers', async () => {
  const create = () => ({ register: (scope) => void scope.get('/admin/back-door', () => 'open') });
  await expect(
    open({
      modules: [defineModule({ name: 'careless', provides: [provide(Routes, { create })] })],
    }),
  ).rejects.toThrow('/admin/back-door would be open to everyone');
});

it("keeps one customer's sales and addresses from another, and from whoever uses the browser next", async () => {
  const shop = await open();
  await shop.product('mug', 1000);
  const [first, second] = [await customerOf(shop, 'first'), await customerOf(shop, 'second')];
  await first.submit('/products/mug');
  await first.submit('/checkout', { ...buyer.shippingAddress, line1: '7 Private Lane' });
  const { html } = await first.open('/account');
  const [addressPath] = /\/account\/addresses\/(?!new)\w+/.exec(html);
  expect(html).toContain('Order 1001');

  expect((await second.open('/account')).text).not.toMatch(/1001|Private/);
  expect(await (await second.send('/account/export')).text()).not.toMatch(/1001|Private/);
  expect((await second.open(addressPath)).status).toBe(404);
  const [, formToken] = /name="formToken" value="(.*?)"/.exec((await second.open('/account')).html);
  await second.open(addressPath, {
    method: 'POST',
    body: new URLSearchParams({ formToken, remove: 'yes' }),
  });
  expect((await first.submit('/account', {})).text).toContain('Private');

  await first.submit('/account', {}, '/sign-out');
  expect((await first.open('/checkout')).path).toBe('/basket');
});

it('takes a form only from its own site and session', async () => {
  const shop = await open();
  const boss = await staffOf(shop);
  const page = await boss.open('/admin/tax/-/new');
  const [, formToken] = /name="formToken" value="(.*?)"/.exec(page.html);
  const post = async (visitor, token, headers) =>
    (
      await visitor.send(page.path, {
        method: 'POST',
        headers,
        body: new URLSearchParams({ country: 'DE', percent: '19', formToken: token }),
      })
    ).status;
  expect([
    await post(boss, ''),
    await post(await staffOf(shop, 'other'), formToken),
    await post(boss, formToken, { origin: 'https://other.example' }),
    await post(boss, formToken, { 'sec-fetch-site': 'same-site' }),
  ]).toEqual([403, 403, 403, 403]);
  expect(await post(boss, formToken)).toBe(303);
  expect((await (await customerOf(shop, 'shopper')).submit('/account', { formToken })).status).toBe(
    403,
  );
});

it('sends strict headers and cookies, redirects only within the shop, and logs no secret', async () => {
  const shop = await open({ settings: { web: { publicUrl: 'https://shop.example' } } });
  await staffOf(shop);
  await customerOf(shop, 'admin');
  const secrets = [password, 'reset_secret', shop.key];
  for (const [path, next] of [
    ['/admin/sign-in', '//other.example'],
    ['/account/sign-in', '/\\other.example'],
    ['/account/sign-in', 'https://other.example'],
    ['/admin/sign-in', '/\t/other.example'],
  ]) {
    const { headers } = await visitorAt(shop.address).send(
      `${path}?next=${encodeURIComponent(next)}`,
      { method: 'POST', body: new URLSearchParams({ email: 'admin@example.com', password }) },
    );
    expect([headers.get('location'), headers.get('content-security-policy')]).toEqual([
      '/',
      expect.stringMatching(/^default-src 'none';(?!.*(script|unsafe))/),
    ]);
    expect(headers.get('set-cookie')).toMatch(/HttpOnly; Secure; SameSite=Lax/);
    secrets.push(/=(.*?);/.exec(headers.get('set-cookie'))[1]);
  }
  await visitorAt(shop.address).open('/account/reset?token=reset_secret');
  secrets.push((await ok(shop.pay(await shop.basket([(await shop.product('mug', 1000))(1)])))).id);
  await visitorAt(shop.address).open(`/sales/${secrets.at(-1)}`);
  const logged = JSON.stringify(shop.logger.entries);
  expect([
    logged.includes('/account/reset'),
    secrets.filter((secret) => logged.includes(secret)),
  ]).toEqual([true, []]);
});

it('ends a session at the next sign-in, at sign-out, and when it has been idle', async () => {
  const shop = await open();
  const boss = await staffOf(shop);
  const isLive = async (token) =>
    (await visitorAt(shop.address, { cookie: `mortise_staff=${token}` }).open('/admin')).path ===
    '/admin';
  const signIn = () =>
    boss
      .submit('/admin/sign-in', { email: 'admin@example.com', password })
      .then(() => boss.cookies.get('mortise_staff'));
  const [first, second] = [boss.cookies.get('mortise_staff'), await signIn()];
  expect([await isLive(first), await isLive(second)]).toEqual([false, true]);
  await boss.submit('/admin', {}, '/sign-out');
  expect(await isLive(second)).toBe(false);
  const third = await signIn();
  shop.clock.advance(2 * 60 * 60);
  expect(await isLive(third)).toBe(false);
});

it.each(databases)(
  'counts tries and holds across two servers, by the address that a trusted proxy names ($name)',
  async ({ newUrl }) => {
    const url = await newUrl();
    const settings = {
      web: { rateLimit: true, maxTries: 2, trustedProxies: ['127.0.0.1'] },
      basket: { maxHoldsPerClient: 2 },
    };
    const nodes = [await open({ settings }, url), await open({ settings }, url)];
    await nodes[0].product('mug', 1000);
    async function statusesOf(attempt) {
      const statuses = [];
      for (const [index, client] of [
        '192.0.2.1',
        '192.0.2.1',
        '198.51.100.9, 192.0.2.1',
        '192.0.2.2',
      ].entries())
        statuses.push(
          (await attempt(visitorAt(nodes[index % 2].address, { 'x-forwarded-for': client })))
            .status,
        );
      return statuses;
    }
    for (const path of ['/admin/sign-in', '/account/sign-in'])
      expect(
        await statusesOf((visitor) => visitor.submit(path, { email: 'x@example.com', password })),
      ).toEqual([401, 401, 429, 401]);
    let basket;
    expect(
      await statusesOf((visitor) =>
        visitor
          .submit('/products/mug')
          .finally(() => (basket ??= visitor.cookies.get('mortise_basket'))),
      ),
    ).toEqual([200, 200, 429, 200]);
    expect(
      await statusesOf(
        (visitor) =>
          visitor.cookies.set('mortise_basket', basket) &&
          visitor.submit('/basket', { code: 'GUESS' }, '/coupon'),
      ),
    ).toEqual([400, 400, 429, 400]);
  },
);

it('refuses an upload over the limit', async () => {
  const boss = await staffOf(await open({ settings: { web: { maxUploadBytes: 100_000 } } }));
  const { status, text } = await boss.submit('/admin/import', {
    file: new File([Buffer.alloc(100_001, 'a')], 'big.csv'),
  });
  expect([status, text]).toEqual([400, expect.stringContaining('An upload may have 0.1 MB.')]);
});
