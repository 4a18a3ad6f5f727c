import { databases, recordingLogger } from '@mortise/testing';
import { describe, expect, it, vi } from 'vitest';
import { createReconcilingJob } from './reconciling-job.js';
import { down, method, openShop, paid, redirect, refunded } from './shop.fixture.js';

const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 });

function gate() {
  const made = {};
  made.opened = new Promise((resolve) => (made.open = resolve));
  return made;
}

describe.each(databases)('a provider that hangs, on $name', ({ newUrl }) => {
  it("delays no other provider's expiries, refunds or notifications", async () => {
    const hanging = gate();
    const slow = method('slow', redirect, {
      lookUp: () => hanging.opened.then(down),
      cancel: down,
    });
    const quick = method('quick', redirect, { refund: refunded });
    const shop = await openShop(await newUrl(), [slow, quick], {
      checkout: { providerTimeoutSeconds: 120 },
    });
    const { checkout, clock, shopping, sales, variantId } = shop;
    await shop.inventory.count([{ variantId, onHand: 200 }], 'test');
    const buy = async (id) =>
      (await shop.submit(id, { basketId: (await shopping.openBasket(shop.mugs(1))).id })).sale.id;
    for (let count = 0; count < 100; count++) await buy('slow');
    clock.advance(1);
    const [left, kept] = [await buy('quick'), await buy('quick')];

    clock.advance(200);
    const stopping = new AbortController();
    const first = checkout.reconcile(stopping.signal);
    await eventually(() => expect(slow.lookUp).toHaveBeenCalledTimes(25));
    const [request] = quick.start.mock.calls[1];
    await checkout.notify('quick', { kind: 'news', ...request, outcome: paid(request) });
    await checkout.requestRefund({ saleId: kept, amount: 500 });

    clock.advance(1600);
    await eventually(async () => {
      await checkout.reconcile();
      expect((await sales.get(left)).state.status).toBe('cancelled');
      expect((await sales.get(kept)).refunded.amount).toBe(500);
    });
    stopping.abort();
    hanging.open();
    await first;
    expect(slow.lookUp).toHaveBeenCalledTimes(25);
  });
});

describe('the job', () => {
  it('ends its run while a provider hangs, and waits for it only when it is stopped', async () => {
    const hanging = gate();
    const checkout = { reconcile: vi.fn(() => hanging.opened) };
    const job = createReconcilingJob({ checkout, logger: recordingLogger() });
    vi.useFakeTimers();
    const stopped = vi.fn();
    try {
      await Promise.all([job.run(), vi.advanceTimersByTimeAsync(3000)]);
      void job.stop().then(stopped);
      await vi.advanceTimersByTimeAsync(60_000);
    } finally {
      vi.useRealTimers();
    }
    expect([checkout.reconcile.mock.calls[0][0].aborted, stopped.mock.calls]).toEqual([true, []]);
    hanging.open();
    await eventually(() => expect(stopped).toHaveBeenCalled());
  });

  it('logs a run that fails', async () => {
    const logger = recordingLogger();
    await createReconcilingJob({ checkout: { reconcile: down }, logger }).run();
    expect(logger.entries).toMatchObject([{ level: 'error', cause: 'socket hang up' }]);
  });
});
