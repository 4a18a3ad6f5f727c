import { ok, visitorAt } from '@mortise/module-testkit';
import { buyer, databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { runningShop } from './running-shop.fixture.js';

it('tells nobody who has used a welcome discount until they check out, in the API and on the pages', async () => {
  const shop = await runningShop(await databases[0].newUrl(), {
    settings: { web: { rateLimit: true } },
  });
  const { api, admin, basket, pay } = shop;
  const mug = await shop.product('mug', 1000);
  await ok(
    admin.post('/api/admin/coupons', {
      code: null,
      label: 'Welcome',
      amountOff: 100,
      maxUsesPerCustomer: 1,
    }),
  );
  await ok(pay(await basket([mug()]), { paymentMethod: 'invoice' }));

  const mine = await basket([mug()]);
  const quote = (email) => ok(api.get(`/api/baskets/${mine.id}?email=${email}`));
  expect(await quote(buyer.email)).toEqual(await quote('stranger@example.com'));

  const visitor = visitorAt(shop.address);
  await visitor.submit('/products/mug');
  const details = { ...buyer.shippingAddress, email: buyer.email, paymentMethod: 'invoice' };
  const refused = await visitor.submit('/checkout', details);
  expect([refused.path, refused.text]).toEqual([
    '/checkout',
    expect.stringMatching(/One last look.*the total is \$10\.00/),
  ]);
  expect((await refused.submit('/checkout')).path).toMatch(/^\/sales\//);

  const statuses = [];
  for (let n = 0; n < 10; n++)
    statuses.push(
      (await pay(mine, { email: `p${n}@example.com`, paymentMethod: 'invoice', expectedTotal: 1 }))
        .status,
    );
  expect(statuses).toEqual([...Array(9).fill(409), 429]);
});
