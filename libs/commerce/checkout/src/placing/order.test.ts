import { standIn } from '@mortise/module-testkit';
import { CheckoutFields } from '@mortise/sale';
import { buyer, databases } from '@mortise/testing';
import { describe, expect, it, vi } from 'vitest';
import { method, openShop, paid, redirect, startCheckout } from '../shop.fixture.js';
import { paymentsOf, tracesIn, usd } from '../wallet.fixture.js';

const billingAddress = { ...buyer.shippingAddress, name: 'Accounts Ltd', line1: '9 Ledger Lane' };
const inputs = [
  { name: 'payAt', label: 'Branch', maxLength: 20 },
  { name: 'pin', label: 'PIN', maxLength: 20, required: true, secret: true },
];
const paymentInput = { payAt: ' Northgate ', pin: 'hush-4711' };

async function open(start, members = {}, more = {}, url = undefined) {
  const card = { ...method('card', start), ...members };
  const shop = await openShop(url, [card], more);
  return { ...shop, card, requests: () => card.start.mock.calls.map(([request]) => request) };
}

describe.each(databases)('the order and the inputs on $name', ({ newUrl }) => {
  it("are the same in every repeat, but a secret comes only with the shopper's own", async () => {
    const start = ({ input }) => Promise.reject(new Error(`No answer for ${input.pin}.`));
    const shop = await open(start, { inputs }, {}, await newUrl());
    const given = { paymentInput, billingAddress, customerId: 'ada', locale: 'de-at' };
    for (let time = 0; time < 2; time++)
      await expect(shop.submit('card', given)).rejects.toMatchObject({
        code: 'payment-unconfirmed',
      });
    shop.clock.advance(60);
    await shop.checkout.reconcile();

    const [first, second, own] = shop.requests();
    expect(first.input).toEqual({ payAt: 'Northgate', pin: 'hush-4711' });
    expect(first.order).toEqual({
      lines: [
        {
          name: 'Mug',
          sku: null,
          quantity: 2,
          unitPrice: usd(2000),
          discount: usd(0),
          tax: usd(0),
          requiresShipping: true,
        },
      ],
      ...{ shipping: usd(0), fees: [], tax: usd(0), taxIncluded: false, partPayments: usd(0) },
      ...{
        shippingAddress: buyer.shippingAddress,
        billingAddress,
        country: billingAddress.country,
      },
      ...{ customerId: 'ada', locale: 'de-AT' },
    });
    expect(second).toStrictEqual(first);
    expect(own).toStrictEqual({ ...first, input: { payAt: 'Northgate' } });
    expect(await tracesIn(shop)).toContain('No answer for ***.');
    expect(await tracesIn(shop)).not.toContain('hush');
  });

  it('are shown without the secret, and erased with the shopper', async () => {
    const shop = await open(paid, { inputs }, {}, await newUrl());
    const { sale } = await shop.submit('card', {
      paymentInput,
      billingAddress,
      customerId: 'cus_7',
      locale: 'de-AT',
    });
    expect((await shop.checkout.get(sale.id)).payment.input).toEqual([
      { name: 'payAt', label: 'Branch', value: 'Northgate' },
    ]);
    await shop.sales.ship(sale.id, shop.mugs(2));
    await shop.checkout.anonymise(sale.id);
    expect(await tracesIn(shop)).not.toMatch(
      new RegExp(`Northgate|Ledger|cus_7|de-AT|${buyer.shippingAddress.line1}`),
    );
    expect(await shop.discrepancies()).toEqual([]);
  });
});

it("names no customer for whoever merely has a customer's basket, and no language for a bad tag", async () => {
  const shop = await open(paid);
  await shop.shopping.setCustomer(shop.basketId, 'ada');
  const { sale } = await shop.submit('card', { locale: 'no such tag' });
  expect(sale.buyer.customerId).toBe('ada');
  expect(shop.requests()[0].order).toMatchObject({
    customerId: null,
    billingAddress: buyer.shippingAddress,
  });
  expect(shop.requests()[0].order).not.toHaveProperty('locale');
});

it('repeats and finishes an attempt that was stored with no order and no input', async () => {
  const shop = await open(paid);
  const { sale } = await shop.sales.freeze({ ...buyer, basketId: shop.basketId });
  const old = {
    attemptId: 'pay_1',
    amount: sale.totals.total,
    email: sale.email,
    createdAt: sale.placedAt,
  };
  await paymentsOf(shop).addAttempt(sale, 'card', old);
  shop.clock.advance(60);
  expect(await shop.submit('card')).toMatchObject({
    isNew: false,
    sale: { paymentStatus: 'paid' },
  });
  expect(shop.requests()).toStrictEqual([old]);
});

it('names each faulty input, and asks for none when there is nothing to pay', async () => {
  const { submit, basket } = await open(paid, { inputs });
  const faults = (given) =>
    submit('card', { paymentInput: given }).catch(({ code, details }) => [
      code,
      ...Object.keys(details.fields),
    ]);
  expect(await faults(undefined)).toEqual(['invalid-field', 'paymentInput.pin']);
  expect(await faults({ cvv: '1', pin: 'x'.repeat(21) })).toEqual([
    'invalid-field',
    'paymentInput.cvv',
    'paymentInput.pin',
  ]);
  expect((await basket()).status).toBe('open');
  expect((await (await open(paid, { inputs }, { price: 0 })).submit('card')).payment).toBeNull();
});

