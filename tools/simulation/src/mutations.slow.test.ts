import { readFileSync } from 'node:fs';
import { copyWorkspace, databases, run } from '@mortise/testing';
import { expect, it, vi } from 'vitest';

// A rare fault shows only after many histories.
vi.setConfig({ testTimeout: 600_000 });

const postgres = process.env.MORTISE_TEST_POSTGRES;

/** The first failure of the histories in a copy of the shop that has one edit. */
async function failureWith({ file, from, to }, database = 'SQLite') {
  const copy = copyWorkspace();
  copy.edit(`libs/${file}`, (text) => text.replace(from, to));
  const command = ['npx', 'vitest', 'run', 'histories.test.ts', '--bail', '1', '-t', database];
  const { status, stderr } = await run(command, {
    ...copy,
    env: {
      NO_COLOR: '1',
      MORTISE_TEST_SEEDS: '1-150',
      ...(postgres && { MORTISE_TEST_POSTGRES: postgres }),
    },
  });
  expect(status).toBe(1);
  return stderr.slice(stderr.indexOf('AssertionError: '));
}

// SQLite has one writer, so there the row lock has nothing to do.
it.runIf(databases.length > 1)('the simulation fails without the stock lock', async () => {
  const edit = { file: 'commerce/inventory/src/stock-store.ts', from: '.forUpdate()', to: '' };
  expect(await failureWith(edit, 'PostgreSQL')).toMatch(
    /AssertionError: (oversold|units appeared or vanished)|its ledger adds up to/,
  );
});

const plants = [
  {
    fault: 'Stripe is given no idempotency key',
    file: 'payments/payment-stripe/src/session.ts',
    from: 'session, { idempotencyKey }',
    to: 'session',
    finding: 'opened twice',
  },
  {
    fault: 'an attempt does not keep to one key',
    file: 'commerce/payment/src/attempts/provider-calls.ts',
    from: 'method.start(request)',
    to: 'method.start({ ...request, attemptId: crypto.randomUUID() })',
    finding: 'opened twice|differs from the provider',
  },
  {
    fault: 'a unit that was refunded by its line is still to ship',
    file: 'commerce/checkout/src/refunds/refund-order.ts',
    from: 'units: unitsWithout(newLines, restock),',
    to: 'units: [],',
    finding: 'units appeared or vanished',
  },
  {
    fault: 'a unit that has gone back on sale can still be shipped',
    file: 'commerce/sale/src/account/unit-account.ts',
    from: "{ state: 'shipped' }]]",
    to: "{ state: 'shipped' }], [{ state: 'withdrawn' }, { state: 'shipped' }]]",
    finding: 'a unit moved twice',
  },
  {
    fault: 'money that comes for a cancelled sale is kept',
    file: 'commerce/payment/src/attempts/settle.ts',
    from: "orders.statusOf(record.order) !== 'cancelled'",
    to: 'true',
    finding: 'money owed was not announced|money was not sent back',
  },
  {
    fault: 'nobody is told of a refund that failed',
    file: 'commerce/checkout/src/refunds/book-refund.ts',
    from: 'failure !== null',
    to: 'false',
    finding: 'a failed refund was not announced|money owed was not announced',
  },
  {
    fault: 'a refund that the provider has reopened still counts as made',
    file: 'commerce/payment/src/refunds/refund.ts',
    from: '&& wasAskedAfterSuccess',
    to: '&& false',
    finding: 'differs from the provider',
  },
  {
    fault: 'the money for a return on an invoice counts as sent',
    file: 'commerce/fulfilment/src/fulfilment.ts',
    from: /(shipped: true,\s+sent:) false/,
    to: '$1 true',
    finding: 'said to be sent, but nobody sent it',
  },
  {
    fault: 'cancelling the rest again leaves out what was refused',
    file: 'commerce/checkout/src/refunds/refund-of-rest.ts',
    from: 'part.newDebt + unsentOf(record)',
    to: 'part.newDebt',
    finding: 'money owed could not be paid|money was not sent back',
  },
  {
    fault: 'only the first part of a bundle leaves the shelf',
    file: 'commerce/sale/src/account/line-units.ts',
    from: 'parts: lineOf(sale, one)?.parts',
    to: 'parts: lineOf(sale, one)?.parts?.slice(0, 1)',
    finding: 'units appeared or vanished',
  },
  {
    fault: 'a claim leaves out the parts of a bundle',
    file: 'commerce/sale/src/placing/freeze.ts',
    from: 'demands = stockTakenBy(basket.lines)',
    to: 'demands = stockTakenBy(basket.lines.filter((line) => !line.parts))',
    finding: 'oversold',
  },
  {
    fault: 'a refund has the price of another line of its variant',
    file: 'commerce/sale/src/account/share.ts',
    from: 'fractionOf(line[field], count, line.quantity)',
    to: '((first) => fractionOf(first[field], count, first.quantity))(sale.lines.find((one) => one.variantId === line.variantId))',
    finding: 'both goods and money|neither goods nor money',
  },
  {
    fault: 'a card gets nothing back from a sale that was never paid',
    file: 'commerce/payment/src/parts/release.ts',
    from: 'free.map((part) => ({ part, amount: part.amount }))',
    to: '[]',
    finding: "a card's money appeared or vanished",
  },
  {
    fault: 'late money revives a sale whose cards have had theirs back',
    file: 'commerce/checkout/src/join.ts',
    from: 'record.parts.length > 0 ? sale :',
    to: 'false ? sale :',
    finding:
      'completed unpaid|neither goods nor money|both goods and money|the audit reports a sale',
  },
  {
    fault: 'a refund goes to the cards before the provider',
    file: 'commerce/payment/src/refunds/shares.ts',
    from: 'amount - Math.max(0, received - gone)',
    to: 'amount',
    finding: 'a refund went to the wrong payer',
  },
  {
    fault: 'a refund goes to the first card before the last',
    file: 'commerce/payment/src/refunds/shares.ts',
    from: 'record.parts.toReversed()',
    to: 'record.parts',
    finding: 'a refund went to the wrong payer',
  },
  {
    fault: 'a shipment leaves the planned place, whichever is named',
    file: 'commerce/fulfilment/src/fulfilment.ts',
    from: 'parcel.lines, { place }',
    to: 'parcel.lines',
    finding: 'stock moved in',
  },
  {
    fault: 'every place can serve every buyer',
    file: 'commerce/sale/src/allocation.ts',
    from: 'countries: [sale.shippingAddress.country]',
    to: 'countries: []',
    finding: 'set aside out of reach',
  },
  {
    fault: 'a market delivers anywhere',
    file: 'extensions/markets/src/module.ts',
    from: /provide\(BasketRule, .*\n/,
    to: '',
    finding: 'sent outside its market',
  },
];

// Each plant takes a run of its own, so only the full mode tries them all.
const sample = plants.filter(({ fault }) => /a claim leaves out|a card gets nothing/.test(fault));
const tried = process.env.MODE === 'full' ? plants : sample;

it('every plant still fits the source', () => {
  const misfits = plants.filter(({ file, from }) => {
    const text = readFileSync(new URL(`../../../libs/${file}`, import.meta.url), 'utf8');
    return text.replace(from, '') === text;
  });
  expect([misfits, sample.length]).toEqual([[], 2]);
});

it.each(tried)('the simulation fails if $fault', async ({ finding, ...edit }) => {
  expect(await failureWith(edit)).toMatch(new RegExp(`^AssertionError: (${finding})`));
});
