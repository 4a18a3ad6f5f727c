import { buyer, databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { afterSale, redirect } from './shop.fixture.js';

describe.each(databases)('personal data on $name', ({ newUrl }) => {
  const person = { email: buyer.email.toUpperCase() };

  it("exports a person's purchases, and erases their name from a finished one", async () => {
    const {
      holders: [purchases],
      id,
      ship,
      sale,
      discrepancies,
    } = await afterSale(await newUrl());
    expect(await purchases.exportFor(person)).toMatchObject([
      { sale: { id }, payment: { method: 'card' } },
    ]);
    expect(await purchases.exportFor({ customerId: 'another' })).toEqual([]);
    await expect(purchases.erase(person)).rejects.toThrow('still to be shipped');
    await ship(3);
    await purchases.erase(person);
    expect(JSON.stringify(await sale())).not.toMatch(/shopper|Example/i);
    expect([await purchases.exportFor(person), await discrepancies()]).toEqual([[], []]);
  });

  it('keeps the name of someone who is paying, or is owed money', async () => {
    const {
      holders: [paying],
    } = await afterSale(await newUrl(), { start: redirect });
    await expect(paying.erase(person)).rejects.toThrow('still being paid');
    const {
      holders: [owed],
      checkout,
      id,
    } = await afterSale(await newUrl());
    await checkout.cancel(id);
    await expect(owed.erase(person)).rejects.toThrow('still to be paid back');
  });
});
