import { ok, visitorAt } from '@mortise/module-testkit';
import { databases } from '@mortise/testing';
import { Permission } from '@mortise/web-kit';
import { expect, it } from 'vitest';
import { runningShop } from './running-shop.fixture.js';
import { password, staffOf, staffing } from './staff.fixture.js';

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
    const forAllStaff = [
      '/admin',
      '/admin/',
      '/admin/kept-form',
      '/admin/password',
      '/admin/sign-out',
    ];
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

it('logs no password, key, session, reset code or id of a sale', async () => {
  const shop = await open();
  const [boss, customer] = [await staffOf(shop), await customerOf(shop, 'shopper')];
  const sale = await ok(shop.pay(await shop.basket([(await shop.product('mug', 1000))()])));
  for (const path of ['/account/reset?token=reset_secret', `/sales/${sale.id}`])
    await customer.open(path);
  const sessions = [boss.cookies.get('mortise_staff'), customer.cookies.get('mortise_session')];
  const logged = JSON.stringify(shop.logger.entries);
  expect(logged).toContain('/account/reset');
  for (const secret of [password, shop.key, ...sessions, 'reset_secret', sale.id])
    expect(logged).not.toContain(secret);
});
