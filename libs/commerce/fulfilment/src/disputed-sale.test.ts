import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { afterSale, mugs } from './shop.fixture.js';

describe.each(databases)('a disputed sale on $name', ({ newUrl }) => {
  it('ships nothing more until the dispute is won', async () => {
    const { ship, dispute, outcome } = await afterSale(await newUrl());
    await ship({ lines: mugs(1) });
    await dispute('open', 5500);
    for (const order of [{}, { lines: mugs(1) }])
      await expect(ship(order)).rejects.toMatchObject({ code: 'dispatch-held' });
    await dispute('won', 5500);
    expect([(await ship()).lines, await outcome()]).toEqual([mugs(4), [[], 95]]);
  });

  it('takes goods back, and does not pay for them again', async () => {
    const { ship, dispute, takeBack, outcome } = await afterSale(await newUrl());
    await ship();
    await dispute('lost', 5500);
    await expect(takeBack(2)).rejects.toMatchObject({ code: 'refund-too-large' });
    await takeBack(2, { refund: false });
    expect(await outcome()).toEqual([[], 97]);
  });

  it.each([
    { shipped: 0, chargedBack: 5500, sent: [] },
    { shipped: 0, chargedBack: 2000, sent: [3500] },
    { shipped: 2, chargedBack: 3000, sent: [] },
    { shipped: 2, chargedBack: 1000, sent: [2000] },
  ])(
    'with $shipped shipped and $chargedBack withheld, cancelling the rest sends $sent, and the remainder after a win',
    async ({ shipped, chargedBack, sent }) => {
      const { ship, dispute, fulfilment, saleId, outcome } = await afterSale(await newUrl());
      if (shipped > 0) await ship({ lines: mugs(shipped) });
      await dispute('open', chargedBack);
      for (let times = 0; times < 2; times++) await fulfilment.cancelRest(saleId);
      expect(await outcome()).toEqual([sent, 100 - shipped]);
      await dispute('won', chargedBack);
      await fulfilment.cancelRest(saleId);
      expect(await outcome()).toEqual([[...sent, chargedBack], 100 - shipped]);
    },
  );
});
