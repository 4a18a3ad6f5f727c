import { standIn } from '@mortise/module-testkit';
import { PaymentMethod } from '@mortise/payment-method';
import { CheckoutFields } from '@mortise/sale';
import { fillSlot, slots } from '@mortise/web-kit';
import { expect, it } from 'vitest';
import { details } from '../storefront.fixture.js';
import { choicesOf } from './choices.js';
import { atCheckout, marked, usd } from './paying.fixture.js';

/** A checkout that also has the method `debit`, which remembers what it was asked. */
async function withDebit(abilities, settings) {
  const started = [];
  const debit = {
    id: 'debit',
    label: 'Debit',
    start: async (request) =>
      started.push(request) && { status: 'paid', reference: 'd1', amount: request.amount },
    ...abilities,
  };
  return {
    ...(await atCheckout({ settings, standIns: [standIn(PaymentMethod, debit)] })),
    started,
  };
}

const billing = (address) =>
  Object.fromEntries(
    Object.entries(address).map(([name, value]) => [`billingAddress.${name}`, value]),
  );

it('takes a billing address when asked to, with its own regions and its own faults', async () => {
  const { page } = await atCheckout();
  expect(page.fields).not.toHaveProperty(['billingAddress.city']);
  const opened = await page.submit('/checkout', { ...details, billing: 'show' });
  const office = { name: '<i>Office', line1: '2 Side St', postalCode: 'K1A 0B1', country: 'CA' };
  const faulty = await opened.submit('/checkout', billing({ ...office, region: 'NY' }));
  expect(marked(faulty)).toEqual(['billingAddress.city']);
  expect(faulty.fields).toMatchObject({ ...details, ...billing({ ...office, region: '' }) });
  expect(faulty.html).toMatch(/name="billingAddress.region".*Ontario/);
  const sale = await faulty.submit('/checkout', billing({ city: 'Ottawa', region: 'ON' }));
  expect(sale.text).toMatch(
    /United StatesBilling address<i>Office2 Side StOttawa ON K1A 0B1Canada/,
  );
});

it('drops a billing address that the shopper takes back', async () => {
  const { page } = await atCheckout();
  const opened = await page.submit('/checkout', { ...details, billing: 'show' });
  const closed = await opened.submit('/checkout', {
    ...billing({ name: 'Office' }),
    billing: 'remove',
  });
  expect((await closed.submit('/checkout')).text).toMatch(/^Thank you(?!.*Billing)/);
});

it('asks for declared fields, keeps them through every step, and shows them on the sale', async () => {
  const declared = [
    { name: 'email', label: 'Reference', maxLength: 5, required: true },
    { name: 'note', label: 'Note', maxLength: 50, multiline: true },
  ];
  const { page } = await atCheckout({
    standIns: [
      standIn(CheckoutFields, declared),
      fillSlot(slots.checkout, {}, (_needs, { basket }) => `Slot of ${basket.totals.total.amount}`),
    ],
  });
  expect(page.text).toContain('Slot of 1000');
  const quoted = await page.submit('/checkout', {
    ...details,
    'fields.note': '<b>a\r\nb',
    quote: 'yes',
  });
  const faulty = await quoted.submit('/checkout', { city: '' });
  expect(marked(faulty)).toEqual(['city', 'fields.email']);
  const sale = await faulty.submit('/checkout', {
    city: 'X',
    'fields.email': 'PO-1',
    'fields.other': 'no',
  });
  expect(sale.text).toContain('Further detailsReference: PO-1Note: <b>a\nb');
});

