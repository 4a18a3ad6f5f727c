import { expect } from 'vitest';
import { booksOf, totalOf, withMethod } from '../books.fixture.js';
import { givenBack } from './account.fixture.js';
import { judgeCards, readLedgers, sumOf } from './cards.fixture.js';
import { narrow } from './model.fixture.js';

/** The events that say that money is owed. A sale that is cancelled owes all that was paid. */
const ALERTS = ['refund.failed', 'refund.due', 'sale.cancelled'];

const isAcknowledged = (kind) => (order) => order.kind === kind && order.outcome === 'ok';

/** What has been paid and paid back, by the cards' ledgers, and the provider's books or else by the merchant's word. */
function judgeBooks({ sale, payment, record, books, cards, heard }) {
  const [byCards, toCards] = [sumOf(cards, 'paid'), sumOf(cards, 'refunded')];
  const rule = "differs from the provider's books";
  expect(books.opened, 'opened twice').toBeLessThanOrEqual(1);
  for (const { currency } of [...books.payments, ...cards])
    expect(currency.toUpperCase(), `paid in another currency: ${sale.number}`).toBe(sale.currency);
  if (payment.method !== 'invoice') {
    expect([sale.paid.amount, sale.refunded.amount], `${rule}: ${sale.number}`).toEqual([
      books.charged + byCards,
      books.refunded + toCards + record.confirmed,
    ]);
    return;
  }
  narrow(record, rule, ({ collected }) => collected + byCards === sale.paid.amount);
  const refunds = record.past.filter(isAcknowledged('refund')).map(({ answer }) => answer.refund);
  const transferOf = ({ amount, to }) =>
    totalOf(to?.filter(({ label }) => !label).map((one) => one.amount) ?? [amount]);
  const recorded = new Map(refunds.map((refund) => [refund.id, { amount: transferOf(refund) }]));
  const sent = totalOf([...recorded.values()]) + toCards + record.confirmed;
  const mayBeMore = record.past.some(
    ({ kind, outcome }) => kind === 'refund' && outcome === 'crash',
  );
  for (const said of [sale.refunded.amount, totalOf(heard('sale.refunded'))])
    expect(
      mayBeMore ? Math.min(said, sent) : said,
      `said to be sent, but nobody sent it: ${sale.number}`,
    ).toBe(sent);
}

/** The shopper pays for what they have or will get, give or take what the merchant chose. */
function judgeBargain({ sale, record, books }) {
  const kept = sale.paid.amount - sale.refunded.amount - sale.owed.amount;
  expect(kept, `owes or has refunded more than was paid: ${sale.number}`).toBeGreaterThanOrEqual(0);
  if (sale.state.status === 'cancelled') {
    expect(kept, `neither goods nor money, as cancelled: ${sale.number}`).toBeLessThanOrEqual(
      record.waived,
    );
    return;
  }
  const [{ total }] = record.accounts;
  const given = total - kept - Math.max(0, total - sale.paid.amount - sale.credited.amount);
  const inDashboard = books.refunds.filter(({ label }) => label === undefined);
  const surely = books.hasFailedRefund ? 0 : totalOf(inDashboard);
  narrow(
    record,
    `both goods and money, with ${given} given back`,
    (account) => given <= givenBack(account).most + totalOf(inDashboard),
  );
  narrow(
    record,
    `neither goods nor money, with ${given} given back`,
    (account) => given + record.waived >= Math.min(total, givenBack(account).least + surely),
  );
}

