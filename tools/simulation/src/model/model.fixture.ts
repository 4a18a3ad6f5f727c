import { isDeepStrictEqual } from 'node:util';
import { expect } from 'vitest';
import { booksOf, totalOf } from '../books.fixture.js';
import { after, openAccount } from './account.fixture.js';
import { checkCards } from './cards.fixture.js';
import { checkPlaces } from './places.fixture.js';

/** The accounts that some order of the merchant's calls leads to, of those that their timing allows. */
function afterAll(account, orders, facts) {
  if (orders.length === 0) return [account];
  return orders
    .filter(({ from }) => !orders.some(({ to }) => to < from))
    .flatMap((first) => {
      const rest = orders.filter((order) => order !== first);
      return after(account, first, facts).flatMap((next) => afterAll(next, rest, facts));
    });
}

/** Whether an order repeats, alone, the only refund of the sale that has been refused so far. */
function repeatsRefusal({ terms }, last, { past }) {
  const isSame = (order) => isDeepStrictEqual({ ...order.terms, key: 0 }, { ...terms, key: 0 });
  const refused = past.filter(({ outcome }) => outcome === 'refund-refused');
  return last?.outcome === 'refund-refused' && !last.isRace && refused.every(isSame);
}

const distinct = (items) => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
];

/** Keeps the accounts that pass, and fails by the name of the rule if none does. */
export function narrow(record, rule, passes) {
  const left = record.accounts.filter(passes);
  if (left.length === 0)
    expect.fail(`${rule}: sale ${record.number} may be\n${JSON.stringify(record.accounts)}`);
  record.accounts = left;
}

/**
 * What should have become of each sale. Calls race and crash, so it keeps every account that the
 * answers allow. The shop must agree with one of them.
 */
export function openModel(world, { stock, markets }, wallet, isSpread) {
  const nameOf = (variantId) => Object.keys(stock)[world.ids.indexOf(variantId)];
  const [records, recipes] = [new Map(), new Map()];

  function of(saleId) {
    if (!records.has(saleId))
      records.set(saleId, { orders: [], past: [], bounced: new Set(), confirmed: 0, waived: 0 });
    return records.get(saleId);
  }

  function follow(sale, isRace) {
    const record = of(sale.id);
    const { status, cause } = sale.state;
    const { currency, prices, namePrice, shipping } = markets[sale.market ?? 'default'];
    expect(sale.currency, `not in its market's currency: ${sale.number}`).toBe(currency);
    if (sale.market)
      expect(sale.shippingAddress.country, `sent outside its market: ${sale.number}`).toBe('JP');
    // A sale is first seen in the step that placed it, so the recipe of that moment is its own for good.
    const lines = sale.lines.map(({ variantId, id = variantId, quantity, fields }) => ({
      ...{ id, quantity },
      price: prices[nameOf(variantId)] + (fields ? namePrice : 0),
      parts: recipes.get(variantId) ?? [{ variantId, quantity: 1 }],
    }));
    record.accounts ??= [openAccount(lines, shipping)];
    record.number = sale.number;
    const wasCompleted = record.isCompleted;
    record.isCompleted = status === 'completed';
    record.isSold ||= record.isCompleted;

    const orders = record.orders.splice(0);
    const last = record.past.at(-1);
    record.past.push(...orders.map((order) => ({ ...order, isRace })));
    if (orders.length > 0) {
      const { opened, refunds, hasFailedRefund } = booksOf(world.providers, sale.id);
      const awaitsTransfer =
        opened === 0 &&
        record.past.some(({ kind }) => ['takeBack', 'cancel', 'cancelRest'].includes(kind));
      const mayBeInDebt = hasFailedRefund || awaitsTransfer || status === 'cancelled';
      const hasOtherFailure = refunds.some(({ state, label }) => state === 'failed' || !label);
      // Once a debt is waived, the same order is a new refund.
      const isPlain = !isRace && !hasOtherFailure && record.waived === 0;
      const isRetry = isPlain && repeatsRefusal(orders[0], last, record);
      const facts = { ...record, isRace, isRetry, mayBeInDebt, wasCompleted };
      const next = record.accounts.flatMap((account) => afterAll(account, orders, facts));
      if (next.length === 0)
        expect.fail(
          `a unit moved twice: sale ${sale.number} was\n${JSON.stringify(record.accounts)}`,
        );
      record.accounts = distinct(next);
    }
    narrow(record, 'a cancellation was not final', ({ isCancelled }) =>
      isCancelled ? status === 'cancelled' : cause !== 'merchant',
    );
    return orders.length > 0 ? [record] : [];
  }

  /** What a sale took of a variant's stock when it was placed. */
  function unitsOf({ id, lines }, variantId) {
    const { units } = of(id).accounts[0];
    return lines.reduce((all, line) => {
      const part = units[line.id ?? line.variantId].parts.find(
        (one) => one.variantId === variantId,
      );
      return all + line.quantity * (part?.quantity ?? 0);
    }, 0);
  }

  /** Units on the shelf, with shoppers and written off add up to the opening stock. */
  function explains(shelf, accountOf) {
    return shelf.every(({ variantId, onHand, committed }) => {
      let [gone, toShip] = [0, 0];
      for (const record of records.values()) {
        for (const units of Object.values(accountOf(record).units)) {
          const each = units.parts.find((part) => part.variantId === variantId)?.quantity ?? 0;
          gone += each * (units.shipped + units.kept + units.writtenOff);
          if (record.isCompleted) toShip += each * units.toShip;
        }
      }
      return onHand + gone === stock[nameOf(variantId)] && committed === toShip;
    });
  }

  return {
    of,
    nameOf,
    wallet,
    madeOf: (variantId, parts) => recipes.set(variantId, parts.length > 0 ? parts : undefined),

    /** Takes in the orders since the last check, which must all be about one sale. */
    async check({ isRace = false } = {}) {
      const { items } = await world.witness().sales.list({ limit: 1000 });
      const shelf = await world.stock();
      // A unit that two shoppers have been promised counts, whether or not both go on to pay.
      for (const { onHand, committed, ongoing } of shelf)
        expect(committed + ongoing, 'oversold').toBeLessThanOrEqual(onHand);

      // A sale takes its cards when it is placed, so one that had none then is not read again.
      const mayHaveCards = items.filter(({ id }) => of(id).hasCards !== false);
      const purchases = await world.witness().checkout.withPayments(mayHaveCards);
      for (const { sale, payment, partPayments = [] } of purchases) {
        const rest = sale.totals.total.amount - totalOf(partPayments.map(({ amount }) => amount));
        of(sale.id).hasCards = partPayments.length > 0;
        if (payment?.method === 'invoice') of(sale.id).invoiced = rest;
      }
      await checkCards(wallet, purchases);

      const [changed] = items.flatMap((sale) => follow(sale, isRace));
      if (isSpread) await checkPlaces(world, shelf, items, unitsOf);
      const rule = `units appeared or vanished, with ${JSON.stringify(shelf)}`;
      // A sale that is not completed has nothing committed, so the shelf cannot tell its accounts apart.
      for (const record of new Set([changed, ...records.values()].filter(Boolean))) {
        narrow(record, rule, (account) =>
          explains(shelf, (one) => (one === record ? account : one.accounts[0])),
        );
      }
    },
  };
}
