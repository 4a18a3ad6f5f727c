import { CustomerSignIn } from '@mortise/customer';
import { codeOf, ok } from '@mortise/module-testkit';
import { parseSpecialPrices } from '@mortise/product';
import { expect, it } from 'vitest';
import { openApi, password } from './api.fixture.js';

const next = 'another password';

/** Only the group `trade` may pay by invoice, and it gets jugs at half price. */
async function open() {
  const shop = await openApi({
    settings: { checkout: { offer: { invoice: 'group:trade' } }, web: { rateLimit: false } },
    wanted: { signIn: CustomerSignIn },
  });
  const jug = await shop.product('jug', 1000, {
    specialPrices: parseSpecialPrices('50% group trade', 'USD'),
  });
  async function trader(email) {
    const client = await shop.register(email);
    await ok(shop.admin.put(`/api/admin/customers/${client.id}`, { group: 'trade' }));
    return { ...client, email };
  }
  const totalOf = async ({ id }, client = shop.api) =>
    (await ok(client.get(`/api/baskets/${id}`))).totals.total;
  return { ...shop, jug, trader, totalOf };
}

it(
  "takes a customer's prices and invoice from a basket with whatever ends its session",
  { timeout: 60_000 },
  async () => {
    const { api, admin, signIn, clock, basket, pay, jug, trader, totalOf } = await open();
    const edit =
      (change) =>
      ({ id }) =>
        ok(admin.put(`/api/admin/customers/${id}`, change));
    const endings = {
      'a new password': (own) =>
        ok(own.put('/api/account/password', { currentPassword: password, password: next })),
      'a reset': async ({ id }) =>
        signIn.resetPassword((await signIn.issueResetToken(id)).token, next),
      'signing out, with another session left': async (own) => {
        await signIn.signIn(own.email, password);
        await ok(own.delete('/api/account/session'));
      },
      'another address': edit({ email: 'moved@example.com' }),
      'the end of their terms': edit({ group: null }),
      erasure: ({ email }) => ok(admin.post('/api/admin/personal-data/erase', { email })),
      expiry: () => clock.advance(30 * 86_400),
    };
    for (const [index, [name, end]] of Object.entries(endings).entries()) {
      const own = await trader(`trader${index}@example.com`);
      const baskets = [await basket([jug()], own), await basket([jug()])];
      await ok(own.put(`/api/baskets/${baskets[1].id}/customer`));
      for (const one of baskets) expect(await totalOf(one), name).toBe(500);
      await end(own);
      for (const one of baskets) {
        expect.soft(await totalOf(one), name).toBe(1000);
        expect
          .soft(await codeOf(pay(one, { paymentMethod: 'invoice' })), name)
          .toBe('unknown-payment-method');
        const { items } = await ok(api.get(`/api/payment-methods?basketId=${one.id}`));
        expect
          .soft(
            items.map(({ id }) => id),
            name,
          )
          .toEqual(['card']);
      }
    }
  },
);

it('gives a basket back to its own customer alone, and lets a guest buy it as a guest', async () => {
  const { as, basket, pay, jug, trader, totalOf, signIn } = await open();
  const [own, other] = [await trader('own@example.com'), await trader('other@example.com')];
  const old = await signIn.signIn(own.email, password);
  const [kept, left] = [await basket([jug()], as(old.token)), await basket([jug()], as(old.token))];
  const { token } = await signIn.changePassword(own.id, password, next);
  const withToken = (one) =>
    pay(kept, { paymentMethod: 'invoice' }, { authorization: `Bearer ${one}` });

  expect([await totalOf(kept, other), await totalOf(kept, own)]).toEqual([1000, 1000]);
  expect(await codeOf(withToken(old.token))).toBe('unauthenticated');
  expect(await ok(withToken(token))).toMatchObject({ customerId: own.id, totals: { total: 500 } });
  expect(await ok(pay(left))).toMatchObject({ customerId: null, totals: { total: 1000 } });
});
