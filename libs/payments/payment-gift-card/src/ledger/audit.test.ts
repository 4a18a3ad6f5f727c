import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { open, usd } from '../balances.fixture.js';

const setBalance = (database, balance) =>
  database.tables().updateTable('payment_gift_card_accounts').set({ balance }).execute();

describe.each(databases)('on $name', ({ newUrl }) => {
  it('finds a balance that is not the sum of its ledger', async () => {
    const { cards, issue, pay, database, discrepancies } = await open(await newUrl());
    const { id } = await issue(500);
    await (await pay(cards, id, usd(300))).giveBack(100, 'refund');
    expect(await discrepancies()).toEqual([]);
    await setBalance(database, 301);
    expect(await discrepancies()).toEqual([
      `${id} has a balance of 301, but its ledger adds up to 300.`,
    ]);
    await database.tables().deleteFrom('payment_gift_card_entries').execute();
    expect(await discrepancies()).toEqual([
      `${id} has a balance of 301, but its ledger adds up to 0.`,
    ]);
  });

  it('finds a part that has had back more than it took', async () => {
    const { cards, issue, pay, discrepancies } = await open(await newUrl());
    const { id } = await issue(500);
    const [part] = [await pay(cards, id, usd(300)), await pay(cards, id, usd(200))];
    await part.giveBack(300, 'refund');
    expect(await discrepancies()).toEqual([]);
    await part.giveBack(1, 'unpaid');
    expect(await discrepancies()).toEqual([
      `${id} has had back 1 more than it paid as part part1001 of sale 1001.`,
    ]);
  });

  it('has a constraint that keeps a balance from going below zero', async () => {
    const { issue, database } = await open(await newUrl());
    await issue(500);
    await expect(setBalance(database, -1)).rejects.toThrow(/check constraint/i);
  });
});