it("passes on only the chosen method's input, with the locale, and shows no secret again", async () => {
  const inputs = [
    { name: 'holder', label: 'Holder', maxLength: 9, required: true },
    { name: 'pin', label: 'PIN', maxLength: 9, required: true, secret: true },
  ];
  const { page, started, card, shopper } = await withDebit({ inputs });
  const typed = { ...details, 'input.debit.holder': 'Ada', 'input.debit.pin': 'SECRET' };
  const quoted = await page.submit('/checkout', { ...typed, paymentMethod: 'debit', quote: 'yes' });
  expect([quoted.fields['input.debit.holder'], quoted.html.includes('SECRET')]).toEqual([
    'Ada',
    false,
  ]);
  expect(marked(await quoted.submit('/checkout'))).toEqual(['input.debit.pin']);

  card.start = async (request) => started.push(request) && { status: 'failed', cause: 'declined' };
  const declined = await page.submit('/checkout', { ...typed, paymentMethod: 'card' });
  expect([declined.status, declined.html.includes('SECRET')]).toEqual([402, false]);
  await shopper.open('/?locale=de');
  await page.submit('/checkout', { ...typed, paymentMethod: 'debit' });
  expect(started.map(({ input, order }) => [input ?? {}, order.locale])).toEqual([
    [{}, 'en-US'],
    [{ holder: 'Ada', pin: 'SECRET' }, 'de-DE'],
  ]);
});

it("shows the total with a method's fee as a step before ordering, and without it again", async () => {
  const { page, started } = await withDebit({
    feeFor: () => ({ amount: usd(150), label: 'Handling' }),
  });
  expect(page.text).toMatch(/Debit: \$1\.50 fee.*Total\$10\.00/);
  const step = await page.submit('/checkout', { ...details, paymentMethod: 'debit' });
  expect([step.status, step.alert, started]).toEqual([200, undefined, []]);
  expect(step.text).toMatch(
    /Handling\$1\.50Total\$11\.50One last lookWith this way to pay, the total is \$11\.50/,
  );
  const back = await step.submit('/checkout', { paymentMethod: 'card' });
  expect([back.status, back.text.includes('the total is $10.00')]).toEqual([200, true]);
  expect((await step.submit('/checkout')).text).toMatch(
    /^Thank you.*\$11\.50 paid.*Handling\$1\.50/,
  );
});

it('lists a method only where it is eligible', async () => {
  const checkEligibility = async ({ order }) =>
    order.country === 'DE' ? undefined : 'Only in Germany.';
  const { page } = await withDebit({ checkEligibility });
  expect(page.text).not.toContain('Debit');
  const german = await page.submit('/checkout', { ...details, country: 'DE', quote: 'yes' });
  expect(german.text).toContain('Debit');
  const moved = await german.submit('/checkout', {
    country: 'US',
    expectedTotal: 1000,
    expectedRest: 1000,
    paymentMethod: 'debit',
  });
  expect([moved.alert, moved.fields.paymentMethod]).toEqual([
    expect.stringContaining('Only in Germany.'),
    'card',
  ]);
});

it('takes the input of a method that is rolled out to a share of guests', async () => {
  const inputs = [{ name: 'holder', label: 'Holder', maxLength: 9, required: true }];
  const { shopper, started } = await withDebit(
    { inputs },
    { checkout: { offer: { debit: '90%' } } },
  );
  // Each new basket is drawn anew.
  while (!(await shopper.open('/checkout')).text.includes('Debit')) {
    shopper.cookies.clear();
    await shopper.submit('/products/mug');
  }
  await shopper.submit('/checkout', {
    ...details,
    paymentMethod: 'debit',
    'input.debit.holder': 'Ada',
  });
  expect(started).toMatchObject([{ input: { holder: 'Ada' } }]);
});

it('works beside a checkout that brings no payment choices', async () => {
  const { shopping, checkout, shopper } = await atCheckout();
  const choices = choicesOf({ shopping, checkout });
  expect(await choices.quote(shopper.cookies.get('mortise_basket'), {})).toMatchObject({
    methods: [{ id: 'card', inputs: [], fee: null }, { id: 'invoice' }],
    applied: [],
    rest: usd(1000),
  });
  expect(await choices.list()).toEqual([]);
});
