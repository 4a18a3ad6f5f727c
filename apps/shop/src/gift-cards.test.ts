import { Database } from '@mortise/database';
import { ok } from '@mortise/module-testkit';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { runningShop } from './running-shop.fixture.js';
import { checkOut, openShop } from './shop.fixture.js';

const CARDS = '/api/admin/gift-cards';
const twenty = (action) => Promise.all(Array.from({ length: 20 }, (_, n) => action(n)));
const withCards = (...cards) => ({
  partPayments: cards.map(({ code }) => ({ method: 'gift-card', input: { code } })),
});

describe.each(databases)('two server processes on $name', ({ newUrl }) => {
  it('spend a card once when twenty baskets at one address race for it', async () => {
    // Each basket has a product of its own, so that no lock on stock does the card's work.
    const stock = Object.fromEntries(await twenty((n) => [`mug${n}`, 9]));
    const { node, admin, lines, sales, mortise } = await openShop(await newUrl(), stock, {
      nodes: 2,
      MORTISE_RATE_LIMIT: 'on',
    });
    const card = await ok(admin.post(CARDS, { amount: 2000 }));
    const baskets = await twenty((n) => ok(node(n).post('/api/baskets', lines([`mug${n}`, 1]))));
    const answers = await twenty((n) => checkOut(node(n), baskets[n], withCards(card)));

    expect(answers.map(({ body }) => body.code ?? body.paymentStatus).sort()).toEqual([
      ...Array(19).fill('no-funds'),
      'paid',
    ]);
    const [sale, ...others] = await sales();
    expect(others).toEqual([]);
    expect(await ok(admin.get(`${CARDS}/${card.id}`))).toMatchObject({
      balance: 0,
      ledger: [{ amount: 2000 }, { amount: -2000, saleNumber: sale.number }],
    });
    expect(await mortise(['audit'])).toMatchObject({ status: 0 });
  });
});

it('gives two cards their money back if the rest is declined, refunds them last, and keeps no code', async () => {
  const shop = await runningShop(await databases[0].newUrl(), { wanted: { database: Database } });
  const { admin, card, database, logger } = shop;
  const issue = (amount) => ok(admin.post(CARDS, { amount }, { 'idempotency-key': `${amount}` }));
  const cards = [await issue(500), await issue(700)];
  expect(await issue(500)).toEqual({ ...cards[0], code: undefined });
  const balances = () =>
    Promise.all(cards.map(async ({ id }) => (await ok(admin.get(`${CARDS}/${id}`))).balance));
  const basket = await shop.basket([(await shop.product('mug', 2000))()]);

  card.declines = true;
  expect((await shop.pay(basket, withCards(...cards))).body.code).toBe('payment-declined');
  expect(await balances()).toEqual([500, 700]);
  card.declines = false;
  const sale = await ok(shop.pay(basket, withCards(...cards)));
  expect([sale.paid, await balances()]).toEqual([2000, [0, 0]]);
  await ok(admin.post(`/api/admin/sales/${sale.id}/refunds`, { amount: 1600 }));
  expect([[...card.refunds.values()], await balances()]).toEqual([[800], [100, 700]]);
  expect(await shop.discrepancies()).toEqual([]);

  const rowsOf = (table) => database.tables().selectFrom(table).selectAll().execute();
  const tables = (await rowsOf('sqlite_schema')).filter(({ type }) => type === 'table');
  const kept = JSON.stringify([
    logger.entries,
    await Promise.all(tables.map(({ name }) => rowsOf(name))),
  ]);
  for (const { id, code } of cards)
    expect([kept.includes(id), kept.includes(code)]).toEqual([true, false]);
});
