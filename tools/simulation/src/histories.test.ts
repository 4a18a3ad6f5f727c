import { databases } from '@mortise/testing';
import { describe, expect, it, onTestFailed } from 'vitest';
import { play, settleDown } from './history.fixture.js';
import { CRASH } from './node.fixture.js';

const total = (amounts) => amounts.reduce((all, amount) => all + amount, 0);

function seedsFor(database) {
  const range = process.env.MORTISE_TEST_SEEDS ?? (database === 'SQLite' ? '1-200' : '201-220');
  const [first, last = first] = range.split('-').map(Number);
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** Judges the end of a history by the providers' books, which know nothing of ours. */
async function judge(world) {
  const { sales, checkout } = world.nodes[0];
  const purchases = await checkout.withPayments((await sales.list({ limit: 1000 })).items);
  const announced = (await world.events('sale.completed')).map(({ sale }) => sale.id);
  const units = new Map();

  for (const { sale, payment, refunds } of purchases) {
    const { opened, charged, refunds: returned } = world.books(sale.id);
    const isCompleted = sale.state.status === 'completed';
    expect(sale.state.status, 'left open').not.toBe('awaiting-payment');
    expect(opened, 'opened twice').toBeLessThanOrEqual(1);
    expect([sale.paid.amount, sale.refunded.amount], "differs from the provider's books").toEqual([
      charged,
      total(returned),
    ]);
    if (isCompleted)
      expect([charged, announced.includes(sale.id)], 'completed unpaid or unannounced').toEqual([
        sale.totals.total.amount,
        true,
      ]);
    for (const { variantId, quantity } of isCompleted ? sale.lines : [])
      units.set(variantId, (units.get(variantId) ?? 0) + quantity);
    for (const { variantId, quantity } of isCompleted ? sale.released : [])
      units.set(variantId, units.get(variantId) - quantity);

    // Money may be left for the merchant only if they cancelled a paid sale, or the provider failed its refund.
    const kept = isCompleted ? 0 : charged - total(returned);
    const isMerchants =
      announced.includes(sale.id) ||
      refunds.some(({ state, cause }) => state === 'failed' && cause === 'unhonoured');
    if (!isMerchants) expect(kept, 'kept money with no sale').toBe(0);
    if (kept > 0) await checkout.refund({ saleId: sale.id, amount: kept });
    if (payment.state === 'unresolved') await checkout.cancel(sale.id);
  }

  const boughtBaskets = announced.map(
    (id) => purchases.find(({ sale }) => sale.id === id).sale.basketId,
  );
  expect(new Set(boughtBaskets).size, 'one basket bought or announced twice').toBe(
    boughtBaskets.length,
  );
  expect(world.books().charged, 'charged for no sale').toBe(
    total(purchases.map(({ sale }) => sale.paid.amount)),
  );
  for (const { variantId, onHand, ongoing } of await world.stock()) {
    expect(units.get(variantId) ?? 0, 'oversold').toBeLessThanOrEqual(onHand);
    expect(ongoing, 'stock left held').toBe(0);
  }
  await settleDown(world);
  expect(await world.audit()).toEqual([]);
  expect(
    world.logger.entries.filter(
      ({ message, cause }) => message.includes('could not be checked') && cause !== CRASH,
    ),
  ).toEqual([]);
}

describe.each(databases)('on $name', ({ name, newUrl }) => {
  it.each(seedsFor(name))('history %i ends with stock and money right', async (seed) => {
    const story = [];
    onTestFailed(() =>
      console.error(`Replay with: npm run simulate -- ${seed}\n${story.join('\n')}`),
    );
    await judge(await play(seed, await newUrl(), story));
  });
});
