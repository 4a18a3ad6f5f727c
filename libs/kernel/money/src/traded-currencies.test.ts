import { expect, it } from 'vitest';
import { currenciesOf, currencyToStore } from './index.js';

const money = { currency: 'USD' };
const needs = { money, currencies: { list: async () => ['JPY', 'USD', 'JPY'] } };

it("lists each currency once, the shop's first", async () => {
  expect([await currenciesOf(needs), await currenciesOf({ money })]).toEqual([
    ['USD', 'JPY'],
    ['USD'],
  ]);
});

it("stores no currency for the shop's, and refuses one that is not traded in", async () => {
  const stored = [undefined, null, 'USD', 'JPY'].map((given) => currencyToStore(given, needs));
  expect(await Promise.all(stored)).toEqual([undefined, undefined, undefined, 'JPY']);
  await expect(currencyToStore('EUR', needs)).rejects.toMatchObject({
    code: 'unknown-currency',
    message: 'No market trades in "EUR". The currencies are: USD, JPY.',
  });
});

it('lets a record keep the currency of a market that has gone', async () => {
  expect(await currencyToStore('EUR', needs, 'EUR')).toBe('EUR');
});

it('checks only the code for a caller that knows no currency', async () => {
  expect(await currencyToStore('EUR', {})).toBe('EUR');
  await expect(currencyToStore('euro', {})).rejects.toThrow('No market trades in "euro".');
});

it('asks afresh before it refuses a currency', async () => {
  const currencies = { list: async (how) => (how === 'fresh' ? ['EUR'] : []) };
  expect(await currencyToStore('EUR', { money, currencies })).toBe('EUR');
});