/** Money goes by itself where it can. Where it cannot, the merchant is told in every way. */
function judgeDebt({ sale, payment, record, books, heard, findings, lists }) {
  const about = (rule) => `${rule}: ${sale.number}`;
  const owed = sale.owed.amount;
  const reopened = books.refunds.filter(({ state }) => state === 'requires_action');
  const isStuck = owed > totalOf(reopened);
  const failures = books.refunds.filter(
    ({ id, state, label }) =>
      (state === 'failed' && label) || (state !== 'succeeded' && record.bounced.has(id)),
  );
  expect(
    heard('refund.failed').length,
    about('a failed refund was not announced'),
  ).toBeGreaterThanOrEqual(failures.length);
  if (isStuck || reopened.some(({ id }) => record.bounced.has(id))) {
    expect(findings, about('money owed is not in the audit')).not.toEqual([]);
    expect(lists.owing, about('money owed is not on the list')).toContain(sale.id);
    expect(ALERTS.flatMap(heard), about('money owed was not announced')).not.toEqual([]);
  }
  if (owed === 0) {
    expect(findings, about('the audit reports a sale that is in order')).toEqual([]);
    expect(lists.owing, about('listed as owing nothing')).not.toContain(sale.id);
  }
  if (isStuck && payment.method !== 'invoice' && !books.hasFailedRefund) {
    const wasCompleted = heard('sale.completed').length > 0;
    narrow(
      record,
      'money was not sent back',
      (account) => wasCompleted && account.isLeftToMerchant,
    );
  }
}

/** The to-ship list has the sales with units to send, unless all their money has gone back. */
function judgeGoods({ sale, payment, record, books, cards, heard, lists }) {
  const about = (rule) => `${rule}: ${sale.number}`;
  const isCompleted = sale.state.status === 'completed';
  expect(sale.state.status, about('left open')).not.toBe('awaiting-payment');
  if (record.isSold) {
    expect(heard('sale.completed'), about('not announced once')).toHaveLength(1);
    if (payment.method !== 'invoice')
      expect(books.charged + sumOf(cards, 'paid'), about('completed unpaid')).toBe(
        record.accounts[0].total,
      );
  }
  const wasCancelledUncaptured = record.past.some(
    (order) =>
      ['cancel', 'cancelRest'].some((kind) => isAcknowledged(kind)(order)) &&
      ['open', 'approved'].includes(order.paymentState),
  );
  if (payment.method === 'paypal' && wasCancelledUncaptured)
    expect(books.charged, about('captured after it was cancelled')).toBe(0);

  const cost =
    sale.totals.total.amount - sale.credited.amount - sale.refunded.amount - sale.owed.amount;
  narrow(record, 'the to-ship list is wrong', ({ units }) => {
    const hasUnits = Object.values(units).some(({ toShip }) => toShip > 0);
    return lists.toShip.includes(sale.id) === (isCompleted && hasUnits && cost > 0);
  });
}

/** Judges a shop that has had all its news, by the model and by the providers' books. Returns its purchases. */
export async function judge(world, model) {
  const { sales, checkout } = world.witness();
  const list = async (filter) => (await sales.list({ ...filter, limit: 1000 })).items;
  const idsOf = async (filter) => (await list(filter)).map(({ id }) => id);
  const purchases = (await checkout.withPayments(await list({ sort: 'oldest' }))).map(withMethod);
  const cardsOf = await readLedgers(model.wallet);
  const lists = {
    owing: await idsOf({ owesMoney: true }),
    toShip: await idsOf({ status: 'to-ship' }),
  };
  const audit = await world.audit();
  const events = {};
  for (const name of ['sale.completed', 'sale.refunded', ...ALERTS])
    events[name] = await world.events(name);

  for (const purchase of purchases) {
    const { sale, payment } = purchase;
    const evidence = {
      ...{ sale, payment, lists },
      record: model.of(sale.id),
      books: booksOf(world.providers, sale.id),
      cards: cardsOf(purchase),
      heard: (name) => events[name].filter((event) => event.sale.id === sale.id),
      findings: audit.filter((finding) => finding.startsWith(`Sale ${sale.number} `)),
    };
    for (const part of [judgeBooks, judgeCards, judgeBargain, judgeDebt, judgeGoods])
      part(evidence);
  }

  const bought = events['sale.completed'].map(
    ({ sale }) => purchases.find((one) => one.sale.id === sale.id).sale.basketId,
  );
  expect(new Set(bought).size, 'one basket bought twice').toBe(bought.length);
  const online = purchases.filter(({ payment }) => payment.method !== 'invoice');
  expect(world.books().charged, 'charged for no sale').toBe(
    totalOf(online.map(({ sale }) => sale.paid)) - sumOf(online.flatMap(cardsOf), 'paid'),
  );
  for (const { ongoing } of await world.stock()) expect(ongoing, 'stock left held').toBe(0);
  return purchases;
}