it('refuses to start with inputs that nobody could fill in', async () => {
  const card = { ...method('card', paid), inputs: [inputs[0], inputs[0]] };
  await expect(startCheckout(undefined, [card])).rejects.toThrow('Another field has this name');
});

it('blots out a secret that a method quotes', async () => {
  const quote = ({ input }) => `${input.pin} is wrong.`;
  const answers = [
    (offer) => ({ status: 'failed', cause: 'declined', reason: quote(offer) }),
    (offer) => ({ status: 'due', reference: 'r', instructions: quote(offer) }),
  ];
  const objectionTo = vi.fn().mockImplementationOnce(quote);
  const shop = await open((offer) => answers.shift()(offer), { inputs, objectionTo });
  for (let time = 0; time < 2; time++)
    await expect(shop.submit('card', { paymentInput })).rejects.toThrow('*** is wrong.');
  expect((await shop.submit('card', { paymentInput })).payment.instructions).toBe('*** is wrong.');
  expect(await tracesIn(shop)).not.toContain('hush');
});

it('gives up an open payment for another billing address, field or input, and for nothing less', async () => {
  const standIns = [standIn(CheckoutFields, [{ name: 'note', label: 'Note', maxLength: 20 }])];
  const { submit } = await open(redirect, { inputs }, { standIns });
  let given = { paymentInput };
  await submit('card', given);
  expect(
    (
      await submit('card', {
        ...given,
        billingAddress: buyer.shippingAddress,
        fields: { note: ' ' },
      })
    ).isNew,
  ).toBe(false);
  for (const change of [
    { billingAddress },
    { fields: { note: 'Ring' } },
    { paymentInput: { pin: 'hush-4711' } },
  ]) {
    given = { ...given, ...change };
    expect([(await submit('card', given)).isNew, (await submit('card', given)).isNew]).toEqual([
      true,
      false,
    ]);
  }
});

describe.each(databases)('eligibility on $name', ({ newUrl }) => {
  it('is asked outside any transaction, refuses before anything is stored, and is not asked of a repeat', async () => {
    const seen = [];
    const checkEligibility = async ({ order }) => {
      seen.push(shop.database.inTransaction());
      return order.customerId === 'ada' ? undefined : 'Sign in first.';
    };
    const shop = await open(paid, { checkEligibility }, {}, await newUrl());
    await expect(shop.submit('card')).rejects.toMatchObject({
      code: 'payment-method-ineligible',
      message: 'Sign in first.',
    });
    expect((await shop.sales.list({ limit: 9 })).items).toEqual([]);
    const { sale } = await shop.submit('card', { customerId: 'ada' });
    expect(await shop.submit('card')).toMatchObject({ isNew: false, sale: { id: sale.id } });
    expect(seen).toEqual([false, false]);
  });

  it('is asked again if the basket changes meanwhile', async () => {
    const checkEligibility = async ({ amount }) => {
      await shop.shopping.setQuantity(shop.basketId, shop.mugs(5)[0]);
      return amount.amount > 5000 ? 'Over your limit.' : undefined;
    };
    const shop = await open(paid, { checkEligibility }, {}, await newUrl());
    await expect(shop.submit('card')).rejects.toThrow('Over your limit.');
    expect(shop.requests()).toEqual([]);
  });
});

it('stops asking about a basket that never stops changing', async () => {
  const checkEligibility = async ({ order }) =>
    void (await shop.shopping.setQuantity(
      shop.basketId,
      shop.mugs(3 - order.lines[0].quantity)[0],
    ));
  const shop = await open(paid, { checkEligibility });
  await expect(shop.submit('card')).rejects.toMatchObject({ code: 'total-changed' });
});

it('gives a request the sale that its twin placed while the method was refusing it', async () => {
  const checkEligibility = vi
    .fn()
    .mockImplementationOnce(async () => (await shop.submit('card'), 'No credit is left.'));
  const shop = await open(paid, { checkEligibility });
  expect(await shop.submit('card')).toMatchObject({
    isNew: false,
    sale: { paymentStatus: 'paid' },
  });
});

it('leaves out a method that throws or hangs, and fails only its own checkout', async () => {
  const fail = () => {
    throw new Error('A bug.');
  };
  const faulty = {
    hangs: { checkEligibility: () => new Promise(() => {}) },
    rejects: { checkEligibility: fail },
    throws: { objectionTo: fail },
  };
  const methods = Object.entries({ ...faulty, card: {} }).map(([id, members]) => ({
    ...method(id, paid),
    ...members,
  }));
  const { choices, submit, basketId } = await openShop(undefined, methods, {
    checkout: { providerTimeoutSeconds: 1 },
  });
  const [quote, ...codes] = await Promise.all([
    choices.quote(basketId, { payer: { customerId: null } }),
    ...Object.keys(faulty).map((id) => submit(id).catch(({ code }) => code)),
  ]);
  expect(quote.methods.map(({ id }) => id)).toEqual(['card']);
  expect(codes).toEqual(Array(3).fill('payment-unavailable'));
  expect((await submit('card')).isNew).toBe(true);
});
