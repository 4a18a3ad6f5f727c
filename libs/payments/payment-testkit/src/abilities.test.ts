import { expect, it } from 'vitest';
import { failuresOf } from './failures.fixture.js';
import { conformanceChecks } from './index.js';

const CODE = 'K7QM-2X9P-44TD';

/** A method that charges a secret code at once, and is right unless it is given a fault. */
function subject(fault, code = CODE) {
  const [charges, mishaps, log] = [[], new Set(), []];
  const has = (name) => fault === name;
  const sum = (some) => some.reduce((all, { amount }) => all + amount.amount, 0);
  const paid = ({ amount, reference }) => ({ status: 'paid', reference, amount });
  let feesAsked = 0;

  async function start({ attemptId, amount, input, order }) {
    if (has('needs an order') && !order) throw new TypeError('No lines.');
    if (has('fails without an order') && !order) return { status: 'failed' };
    if (has('logs its input')) log.push({ facts: { input } });
    if (mishaps.delete('hang')) {
      const url = `https://bank.example/?code=${input.code.replaceAll('-', '').toLowerCase()}`;
      throw new Error('No answer.', has('has the secret in a cause') ? { cause: { url } } : {});
    }
    const known = charges.find((one) => one.attemptId === attemptId);
    if (!input.code) {
      if (has('charges again without the secret')) charges.push(known);
      const forgot =
        has('forgets without the secret') || (has('knows only what it heard') && !known.isHeard);
      return known && !forgot ? paid(known) : { status: 'failed' };
    }
    if (known) return paid(known);
    if (input.code !== code)
      return {
        status: 'failed',
        ...(has('quotes a wrong secret') && { reason: `No ${input.code}.` }),
      };
    if (mishaps.delete('decline')) return { status: 'failed' };
    const charge = {
      attemptId,
      amount: { ...amount, amount: amount.amount - Number(mishaps.delete('wrong-amount')) },
      reference: has('uses the secret as its reference') ? code : attemptId,
      isHeard: !mishaps.delete('lose-answer'),
    };
    charges.push(charge);
    if (!charge.isHeard) throw new Error('Lost.');
    return paid(charge);
  }

  const input = { name: 'code', label: 'Code', maxLength: 20, required: true, secret: true };
  const method = {
    id: 'voucher',
    label: 'Voucher',
    start,
    inputs: has('declares an input twice')
      ? [input, input]
      : [{ ...input, ...(has('has too short an input') && { maxLength: 4 }) }],
    async checkEligibility({ amount, input }) {
      if (has('charges to see whether it can') && input) charges.push({ amount });
      return has('is not eligible until the shopper types') && !input ? 'Type a code.' : undefined;
    },
    feeFor: ({ amount: { amount, currency } }) => ({
      amount: {
        currency: has('asks its fee in dollars') ? 'USD' : currency,
        amount:
          {
            'asks a rising fee': ++feesAsked,
            'asks a negative fee': amount - 2,
            'asks a fraction': amount / 50,
          }[fault] ?? 150,
      },
    }),
  };
  const provider = {
    arrange: (mishap) => mishaps.add(mishap),
    chargedInAll: () => sum(charges),
    books(attemptId) {
      const own = charges.filter((one) => one.attemptId === attemptId);
      return { opened: own.length, charged: sum(own), refunded: 0 };
    },
  };
  return { method, provider, input: { code }, logged: () => log };
}

it('passes a method that keeps the contract', async () => {
  expect(await failuresOf(subject)).toEqual([]);
});

it.each([
  ['declares an input twice', 'declares inputs'],
  ['has too short an input', 'declares inputs'],
  ['charges again without the secret', 'repeated without its secret', 'finds a payment without'],
  ['forgets without the secret', 'repeated without its secret', 'finds a payment without'],
  ['knows only what it heard', 'finds a payment without'],
  ['logs its input', 'keeps a secret'],
  ['has the secret in a cause', 'keeps a secret'],
  ['quotes a wrong secret', 'keeps a secret'],
  ['uses the secret as its reference', 'keeps a secret'],
  ['needs an order', 'has no order'],
  ['fails without an order', 'has no order'],
  ['charges to see whether it can', 'checks eligibility'],
  ['is not eligible until the shopper types', 'checks eligibility'],
  ['asks a rising fee', 'asks a fee'],
  ['asks a negative fee', 'asks a fee'],
  ['asks a fraction', 'asks a fee'],
  ['asks its fee in dollars', 'asks a fee'],
])('fails a method that %s, and in no other check', async (fault, ...checks) => {
  expect(await failuresOf(() => subject(fault))).toEqual(
    checks.map((check) => expect.stringContaining(check)),
  );
});

it('finds a short secret where it stands alone, and not inside an amount', async () => {
  expect(await failuresOf(() => subject(undefined, '000'))).toEqual([]);
  expect(await failuresOf(() => subject('logs its input', '000'))).toEqual([
    expect.stringContaining('keeps a secret'),
  ]);
});

it("names the subject's `input` when a required input has no sample", async () => {
  const checks = await conformanceChecks(() => ({ ...subject(), input: undefined }));
  await expect(checks.find(({ name }) => name.includes('declares inputs')).run()).rejects.toThrow(
    /subject's `input`.*code: Fill this in/,
  );
});

it('does not pass what it has no way to see', async () => {
  function blind() {
    const { provider, ...rest } = subject();
    return { ...rest, logged: undefined, provider: { ...provider, chargedInAll: undefined } };
  }
  expect(await failuresOf(blind)).toEqual([
    expect.stringContaining('checks eligibility'),
    expect.stringContaining('keeps a secret'),
  ]);
});

it('gives a request an order that adds up, for the shopper that the subject names', async () => {
  const requests = [];
  const start = async (request) => (requests.push(request), { status: 'due', reference: 'r' });
  const order = { customerId: 'cus_1', shippingAddress: { country: 'DE' } };
  expect(
    await failuresOf(() => ({ method: { id: 'later', label: 'Later', start }, order })),
  ).toEqual([]);
  const [
    {
      amount,
      order: { lines, shipping, fees, tax, partPayments, ...rest },
    },
  ] = requests;
  const goods = lines.reduce(
    (all, line) => all + line.quantity * line.unitPrice.amount - line.discount.amount,
    0,
  );
  expect(goods + shipping.amount + fees[0].amount.amount + tax.amount - partPayments.amount).toBe(
    amount.amount,
  );
  expect(rest).toMatchObject({ customerId: 'cus_1', country: 'DE' });
});
