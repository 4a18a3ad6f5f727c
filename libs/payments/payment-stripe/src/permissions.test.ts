import { expect, it } from 'vitest';
import { started } from './stripe.fixture.js';

async function refundable() {
  const shop = await started();
  shop.provider.pay(shop.url);
  return { ...shop, refund: await shop.refundOf(500) };
}

it.each([
  ['rak_charge_write', /Charges and Refunds: Write.*rak_charge_write/, undefined],
  ['rak_charge_read', /Charges and Refunds: Write.*rak_charge_read/, true],
  ['a valid key', /stripe\.secretKey/, true],
])(
  'refuses a refund for want of %s, and shows no part of the key',
  async (lack, cure, mayExist) => {
    const { provider, refund } = await refundable();
    if (lack.startsWith('rak')) provider.withheld.add(lack);
    else provider.isKeyRevoked = true;
    const outcome = await refund();
    expect(outcome).toEqual({ status: 'failed', reason: expect.stringMatching(cure), mayExist });
    expect(outcome.reason).not.toMatch(/k_test/);
  },
);

it('refuses a refund of a payment that this account does not have, or that is charged back', async () => {
  const { provider, refund } = await refundable();
  provider.dispute('pay_1', 'open');
  expect([await refund({ paymentReference: 'pi_other' }), await refund()]).toMatchObject([
    { status: 'failed', reason: expect.stringContaining('No such') },
    { status: 'failed', reason: expect.stringContaining('charged back') },
  ]);
});

it('does not call a refund failed that exists and cannot be read', async () => {
  const { provider, refund } = await refundable();
  const { reference } = await refund();
  provider.withheld.add('rak_charge_read');
  await expect(refund({ reference })).rejects.toThrow('Charges and Refunds: Write');
});

it('names the permission that any other call lacks', async () => {
  const { provider, method, payment, logger, notices, url } = await started();
  provider.withheld.add('rak_checkout_session_write');
  expect(await method.start({ ...payment, attemptId: 'pay_2' })).toEqual({
    status: 'failed',
    cause: 'unavailable',
  });
  expect(logger.entries).toMatchObject([
    { cause: expect.stringContaining('Checkout Sessions: Write') },
  ]);
  await expect(method.cancel(payment)).rejects.toThrow('Checkout Sessions: Write');

  provider.withheld.add('rak_payment_intent_read');
  await expect(method.lookUp(payment)).rejects.toThrow('PaymentIntents: Read');
  provider.pay(url);
  provider.dispute('pay_1', 'inquiry');
  await expect(notices()).rejects.toThrow('PaymentIntents: Read');
});
