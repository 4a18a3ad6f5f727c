import { MoneyOwed } from '@mortise/checkout';
import { provideTranslations } from '@mortise/web-kit';
import { expect, it } from 'vitest';
import { details } from '../storefront.fixture.js';
import { atCheckout, marked } from './paying.fixture.js';

const apply = (page, code, more) =>
  page.submit('/checkout', { 'input.voucher.code': code, applyFunds: 'voucher', ...more });

it('applies a code, keeps the form, shows the rest, and never shows the code again', async () => {
  const { page, shopper, balances } = await atCheckout();
  const wrong = await apply(page, 'SECRET-X', details);
  expect([wrong.status, marked(wrong)]).toEqual([400, ['input.voucher.code']]);
  expect(wrong.text).toContain('No voucher has this code.');
  expect(marked(await apply(wrong, ''))).toEqual(['input.voucher.code']);

  const applied = await apply(wrong, 'SECRET-A');
  expect([applied.status, applied.fields.city]).toEqual([200, details.city]);
  expect(applied.text).toContain('Total$10.00Voucher A−$4.00Left to pay$6.00');
  const sale = await applied.submit('/checkout');
  expect(sale.text).toMatch(/^Thank you.*\$10\.00 paid.*Voucher A\$4\.00/);
  expect(await balances.of('A')).toBe(0);
  const seen = [wrong, applied, sale].map(({ html, path }) => html + path);
  expect([...seen, ...shopper.cookies].join()).not.toContain('SECRET');
});

it('applies a code that was typed, and orders nothing, whichever button was pressed', async () => {
  const { page } = await atCheckout();
  for (const button of [{}, { quote: 'yes' }]) {
    const next = await page.submit('/checkout', {
      ...details,
      ...button,
      'input.voucher.code': 'SECRET-A',
    });
    expect([next.path, next.text.includes('Left to pay$6.00')]).toEqual(['/checkout', true]);
  }
  expect((await page.submit('/checkout', { ...details, applyFunds: 'gone' })).status).toBe(200);
});

it('asks for no method while nothing is left, and again once the funds are removed', async () => {
  const { page, balances } = await atCheckout();
  const covered = await apply(page, 'SECRET-B', details);
  expect(covered.text).toContain('Voucher B−$10.00Left to pay$0.00');
  expect(covered.html).not.toMatch(/name="paymentMethod"|<button disabled/);
  const [, removeFunds] = /name="removeFunds" value="(.*?)"/.exec(covered.html);
  const removed = await covered.submit('/checkout', { removeFunds });
  expect([removed.fields.paymentMethod, removed.text.includes('Left to pay')]).toEqual([
    'card',
    false,
  ]);
  const sale = await (await apply(removed, 'SECRET-B')).submit('/checkout');
  expect([sale.text.slice(0, 9), await balances.of('B')]).toEqual(['Thank you', 1000]);
});

it.each(['A', 'B'])(
  'charges nothing unseen if the balance %s has shrunk since it was shown',
  async (account) => {
    const { page, balances } = await atCheckout();
    const applied = await apply(page, `SECRET-${account}`, details);
    await balances.set(account, 100);
    const refused = await applied.submit('/checkout');
    expect([refused.status, await balances.of(account)]).toEqual([409, 100]);
    expect(refused.text).toContain('−$1.00Left to pay$9.00');
    expect((await refused.submit('/checkout')).text).toMatch(/^Thank you/);
  },
);

it('spends no funds for a form that could not have shown them', async () => {
  const { page, balances } = await atCheckout();
  await apply(page, 'SECRET-A');
  const released = { ...details, expectedRest: undefined, expectedFees: undefined };
  expect((await page.submit('/checkout', released)).text).toMatch(/^Thank you/);
  expect(await balances.of('A')).toBe(400);
});

it("offers a customer's own balance only to them, and pays as the one who is signed in", async () => {
  const { page, shopper, payers } = await atCheckout({ settings: { web: { rateLimit: true } } });
  expect(page.text).not.toContain('Purse');
  await shopper.submit('/account/register', {
    name: 'Ada',
    email: details.email,
    password: 'a long password',
  });
  const applied = await shopper.submit('/checkout', { ...details, applyFunds: 'purse' });
  expect((await applied.submit('/checkout', { customerId: 'other' })).text).toContain(
    'Your purse$3.00',
  );
  expect(payers).toEqual([
    { customerId: expect.stringMatching(/^cust/), client: expect.any(String), currency: 'USD' },
  ]);
});

it('gives a balance back after a decline, and keeps it applied for the next try', async () => {
  const { page, card, balances } = await atCheckout();
  card.declines = true;
  const declined = await (await apply(page, 'SECRET-A', details)).submit('/checkout');
  expect([declined.status, await balances.of('A')]).toEqual([402, 400]);
  const sale = await declined.submit('/checkout', { paymentMethod: 'invoice' });
  expect(sale.text).toMatch(/Amount due\$6\.00.*Voucher A\$4\.00/);
});

it('tells a shopper who gave up that the basket is kept and the balance is back', async () => {
  const { page, card, shopper } = await atCheckout();
  card.start = async () => ({ status: 'redirect', reference: 'r1', url: 'https://bank.example/' });
  card.cancel = async () => ({ status: 'failed', cause: 'cancelled' });
  await (await apply(page, 'SECRET-A', details)).submit('/checkout');
  expect((await (await shopper.open('/basket')).submit('/give-up')).text).toMatch(
    /^The payment was not completed.*Your basket is kept.*\$4\.00 has been put back/,
  );
});

it("says on the sale's page where a refund went", async () => {
  const { page, checkout, shopper } = await atCheckout();
  const { path } = await (await apply(page, 'SECRET-A', details)).submit('/checkout');
  await checkout.refund({ saleId: path.split('/').at(-1), amount: 1000 });
  const { text } = await shopper.open(path);
  expect(text).toContain('$4.00 to Voucher A');
  expect(text).toContain('$6.00 to the way you paid the rest');
});

it("says on the sale's page what the merchant sent by hand", async () => {
  const { page, checkout, moneyOwed, shopper } = await atCheckout({
    wanted: { moneyOwed: MoneyOwed },
  });
  const { path } = await (await apply(page, 'SECRET-A', details)).submit('/checkout');
  const { sale } = await checkout.cancel(path.split('/').at(-1));
  await moneyOwed.confirm(sale.id);
  const { text } = await shopper.open(path);
  for (const words of [
    '$4.00 has been sent to you directly.',
    '$4.00 directly to you',
    '$6.00 directly to you',
  ])
    expect(text).toContain(words);
  expect(text).not.toMatch(/put back|to Voucher A|the way you paid/);
});

it("translates a balance's label around its last word", async () => {
  const standIns = [provideTranslations('de', { 'Voucher {last}': 'Bon {last}' })];
  const { page, shopper } = await atCheckout({ standIns });
  await apply(page, 'SECRET-A');
  expect((await shopper.open('/checkout?locale=de')).text).toMatch(/Bon A−4,00.\$Noch zu zahlen/);
});

it('lets the shopper remove a balance that has been emptied since it was applied', async () => {
  const { page, balances } = await atCheckout();
  const applied = await apply(page, 'SECRET-A', details);
  await balances.set('A', 0);
  const refused = await applied.submit('/checkout');
  expect(refused.alert).toContain('Voucher A: there is nothing left to spend.');
  expect(refused.html).toContain('name="removeFunds" value="voucher A"');
  const removed = await refused.submit('/checkout', { removeFunds: 'voucher A' });
  expect((await removed.submit('/checkout')).text).toMatch(/^Thank you.*\$10\.00 paid/);
});
