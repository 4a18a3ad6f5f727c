import { expect, it } from 'vitest';
import { failuresOf } from './failures.fixture.js';

/** A provider that charges at once, with a method that is right unless it is given a fault. */
function subject(fault) {
  const [charges, refunds, sent, mishaps] = [new Map(), new Map(), [], new Set()];
  const total = (entries) => [...entries.values()].reduce((all, amount) => all + amount, 0);
  const keyed = (key, faulty) => (fault === faulty ? Symbol() : key);
  const seen = new Set();
  function answered(answer, faulty) {
    if (!mishaps.delete('lose-answer')) return answer;
    if (fault === faulty) return { status: 'failed' };
    throw new Error('lost');
  }

  const method = {
    id: fault === 'has a space in its id' ? 'my card' : 'card',
    label: 'Card',
    objectionTo: ({ amount }) =>
      amount.currency === 'USD' || fault === 'takes any currency' ? undefined : 'No.',
    async start({ attemptId, amount }) {
      if (mishaps.delete('hang'))
        return fault === 'never times out'
          ? new Promise(() => undefined)
          : Promise.reject(new Error('timed out'));
      if (mishaps.delete('decline'))
        return fault === 'takes a decline for pending'
          ? { status: 'pending', reference: 'r' }
          : { status: 'failed' };
      const taken = { ...amount, amount: amount.amount - Number(mishaps.delete('wrong-amount')) };
      charges.set(keyed(attemptId, 'sends no idempotency key'), taken.amount);
      const outcome = { status: 'paid', reference: 'r', amount: taken };
      const body = JSON.stringify({ kind: 'news', attemptId, outcome });
      sent.push({ body: Buffer.from(body), headers: { signature: body } });
      return answered(
        fault === 'echoes the amount' ? { ...outcome, amount } : outcome,
        'calls a lost answer failed',
      );
    },
    async readNotification({ body, headers }) {
      const text = body.toString();
      if (fault === 'checks no signature' ? !text.startsWith('{') : headers.signature !== text)
        return { kind: 'rejected' };
      if (fault === 'drops repeats' && seen.has(text)) return { kind: 'ignored' };
      seen.add(text);
      return JSON.parse(text);
    },
    async refund({ refundId, amount, reference }) {
      if (reference && fault !== 'refunds again what it should look up')
        return { status: 'succeeded', reference };
      const key = keyed(refundId, 'sends no key with a refund');
      const part = fault === 'always refunds in full' ? total(charges) : amount.amount;
      if (!refunds.has(key) && total(refunds) + part > total(charges)) return { status: 'failed' };
      refunds.set(key, part);
      return answered({ status: 'succeeded', reference: refundId }, 'calls a lost refund failed');
    },
  };
  const provider = {
    arrange: (mishap) => mishaps.add(mishap),
    books: () => ({ opened: charges.size, charged: total(charges), refunded: total(refunds) }),
    takeNotifications: () => sent.splice(0),
  };
  return { method, provider, unsupportedCurrency: 'JPY' };
}

it('passes a method that keeps the contract', async () => {
  expect(await failuresOf(subject)).toEqual([]);
});

it.concurrent.for([
  ['has a space in its id', 'has an id'],
  ['sends no idempotency key', 'opens one payment'],
  ['never times out', 'gives up on a provider'],
  ['calls a lost answer failed', 'neither loses nor repeats'],
  ['takes a decline for pending', 'reports a decline'],
  ['echoes the amount', 'does not pass off'],
  ['checks no signature', 'rejects a notification'],
  ['drops repeats', 'the same twice'],
  ['sends no key with a refund', 'pays a repeated refund once'],
  ['always refunds in full', 'refunds in parts'],
  ['calls a lost refund failed', 'does not call a refund failed'],
  ['refunds again what it should look up', 'only looks up'],
  ['takes any currency', 'objects to a currency'],
])('fails a method that %s', async ([fault, check], { expect }) => {
  expect(await failuresOf(() => subject(fault))).toContainEqual(expect.stringContaining(check));
});

it('fails an offline method whose answer depends on the clock', async () => {
  const start = async () => ({ status: 'due', reference: 'r', dueAt: new Date() });
  expect(await failuresOf(() => ({ method: { id: 'later', label: 'Later', start } }))).toEqual([
    'answers a repeated start as it did the first',
  ]);
});

it('does not let a method that takes money go without a fake provider', async () => {
  expect(await failuresOf(() => ({ method: subject().method }))).toContain(
    'opens one payment however often it is started',
  );
});
