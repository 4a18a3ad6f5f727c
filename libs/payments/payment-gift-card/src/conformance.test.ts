import { partPaymentChecks } from '@mortise/payment-testkit';
import { databases } from '@mortise/testing';
import { describe, it } from 'vitest';
import { open } from './balances.fixture.js';

describe.each(databases)('on $name', ({ newUrl }) => {
  const checksOf = (method, fund) =>
    partPaymentChecks(async () => {
      const shop = await open(await newUrl());
      return {
        method: shop[method],
        database: shop.database,
        logged: () => shop.logger.entries,
        fund: ({ amount }) => fund(shop, amount),
      };
    });

  it.each(
    checksOf('cards', async ({ issue }, amount) => ({
      input: { code: (await issue(amount)).code },
    })),
  )('gift-card $name', ({ run }) => run());

  it.each(
    checksOf('credit', async ({ grant }, amount) => {
      const customerId = crypto.randomUUID();
      await grant(customerId, amount);
      return { payer: { customerId } };
    }),
  )('store-credit $name', ({ run }) => run());
});
