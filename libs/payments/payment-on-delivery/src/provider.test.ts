import { money } from '@mortise/money';
import { conformanceChecks, methodOf, subjectOf } from '@mortise/payment-testkit';
import { expect, it } from 'vitest';
import { german } from './german.js';
import { paymentOnDeliveryModule } from './index.js';

const eur = (amount) => money(amount, 'EUR');
const methodWith = (more) =>
  methodOf(paymentOnDeliveryModule, { onDelivery: { countries: 'de, AT', ...more } });
const [parcel, download] = [{ requiresShipping: true }, { requiresShipping: false }];
const offer = (order, amount = 2500) => ({
  amount: eur(amount),
  order: { lines: [download, parcel], country: 'DE', ...order },
});

const settings = { onDelivery: { countries: ['US'], fee: 450 } };
it.each(await conformanceChecks(() => subjectOf(paymentOnDeliveryModule, { settings })))(
  '$name',
  ({ run }) => run(),
);

it.each([{}, { fee: 450 }, { countries: '' }])(
  'is off with the settings %o',
  async (onDelivery) => {
    await expect(methodOf(paymentOnDeliveryModule, { onDelivery })).rejects.toThrow(
      'offers no payment method',
    );
  },
);

it.each([
  [{ countries: 'DE,UK' }, /onDelivery\.countries.*ISO 3166/s],
  [{ countries: ['Germany'] }, /onDelivery\.countries/],
  [{ countries: [49] }, /onDelivery\.countries/],
  [{ fee: -1 }, /onDelivery\.fee/],
  [{ fee: '4.50' }, /onDelivery\.fee/],
])('does not start with %o', async (bad, message) => {
  await expect(methodWith(bad)).rejects.toThrow(message);
});

it('asks its fee, which is taxable, before the country is known', async () => {
  const fee = (await methodWith({ fee: 450 })).feeFor({ amount: eur(2500) });
  expect(fee).toEqual({ amount: eur(450), label: 'Fee for paying on delivery' });
  expect((await methodWith()).feeFor({ amount: eur(2500) })).toBeUndefined();
});

it('is for the listed countries, and for a basket that has none yet', async () => {
  const { objectionTo } = await methodWith();
  expect(['DE', 'AT', undefined, 'FR'].map((country) => objectionTo(offer({ country })))).toEqual([
    ...[undefined, undefined, undefined],
    'You cannot pay on delivery in this country.',
  ]);
});

it('takes EU for its member states', async () => {
  const { objectionTo } = await methodWith({ countries: ['eu'] });
  expect(['FR', 'CH'].map((country) => !objectionTo(offer({ country })))).toEqual([true, false]);
});

it('is not for an order with nothing to ship', async () => {
  expect((await methodWith()).objectionTo(offer({ lines: [download] }))).toContain(
    'Nothing in this order is delivered',
  );
});

it('takes up to its greatest amount, if it has one', async () => {
  const { objectionTo } = await methodWith({ maxAmount: 50_000 });
  expect(objectionTo(offer({}, 50_000))).toBeUndefined();
  expect(objectionTo(offer({}, 50_001))).toBe('You can pay at most €500.00 on delivery.');
  expect((await methodWith()).objectionTo(offer({}, 900_000_000))).toBeUndefined();
});

it.each([
  [undefined, {}, 'Please have €25.00 ready when your order arrives.'],
  ['de-DE', {}, 'Bitte halten Sie bei der Lieferung 25,00\u00a0€ bereit.'],
  ['en-GB', { instructions: 'Cash only: {amount}.' }, 'Cash only: €25.00.'],
])(
  'leaves the payment due, and names the amount in the language %s',
  async (locale, more, instructions) => {
    const request = { saleNumber: '1001', ...offer({ locale }) };
    expect(await (await methodWith(more)).start(request)).toEqual({
      status: 'due',
      reference: '1001',
      instructions,
    });
  },
);

it('has German for its labels and its fixed objections', async () => {
  const { label, feeFor, objectionTo } = await methodWith({ fee: 450 });
  const texts = [
    label,
    feeFor(offer()).label,
    objectionTo(offer({ country: 'FR' })),
    objectionTo(offer({ lines: [] })),
  ];
  expect(Object.keys(german)).toEqual(expect.arrayContaining(texts));
});

const inYen = (more) => ({ 'money.currency': 'JPY', ...more });

it("has each market's fee and limit, and is not offered where the shop's have no counterpart", async () => {
  const scopes = {
    same: {},
    jp: inYen({ 'onDelivery.fee': 0, 'onDelivery.maxAmount': 30_000 }),
    noFee: inYen({ 'onDelivery.maxAmount': 30_000 }),
    noLimit: inYen({ 'onDelivery.fee': 300 }),
    off: { 'onDelivery.countries': [] },
  };
  const onDelivery = { countries: 'DE', fee: 450, maxAmount: 50_000 };
  const { method } = await subjectOf(paymentOnDeliveryModule, { settings: { onDelivery }, scopes });
  const answers = [...Object.keys(scopes), 'justMade'].map((market) => {
    const currency = ['same', 'off'].includes(market) ? 'USD' : 'JPY';
    const amount = money(40_000, currency);
    return [
      method.isOfferedIn({ currency, market }),
      method.feeFor({ amount, market })?.amount,
      method.objectionTo({ ...offer({ market }), amount }),
    ];
  });
  const refused = [false, undefined, 'You cannot pay on delivery in this market.'];
  expect(answers).toEqual([
    [true, money(450, 'USD'), undefined],
    [true, undefined, 'You can pay at most ¥30,000 on delivery.'],
    ...[refused, refused, refused, refused],
  ]);
});

it('can be offered in one market alone', async () => {
  const scopes = {
    jp: inYen({ 'onDelivery.countries': 'JP', 'onDelivery.instructions': '{amount}!' }),
  };
  const { method } = await subjectOf(paymentOnDeliveryModule, { scopes });
  expect([{ currency: 'USD' }, { currency: 'JPY', market: 'jp' }].map(method.isOfferedIn)).toEqual([
    false,
    true,
  ]);
  const started = await method.start({ amount: money(5, 'JPY'), order: { market: 'jp' } });
  expect(started.instructions).toBe('¥5!');
});
