import { codeOf, ok } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { expect, it } from 'vitest';
import { guest, open, usd } from './balances.fixture.js';

const yen = (amount) => money(amount, 'JPY');
const CREDIT = '/api/admin/customers/cust_ada/store-credit';
const withYen = () => open(undefined, undefined, ['JPY']);

it("issues a card in a market's currency, which pays in no other", async () => {
  const { admin, cards, issue, pay, staff } = await withYen();
  const { id, code, currency } = await issue(5000, { currency: 'JPY' });
  const inYen = { ...guest, currency: 'JPY' };
  expect([currency, (await cards.lookUp({ code }, inYen)).account]).toEqual(['JPY', id]);
  await expect(cards.lookUp({ code }, guest)).rejects.toThrow(
    'This gift card can only pay in JPY.',
  );
  expect([await cards.balanceOf(id, inYen), await cards.balanceOf(id, guest)]).toEqual([
    yen(5000),
    usd(0),
  ]);
  expect([
    (await pay(cards, id, usd(100))).amount,
    (await pay(cards, id, yen(100))).amount,
  ]).toEqual([0, 100]);
  const { text } = await staff().submit('/gift-cards/balance', { code });
  expect([text.includes('¥4,900'), text.includes('can only pay')]).toEqual([true, false]);

  expect([
    await codeOf(admin.post('/api/admin/gift-cards', { amount: 1, currency: 'EUR' })),
    await codeOf(
      admin.post(`/api/admin/gift-cards/${id}/adjustments`, { amount: 1, currency: 'USD' }),
    ),
  ]).toEqual(['unknown-currency', 'invalid-field']);
});

it("reads a card's forms with the decimals of its currency", async () => {
  const { staff } = await withYen();
  const issued = (amount) => staff().submit('/admin/gift-cards/-/new', { amount, currency: 'JPY' });
  expect((await issued('12.50')).text).toContain('An amount in JPY has at most 0 decimals.');
  const { rows } = await (await issued('5000')).submit('/adjust', { amount: '-300' });
  expect(rows.map((row) => row[4])).toEqual(['-¥300', '¥5,000']);
});

it("keeps a customer's credit in each currency apart", async () => {
  const { admin, credit, grant, staff, pay } = await withYen();
  const [ada, inYen] = [{ customerId: 'cust_ada' }, { customerId: 'cust_ada', currency: 'JPY' }];
  await grant('cust_ada', 500);
  expect(await credit.isOffered(inYen)).toBe(false);
  await expect(credit.lookUp({}, inYen)).rejects.toThrow('You have no store credit in JPY.');

  const page = await (
    await staff().open('/admin/customers/cust_ada')
  ).follow('Store credit in JPY');
  expect((await page.submit('/cust_ada', { amount: '700' })).text).toContain('in JPY: ¥700');
  expect(await ok(admin.post(CREDIT, { amount: 100, currency: 'JPY' }))).toMatchObject({
    balance: 800,
    currency: 'JPY',
  });
  expect(
    (await staff().open('/slots/account?of=cust_ada')).text.match(/[$¥][\d.]+/g).sort(),
  ).toEqual(['$5.00', '¥800']);

  const { account } = await credit.lookUp({}, inYen);
  expect([await credit.balanceOf(account, inYen), await credit.balanceOf(account, ada)]).toEqual([
    yen(800),
    usd(0),
  ]);
  await pay(credit, account, yen(200), inYen);
  const balanceAt = async (path) => (await ok(admin.get(path))).balance;
  expect([await balanceAt(CREDIT), await balanceAt(`${CREDIT}?currency=JPY`)]).toEqual([500, 600]);
  expect(await codeOf(admin.post(CREDIT, { amount: 1, currency: 'EUR' }))).toBe('unknown-currency');
});
