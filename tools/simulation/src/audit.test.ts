import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { openWorld } from './world.fixture.js';

describe.each(databases)('the audit on $name', ({ newUrl }) => {
  async function sold() {
    const world = await openWorld(await newUrl());
    const { sale } = await world.submit(await world.basket(2), 'instant');
    await world.nodes[0].checkout.refund({ saleId: sale.id, amount: 100 });
    expect(await world.audit()).toEqual([]);
    return { ...world, id: sale.id, checkout: world.nodes[0].checkout };
  }

  it.each([
    [
      'inventory_stock',
      { on_hand: 9 },
      'has 9 on hand and 2 committed, but its ledger adds up to 5 and 2',
    ],
    ['inventory_stock', { committed: 1 }, 'has 1 committed, but sales have 2 of it'],
    ['sale_sales', { paid: 1 }, 'counts $0.01 as paid, but its receipts add up to $50.00'],
    ['sale_sales', { status: 'awaiting-payment' }, 'is awaiting-payment and holds 0 units, not 2'],
    ['payment_refunds', { amount: 6000 }, 'has refunded $60.00 of $50.00'],
    [
      'payment_refunds',
      { state: 'failed' },
      'counts $1.00 as refunded, but its refunds add up to $0.00',
    ],
    ['payment_attempts', { state: 'failed' }, 'is completed, but its payment is failed'],
    ['payment_receipts', { amount: 10_000 }, 'has received $100.00 of $50.00'],
    ['events_deliveries', { state: 'dead' }, 'sale.completed did not reach ear'],
  ])('finds %s set to %j', async (table, change, finding) => {
    const { nodes, audit } = await sold();
    await nodes[0].database.tables().updateTable(table).set(change).execute();
    expect(await audit()).toContainEqual(expect.stringContaining(finding));
  });

  it('finds money kept for a cancelled sale, and a refund that is stuck', async () => {
    const { checkout, id, audit, providers, clock } = await sold();
    await checkout.cancel(id);
    expect(await audit()).toEqual(['Sale 1001 is cancelled, and $49.00 has not been refunded.']);
    providers.instant.health = 'down';
    await checkout.refund({ saleId: id, amount: 4900 });
    clock.advance(3601);
    expect(await audit()).toEqual([
      expect.stringContaining('a refund of $49.00 that has been requested since'),
    ]);
  });

  it('finds a payment that nobody can be asked about, until the merchant writes it off', async () => {
    const { checkout, audit, providers, submit, basket, wait } = await sold();
    providers.instant.health = 'down';
    const { details } = await submit(await basket(), 'instant').catch((error) => error);
    await wait(1800, 1800, 3601);
    expect(await audit()).toEqual([
      expect.stringContaining('Sale 1002 has a payment by instant that is still unresolved'),
    ]);
    await checkout.cancel(details.saleId);
    expect(await audit()).toEqual([]);
  });
});
