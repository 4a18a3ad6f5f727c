import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { openWorld } from './world.fixture.js';

async function begin(method) {
  const world = await openWorld(await databases.at(-1).newUrl(), { stock: { mug: 1 } });
  const provider = world.providers[method];
  const { sale, payment } = await world.submit(await world.basket(), method);
  return {
    ...{ ...world.nodes[0], world, provider, id: sale.id },
    attemptId: provider.payments[0].attemptId,
    pay: () => provider.pay(payment.redirectUrl),
  };
}

it.each(['stripe', 'paypal'])(
  'a chargeback by %s whose news comes backwards and twice is one dispute, and no refund',
  async (method) => {
    const { world, provider, checkout, fulfilment, id, attemptId, pay } = await begin(method);
    pay();
    if (method === 'paypal') await checkout.refresh(id);
    for (const state of ['inquiry', 'open', 'lost']) {
      world.clock.advance(60);
      provider.dispute(attemptId, state);
    }
    provider.reverse?.(attemptId);
    const events = provider.takeEvents();
    for (const event of [...events.toReversed(), ...events])
      await checkout.notify(method, provider.signed(event));

    await expect(fulfilment.ship({ saleId: id })).rejects.toMatchObject({ code: 'dispatch-held' });
    expect(await fulfilment.cancelRest(id)).toMatchObject({
      sale: { paid: { amount: 2500 }, refunded: { amount: 0 }, owed: { amount: 0 } },
      disputes: [{ status: 'lost', reference: expect.stringContaining('D0') }],
      refunds: [],
    });
    expect([await world.events('sale.refunded'), provider.refusals, await world.audit()]).toEqual([
      [],
      [],
      [],
    ]);
  },
);

describe.each(['decline', 'ask-payer'])('after PayPal answers a capture with %s', (mishap) => {
  async function sentBack() {
    const begun = await begin('paypal');
    begun.provider.arrange(mishap);
    begun.pay();
    await begun.world.notify('paypal');
    await begun.world.wait(60, 600);
    expect(await begun.checkout.get(begun.id)).toMatchObject({
      sale: { state: { status: 'awaiting-payment' } },
      payment: { isSentBack: true, redirectUrl: expect.stringContaining('/pay/') },
    });
    return begun;
  }

  it('a second approval pays for the same sale', async () => {
    const { world, checkout, id, pay } = await sentBack();
    pay();
    await Promise.all([checkout.refresh(id), world.notify('paypal')]);
    expect((await world.sale(id)).paymentStatus).toBe('paid');
    expect([world.books(), await world.audit()]).toEqual([
      { opened: 1, charged: 2500, refunds: [] },
      [],
    ]);
  });

  it('the hold still lapses, and an approval after that takes nothing', async () => {
    const { world, id, pay } = await sentBack();
    await world.wait(1140);
    pay();
    await world.notify('paypal');
    await world.wait(900);
    expect((await world.sale(id)).paymentStatus).toBe('failed');
    expect([world.books().charged, (await world.stock())[0].available]).toEqual([0, 1]);
  });
});
