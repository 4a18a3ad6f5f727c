import { expect, it, vi } from 'vitest';
import { failuresOf } from './failures.fixture.js';
import { conformanceChecks } from './index.js';

/** A provider with a page of its own, and a method that is right unless it is given a fault. */
function subject({ fault, captures = true } = {}) {
  const mishaps = new Set();
  const [reference, failed] = ['r', { status: 'failed' }];
  const redirect = { status: 'redirect', reference, url: 'https://bank.example/r' };
  let [outcome, asked, charged] = [redirect, undefined, 0];
  function charge() {
    const amount = { ...asked, amount: asked.amount - Number(mishaps.delete('wrong-amount')) };
    charged += amount.amount;
    outcome = { status: 'paid', reference, amount };
  }

  const method = {
    id: 'wallet',
    label: fault === 'has no label' ? ' ' : 'Wallet',
    async start({ amount }) {
      if (mishaps.delete('hang') || mishaps.delete('lose-answer')) throw new Error('no answer');
      asked = amount;
      return redirect;
    },
    lookUp: async () =>
      fault === 'takes an open page for a payment' && outcome === redirect
        ? { status: 'paid', reference, amount: asked }
        : outcome,
    async cancel() {
      if (outcome.status === 'paid') return fault === 'cancels what was paid' ? failed : outcome;
      if (fault !== 'leaves a cancelled page open') outcome = failed;
      return failed;
    },
  };
  async function capture() {
    if (outcome.status === 'approved' || fault === 'captures twice') charge();
    if (!mishaps.delete('lose-answer')) return outcome;
    if (fault === 'calls a lost capture failed') return failed;
    throw new Error('lost');
  }
  const provider = {
    arrange: (mishap) => mishaps.add(mishap),
    books: () => ({ opened: 1, charged, refunded: 0 }),
    pay() {
      if (outcome !== redirect) return;
      if (mishaps.delete('decline')) outcome = failed;
      else if (captures || fault === 'cannot capture') outcome = { status: 'approved', reference };
      else charge();
    },
  };
  return { method: { ...method, ...(captures && { capture }) }, provider };
}

it.each([true, false])(
  'passes a method that keeps the contract (captures: %s)',
  async (captures) => {
    expect(await failuresOf(() => subject({ captures }))).toEqual([]);
  },
);

it.each([
  ['has no label', 'and a label', true],
  ['captures twice', 'captures once', true],
  ['calls a lost capture failed', 'captures once', true],
  ['takes an open page for a payment', 'is not paid before', true],
  ['leaves a cancelled page open', 'cannot be paid once it is cancelled', false],
  ['cancels what was paid', 'too late to cancel', false],
])('fails a method that %s, in that check alone', async (fault, check, captures) => {
  expect(await failuresOf(() => subject({ fault, captures }))).toEqual([
    expect.stringContaining(check),
  ]);
});

it('says what a subject lacks', async () => {
  async function complaintAbout(open) {
    const checks = await conformanceChecks(open);
    return checks.find(({ name }) => name === 'reports the amount that was paid').run();
  }
  const { method, provider } = subject();
  await expect(complaintAbout(() => ({ method }))).rejects.toThrow('needs a fake `provider`');
  await expect(
    complaintAbout(() => ({ method, provider: { ...provider, pay: undefined } })),
  ).rejects.toThrow('needs `provider.pay`');
  await expect(
    complaintAbout(() => subject({ fault: 'cannot capture', captures: false })),
  ).rejects.toThrow('needs `capture`');
});

it('closes every provider that it opens, also after a failed check', async () => {
  const close = vi.fn();
  const open = vi.fn(() => {
    const { method, provider } = subject({ fault: 'captures twice' });
    return { method, provider: { ...provider, close } };
  });
  expect(await failuresOf(open)).toHaveLength(1);
  expect(close).toHaveBeenCalledTimes(open.mock.calls.length);
});
